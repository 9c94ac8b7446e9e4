import { documentParameters } from './document.js';
import { loadPdfjs } from './pdfjs.js';

export interface RenderOptions {
  /** Default: 1200, unless `scale` is given. */
  widthPx?: number;
  /** Pixels per point. */
  scale?: number;
  /** From 0 to 100. Default: 70. */
  quality?: number;
}

/** A page as a viewer displays it. */
export interface PageImage {
  /** 1-based. */
  page: number;
  widthPx: number;
  heightPx: number;
  mimeType: 'image/webp';
  bytes: Uint8Array;
}

const DEFAULT_WIDTH_PX = 1200;
const DEFAULT_QUALITY = 70;

/** Draws pages of a PDF, in the order asked. A page that doesn't exist or can't be drawn is left out. */
export async function renderPages(
  bytes: Uint8Array,
  pageNumbers: readonly number[],
  { scale, widthPx = scale ? undefined : DEFAULT_WIDTH_PX, quality = DEFAULT_QUALITY }: RenderOptions = {},
): Promise<PageImage[]> {
  // Before pdf-parse, which would load pdf.js without its set-up.
  await loadPdfjs();
  const [{ PDFParse }, { createCanvas, loadImage }] = await Promise.all([
    import('pdf-parse'),
    import('@napi-rs/canvas'),
  ]);
  const parser = new PDFParse(documentParameters(bytes, 'draw'));
  const images: PageImage[] = [];
  try {
    for (const page of pageNumbers) {
      const screenshot = await parser
        .getScreenshot({ partial: [page], desiredWidth: widthPx, scale, imageDataUrl: false })
        .then(
          ({ pages }) => pages[0],
          () => undefined,
        );
      if (!screenshot) continue;
      // pdf-parse gives a PNG, several times the size of a WebP that looks the same.
      const png = await loadImage(screenshot.data);
      const canvas = createCanvas(png.width, png.height);
      canvas.getContext('2d').drawImage(png, 0, 0);
      const webp = await canvas.encode('webp', quality);
      images.push({ page, widthPx: png.width, heightPx: png.height, mimeType: 'image/webp', bytes: webp });
    }
    return images;
  } finally {
    await parser.destroy();
  }
}
