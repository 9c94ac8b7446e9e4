import type { Box } from '../model/page.js';

export { heightOf, unionOf, widthOf } from '../model/boxes.js';

/** A stretch of the x axis. */
export type Extent = Pick<Box, 'left' | 'right'>;

export const centreXOf = (extent: Extent): number => (extent.left + extent.right) / 2;
export const centreYOf = (box: Box): number => (box.top + box.bottom) / 2;

/** Negative when the two are apart, by the width of the gap. */
export function overlapOf(a: Extent, b: Extent): number {
  return Math.min(a.right, b.right) - Math.max(a.left, b.left);
}

export function extentOf(extents: Extent[]): Extent {
  const whole = { left: Infinity, right: -Infinity };
  for (const { left, right } of extents) {
    whole.left = Math.min(whole.left, left);
    whole.right = Math.max(whole.right, right);
  }
  return whole;
}
