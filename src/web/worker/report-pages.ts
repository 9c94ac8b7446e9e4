/** The pages of the HTML report, under the names that `--html` gives them. */
import type { Filing } from '../../model/filing.js';
import type { DocumentResult, Results } from '../../model/result.js';
import { renderFilingHtml, renderHtmlPage, renderPageWithoutFile, startIndex } from '../../pipeline/document-html.js';
import { filingPageKey, pageNamer } from '../../report/html/page-names.js';

export type PageSubject = { result: DocumentResult } | { filing: Filing };

interface PageRequest {
  subject: PageSubject;
  standsAlone: boolean;
  /** Why the documents can't be shown, where that is already known. */
  reason?: string;
}

export function drawIndex(results: Results): { html: string; subjects: Map<string, PageSubject> } {
  const [index, nameFor, subjects] = [startIndex(), pageNamer(), new Map<string, PageSubject>()];
  for (const result of results.documents) {
    const name = nameFor(result.path);
    subjects.set(name, { result });
    index.add(result, name);
  }
  for (const filing of results.filings ?? []) {
    const name = nameFor(filingPageKey(filing));
    subjects.set(name, { filing });
    index.addFiling(filing, name);
  }
  return { html: index.render(results), subjects };
}

export async function drawPage({ subject, standsAlone, reason }: PageRequest): Promise<string> {
  if ('filing' in subject) return renderFilingHtml(subject.filing);
  if (reason) return renderPageWithoutFile(subject.result, reason, { standsAlone });
  return renderHtmlPage(subject.result, undefined, { standsAlone });
}
