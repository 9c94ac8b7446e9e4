import type { Results } from '../../src/model/result.js';
import { renderFilingHtml, renderHtmlPage } from '../../src/pipeline/document-html.js';
import { openHtmlReport } from '../../src/pipeline/html.js';

export interface HtmlOptions {
  filings?: Results['filings'];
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
  for (const filing of options.filings ?? [])
    report.addFiling(filing, await renderFilingHtml(filing, options.bytesByPath));
  report.finish(results);
}
