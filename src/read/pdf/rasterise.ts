import { AnnotationMode, type PageViewport, type PDFPageProxy } from 'pdfjs-dist/build/pdf.mjs';
import type { Box, QuarterTurns } from '../../model/page.js';
import { DEGREES_PER_TURN, heightOf, toQuarterTurns, widthOf } from '../geometry.js';
import type { Raster } from '../ocr/raster.js';
import { createCanvas } from './edge/canvas.js';

export interface Framing {
  /** Clockwise, from PDF user space. */
  turns: QuarterTurns;
  /** The part of the turned page to draw, in points. */
  area: Box;
  pxPerPt: number;
  /** A clockwise tilt about the area's centre, which is undone. */
  skewRad?: number;
}

const CHANNELS = 4;
/** Weights of red, green and blue in brightness, out of 256. */
const LUMA = [77, 150, 29] as const;

/** How a viewer turns the page, clockwise from PDF user space. */
export function displayTurnsOf(page: PDFPageProxy): QuarterTurns {
  return toQuarterTurns(page.rotate / DEGREES_PER_TURN);
}

/** The page's crop box, turned clockwise from PDF user space, with y growing downwards. */
export function viewportOf(page: PDFPageProxy, turns: QuarterTurns, scale = 1): PageViewport {
  return page.getViewport({ scale, rotation: turns * DEGREES_PER_TURN });
}

/** Whether an image of the page could not be decoded. Known once the page has been drawn. */
export function lacksImage({ objs }: PDFPageProxy): boolean {
  return [...objs].some(([, image]) => image === null);
}

/** Draws part of a page in grey, for OCR. */
export async function rasterise(page: PDFPageProxy, { turns, area, pxPerPt, skewRad = 0 }: Framing): Promise<Raster> {
  const [width, height] = [Math.ceil(widthOf(area) * pxPerPt), Math.ceil(heightOf(area) * pxPerPt)];
  const context = createCanvas(width, height).getContext('2d');
  // pdf.js turns smoothing off when it enlarges an image, which leaves letters jagged.
  context.imageSmoothingQuality = 'high';
  Object.defineProperty(context, 'imageSmoothingEnabled', { get: () => true, set: () => undefined });

  const [cos, sin] = [Math.cos(skewRad), Math.sin(skewRad)];
  const [centreX, centreY] = [area.left * pxPerPt + width / 2, area.top * pxPerPt + height / 2];
  const shift = [width / 2 - cos * centreX - sin * centreY, height / 2 + sin * centreX - cos * centreY];
  await page.render({
    canvas: null,
    annotationMode: AnnotationMode.ENABLE_STORAGE,
    canvasContext: context as never,
    viewport: viewportOf(page, turns, pxPerPt),
    transform: [cos, -sin, sin, cos, ...shift],
  }).promise;

  const { data } = context.getImageData(0, 0, width, height);
  const pixels = new Uint8Array(width * height);
  for (let index = 0, at = 0; index < pixels.length; index++, at += CHANNELS) {
    pixels[index] =
      (LUMA[0] * (data[at] as number) + LUMA[1] * (data[at + 1] as number) + LUMA[2] * (data[at + 2] as number)) >> 8;
  }
  return { width, height, pixels };
}
