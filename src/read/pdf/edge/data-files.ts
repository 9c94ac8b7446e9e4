import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** A file of pdfjs-dist, such as `cmaps/GBK-EUC-H.bcmap`, `standard_fonts/FoxitFixed.pfb` or `wasm/openjpeg.wasm`. */
export async function readPdfjsFile(path: string): Promise<Uint8Array> {
  return new Uint8Array(readFileSync(createRequire(import.meta.url).resolve(`pdfjs-dist/${path}`)));
}
