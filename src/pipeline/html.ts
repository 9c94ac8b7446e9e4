/** Writes the HTML report: an index and a page per document. Import it lazily, since it loads Handlebars. */
import { UnreadableError } from '../model/errors.js';
import type { Filing } from '../model/filing.js';
import type { DocumentResult, Results } from '../model/result.js';
import { nameOfFiling } from '../report/cross-check/wording.js';
import { openReportFolder } from '../report/html/folder.js';
import { filingPageKey, INDEX_NAME, pageNamer } from '../report/html/page-names.js';
import { plural } from '../report/wording.js';
import { renderHtmlPage, startIndex } from './document-html.js';
import { briefMessage } from './failure.js';

/** A report written as results arrive, so that a batch needn't stay in memory. */
export interface HtmlReport {
  /** Writes a document's page. `html` is that page, if `renderHtmlPage` has already made it, as on a worker. */
  add(result: DocumentResult, html?: string): Promise<void>;
  /** Writes a filing's page. `html` is absent where that could not be made. */
  addFiling(filing: Filing, html: string | undefined): void;
  /** Writes the index, then throws `UnreadableError` if any page could not be written. */
  finish(run: Pick<Results, 'partial'>): void;
}

/**
 * Throws `UnreadableError` at once if the folder can't take the report, before any work is spent on it.
 * `protectedPaths` are the files that this run reads or writes, which no page may replace.
 */
export function openHtmlReport(directory: string, protectedPaths: Iterable<string>): HtmlReport {
  const folder = openReportFolder(directory, protectedPaths);
  folder.checkFree(INDEX_NAME);
  const index = startIndex();
  const nameFor = pageNamer();
  const failures: string[] = [];
  return {
    async add(result, html) {
      const pageName = nameFor(result.path);
      try {
        folder.write(pageName, html ?? (await renderHtmlPage(result)));
        index.add(result, pageName);
      } catch (error) {
        failures.push(`${result.path}: ${briefMessage(error)}`);
        index.add(result);
      }
    },
    addFiling(filing, html) {
      const pageName = nameFor(filingPageKey(filing));
      try {
        if (html === undefined) throw new Error('The page of this filing could not be made.');
        folder.write(pageName, html);
        index.addFiling(filing, pageName);
      } catch (error) {
        failures.push(`${nameOfFiling(filing)}: ${briefMessage(error)}`);
        index.addFiling(filing);
      }
    },
    finish(run) {
      folder.write(INDEX_NAME, index.render(run));
      if (failures.length === 0) return;
      throw new UnreadableError(`The HTML report lacks ${plural(failures.length, 'page')}. ${failures[0]}`);
    },
  };
}
