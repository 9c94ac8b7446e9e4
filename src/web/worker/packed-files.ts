/** The fonts, character maps, OCR data and samples that the build packs into the page. Each is unpacked when asked for. */
import { gunzipSync } from 'fflate';
import { PACKED_RANGES } from 'built:packed-ranges';
import { fromLatin1 } from '../../model/bytes.js';

let pack = new Blob();

export function receivePackedFiles(packedFiles: Blob): void {
  pack = packedFiles;
}

export function listPackedFiles(folder: string): string[] {
  return Object.keys(PACKED_RANGES).filter((name) => name.startsWith(folder));
}

export function readPackedFile(name: string): Uint8Array<ArrayBuffer> {
  if (!Object.hasOwn(PACKED_RANGES, name)) throw new Error(`The page does not hold ${name}.`);
  const base64 = new FileReaderSync().readAsText(pack.slice(...(PACKED_RANGES[name] ?? [])));
  return gunzipSync(fromLatin1(atob(base64))) as Uint8Array<ArrayBuffer>;
}
