import { readPdfjsFile } from '../edge/data-files.js';

/** What pdf.js asks for when it needs a file of its own. */
export interface DataRequest {
  type: 'cMapReaderFactory' | 'standardFontDataFactory' | 'wasmFactory';
  name?: string;
  filename?: string;
}

export async function fetchData({ type, name, filename }: DataRequest): Promise<unknown> {
  if (type !== 'cMapReaderFactory') {
    return readPdfjsFile(`${type === 'wasmFactory' ? 'wasm' : 'standard_fonts'}/${filename}`);
  }
  return { cMapData: await readPdfjsFile(`cmaps/${name}.bcmap`), isCompressed: true };
}
