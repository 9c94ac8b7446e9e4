/** pdf.js draws what it can of a damaged image, and doesn't say so. */
import type { Stream } from './library/internals.js';
import { asName, asNumber, listAt, unpack } from './library/objects.js';

const JPEG_FILTER = 'DCTDecode';
/** Their data can't be judged without decoding it. */
const OTHER_IMAGE_FILTERS = new Set(['JPXDecode', 'JBIG2Decode', 'CCITTFaxDecode']);
const JPEG_MARKERS = { prefix: 0xff, startOfScan: 0xda, endOfImage: 0xd9 };
const BITS_PER_BYTE = 8;

/** A thumbnail within the file has markers of its own, so the end must follow the last scan. */
function isWholeJpeg(bytes: Uint8Array): boolean {
  for (let at = bytes.length - 2; at >= 0; at--) {
    if (bytes[at] !== JPEG_MARKERS.prefix) continue;
    if (bytes[at + 1] === JPEG_MARKERS.endOfImage) return true;
    if (bytes[at + 1] === JPEG_MARKERS.startOfScan) return false;
  }
  return false;
}

/** Whether its data is corrupt, or ends before its last row. */
export function isDamagedImage(image: Stream): boolean {
  const filter = asName(listAt(image.dict, 'Filter').at(-1)) ?? '';
  if (OTHER_IMAGE_FILTERS.has(filter)) return false;
  if (filter === JPEG_FILTER) return !image.stream || !isWholeJpeg(unpack(image.stream).bytes);
  const { bytes, isDamaged } = unpack(image);
  const count = (key: string): number => asNumber(image.dict?.get(key)) ?? 1;
  return isDamaged || bytes.length * BITS_PER_BYTE < count('Width') * count('Height') * count('BitsPerComponent');
}
