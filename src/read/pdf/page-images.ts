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
  options: RenderOptions = {},
): Promise<PageImage[]> {
  const { openParts } = await import('./embedded-files.js');
  const { parts } = await openParts(bytes).catch(() => ({ parts: [] }));
  const images = new Map<number, PageImage>();
  for (const { file, pagesBefore } of parts) {
    const own = pageNumbers
      .map((page) => page - pagesBefore)
      .filter((page) => page >= 1 && page <= file.document.numPages);
    for (const image of own.length > 0 ? await renderOwnPages(file.bytes, own, options) : []) {
      images.set(image.page + pagesBefore, { ...image, page: image.page + pagesBefore });
    }
  }
  return pageNumbers.flatMap((page) => images.get(page) ?? []);
}

async function renderOwnPages(
  bytes: Uint8Array,
  pageNumbers: readonly number[],
  { scale, widthPx = scale ? undefined : DEFAULT_WIDTH_PX, quality = DEFAULT_QUALITY }: RenderOptions,
): Promise<PageImage[]> {
  const [{ PDFParse }, { withPainter }, { toWebp }] = await Promise.all([
    import('pdf-parse'),
    import('./library/painter.js'),
    import('./edge/canvas.js'),
  ]);
  return withPainter(bytes, async (parameters) => {
    const parser = new PDFParse(parameters);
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
        const size = { widthPx: Math.floor(screenshot.width), heightPx: Math.floor(screenshot.height) };
        // A PNG is several times the size of a WebP that looks the same.
        images.push({ page, ...size, mimeType: 'image/webp', bytes: await toWebp(screenshot, quality) });
      }
      return images;
    } finally {
      await parser.destroy();
    }
  });
}
