/** Writes the HTML report: an index and a page per document. Import it lazily, since it loads Handlebars. */
import { UnreadableError } from '../model/errors.js';
import type { DocumentResult, Results } from '../model/result.js';
import { renderDocumentPage } from '../report/html/document-page.js';
import { openReportFolder } from '../report/html/folder.js';
import { batchIndex } from '../report/html/index-page.js';
import { INDEX_NAME, pageNamer } from '../report/html/page-names.js';
import { ruleBookOf } from '../report/html/rule-book.js';
import { plural } from '../report/wording.js';
import { RULES } from '../verify/index.js';
import { gatherEvidence } from './evidence.js';
import { briefMessage } from './failure.js';

/** A report written as results arrive, so that a batch needn't stay in memory. */
export interface HtmlReport {
  /** Writes a document's page. `html` is that page, if `renderHtmlPage` has already made it, as on a worker. */
  add(result: DocumentResult, html?: string): Promise<void>;
  /** Writes the index, then throws `UnreadableError` if any page could not be written. */
  finish(run: Pick<Results, 'partial'>): void;
}

const rules = ruleBookOf(RULES);

/** A document's page. Drawing the pages of a PDF takes longer than auditing it. */
export async function renderHtmlPage(result: DocumentResult, bytes?: Uint8Array): Promise<string> {
  return renderDocumentPage(result, await gatherEvidence(result, bytes), rules);
}

/**
 * Throws `UnreadableError` at once if the folder can't take the report, before any work is spent on it.
 * `protectedPaths` are the files that this run reads or writes, which no page may replace.
 */
export function openHtmlReport(directory: string, protectedPaths: Iterable<string>): HtmlReport {
  const folder = openReportFolder(directory, protectedPaths);
  folder.checkFree(INDEX_NAME);
  const index = batchIndex(rules);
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
    finish(run) {
      folder.write(INDEX_NAME, index.render(run));
      if (failures.length === 0) return;
      throw new UnreadableError(`The HTML report lacks ${plural(failures.length, 'page')}. ${failures[0]}`);
    },
  };
}
