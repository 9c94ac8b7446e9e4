import type { Results } from '../../src/model/result.js';
import { renderHtmlPage } from '../../src/pipeline/document-html.js';
import { openHtmlReport } from '../../src/pipeline/html.js';

export interface HtmlOptions {
  protectedPaths?: string[];
  /** The bytes of documents that came from no file. */
  bytesByPath?: Map<string, Uint8Array>;
}

/** Writes a whole report, as the command does. */
export async function writeHtmlReport(results: Results, directory: string, options: HtmlOptions = {}) {
  const report = openHtmlReport(directory, options.protectedPaths ?? []);
  for (const result of results.documents) {
    const bytes = options.bytesByPath?.get(result.path);
    await report.add(result, bytes && (await renderHtmlPage(result, bytes)));
  }
  report.finish(results);
}
