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
  return {
    left: extents.reduce((left, extent) => Math.min(left, extent.left), Infinity),
    right: extents.reduce((right, extent) => Math.max(right, extent.right), -Infinity),
  };
}

export function boundsOf(boxes: Box[]): Box {
  const { left, right } = extentOf(boxes);
  return {
    left,
    right,
    top: boxes.reduce((top, box) => Math.min(top, box.top), Infinity),
    bottom: boxes.reduce((bottom, box) => Math.max(bottom, box.bottom), -Infinity),
  };
}
