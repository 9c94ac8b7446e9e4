import type { Box } from '../model/page.js';

/** A stretch of the x axis. */
export type Extent = Pick<Box, 'left' | 'right'>;

export const widthOf = (extent: Extent): number => extent.right - extent.left;
export const heightOf = (box: Box): number => box.bottom - box.top;
export const centreOf = (extent: Extent): number => (extent.left + extent.right) / 2;
export const middleOf = (box: Box): number => (box.top + box.bottom) / 2;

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

export function boundsOf(boxes: Box[]): Box {
  const bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { left, right, top, bottom } of boxes) {
    bounds.left = Math.min(bounds.left, left);
    bounds.right = Math.max(bounds.right, right);
    bounds.top = Math.min(bounds.top, top);
    bounds.bottom = Math.max(bounds.bottom, bottom);
  }
  return bounds;
}
