/** Takes values out of a PDF's objects. Any entry may be missing or of the wrong type, and then gives `undefined`. */
import type { Box } from '../../../model/page.js';
import { IDENTITY, type Matrix, transformBox } from '../../geometry.js';
import { isCorrupt } from '../patches/inflate.js';
import type { Dict, Stream } from './internals.js';
import { parser } from './parser.js';

export const asDict = (value: unknown): Dict | undefined => (value instanceof parser.Dict ? value : undefined);
export const asStream = (value: unknown): Stream | undefined =>
  value instanceof parser.BaseStream ? value : undefined;
export const asName = (value: unknown): string | undefined => (value instanceof parser.Name ? value.name : undefined);
export const asNumber = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);
export const asText = (value: unknown): string | undefined =>
  typeof value === 'string' ? parser.stringToPDFString(value) : undefined;

/** An entry that holds one item or an array of them. */
export function listAt(dict: Dict | undefined, key: string): unknown[] {
  const value = dict?.getArray(key) ?? [];
  return Array.isArray(value) ? value : [value];
}

export function numbersAt(dict: Dict | undefined, key: string): number[] {
  return listAt(dict, key).filter((item) => typeof item === 'number');
}

export function matrixOf(dict: Dict): Matrix {
  const numbers = numbersAt(dict, 'Matrix');
  return numbers.length === IDENTITY.length ? (numbers as unknown as Matrix) : IDENTITY;
}

/** In the PDF's own coordinates, so that `top` is the lesser y. */
export function boxAt(dict: Dict, key: string): Box | undefined {
  const [left = 0, top = 0, right = 0, bottom] = numbersAt(dict, key);
  return bottom === undefined ? undefined : transformBox(IDENTITY, { left, top, right, bottom });
}

/** No packed stream is this short. */
const EMPTY_STREAM_BYTES = 2;

/** As much of a stream as can be unpacked. pdf.js itself passes over damage in silence. */
export function unpack(stream: Stream): { bytes: Uint8Array; isDamaged: boolean } {
  try {
    stream.reset();
    const bytes = stream.getBytes();
    // An empty stream stands in for one whose header is wrong.
    const isLost = stream instanceof parser.NullStream && Number(stream.dict?.get('Length')) > EMPTY_STREAM_BYTES;
    return { bytes, isDamaged: isLost || isCorrupt(stream) };
  } catch {
    return { bytes: new Uint8Array(), isDamaged: true };
  }
}
