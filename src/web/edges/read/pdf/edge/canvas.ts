import type * as Edge from '../../../../../read/pdf/edge/canvas.js';

const PERCENT = 100;

export const { DOMMatrix, ImageData, Path2D } = globalThis;

export function createCanvas(width: number, height: number): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height);
  // Keeps drawing off the graphics card, so that OCR sees the same pixels on any computer.
  canvas.getContext('2d', { willReadFrequently: true });
  return canvas;
}

/** A browser that can't write WebP gives a PNG, which any browser shows under either label. */
export const toWebp: typeof Edge.toWebp = async ({ data, width, height }, quality) => {
  const canvas = createCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), canvas.width), 0, 0);
  const picture = await canvas.convertToBlob({ type: 'image/webp', quality: quality / PERCENT });
  return new Uint8Array(await picture.arrayBuffer());
};
