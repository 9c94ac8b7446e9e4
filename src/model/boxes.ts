/** Measures of boxes that both reading and layout take. */
import type { Box } from './page.js';

// Looked up once: in a sandbox such as jest's, each use of a global costs more than the arithmetic.
const { max, min } = Math;

export const widthOf = ({ left, right }: Pick<Box, 'left' | 'right'>): number => right - left;
export const heightOf = ({ top, bottom }: Box): number => bottom - top;

export function unionOf(boxes: readonly Box[]): Box {
  const union = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const box of boxes) {
    union.left = min(union.left, box.left);
    union.top = min(union.top, box.top);
    union.right = max(union.right, box.right);
    union.bottom = max(union.bottom, box.bottom);
  }
  return union;
}
