/** Drawing surfaces under Node. The browser edition has a module of its own in place of each in this folder. */
import { createCanvas, loadImage } from '@napi-rs/canvas';

export { createCanvas, DOMMatrix, ImageData, Path2D } from '@napi-rs/canvas';

/** As pdf-parse gives it: a PNG under Node, and RGBA pixels in a browser. */
export interface Screenshot {
  data: Uint8Array;
  width: number;
  height: number;
}

/** `quality` is from 0 to 100. */
export async function toWebp({ data }: Screenshot, quality: number): Promise<Uint8Array> {
  const png = await loadImage(data);
  const canvas = createCanvas(png.width, png.height);
  canvas.getContext('2d').drawImage(png, 0, 0);
  return canvas.encode('webp', quality);
}
