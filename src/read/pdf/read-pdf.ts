import { UnreadableError } from '../../model/errors.js';
import type { Page, Source } from '../../model/page.js';
import type { Matrix } from '../geometry.js';
import type { ReadRequest } from '../request.js';
import { withDocument } from './document.js';
import { readDrawing } from './drawing.js';
import { readTextLayer } from './text-layer.js';
import { readingTurns, toQuarterTurns, wordsOf } from './words.js';

export function readPdf(bytes: Uint8Array, request: ReadRequest): Promise<Source> {
  return withDocument(bytes, 'read', async (document) => {
    if (document.numPages > request.limits.maxPages) throw new UnreadableError('Too many pages; raise --max-pages.');
    const layers = [];
    for (let number = 1; number <= document.numPages; number++) {
      const proxy = await document.getPage(number);
      layers.push({ proxy, ...(await readTextLayer(proxy)) });
    }
    const selected = new Set(request.selectPages(layers.map((layer) => layer.plainText)));
    const pages: Page[] = [];
    for (const { proxy, runs } of layers.filter((layer) => selected.has(layer.proxy.pageNumber))) {
      const displayTurns = toQuarterTurns(proxy.rotate / 90);
      const turns = readingTurns(runs, displayTurns);
      const { width, height, transform } = proxy.getViewport({ scale: 1, rotation: turns * 90 });
      const toPage = transform as unknown as Matrix;
      const { rules } = await readDrawing(proxy, toPage);
      const turnsToDisplay = toQuarterTurns(displayTurns - turns);
      pages.push({
        number: proxy.pageNumber,
        origin: 'pdf',
        width,
        height,
        words: wordsOf(runs, toPage),
        rules,
        turnsToDisplay,
      });
    }
    return { format: 'pdf', pageCount: document.numPages, pages, unreadPages: [] };
  });
}
