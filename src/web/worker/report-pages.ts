/** The pages of the HTML report, under the names that `--html` gives them. */
import type { Filing } from '../../model/filing.js';
import type { DocumentResult, Results } from '../../model/result.js';
import { renderPageFromBytes, renderPageWithoutFile, startIndex } from '../../pipeline/document-html.js';
import { loadBytes } from '../../pipeline/input.js';
import { pageNamer } from '../../report/html/page-names.js';

export type PageSubject = { result: DocumentResult } | { filing: Filing };

interface PageRequest {
  subject: PageSubject;
  standsAlone: boolean;
}

export function drawIndex(results: Results): { html: string; subjects: Map<string, PageSubject> } {
  const [index, nameFor, subjects] = [startIndex(), pageNamer(), new Map<string, PageSubject>()];
  for (const result of results.documents) {
    const name = nameFor(result.path);
    subjects.set(name, { result });
    index.add(result, name);
  }
  return { html: index.render(results), subjects };
}

export async function drawPage({ subject, standsAlone }: PageRequest): Promise<string> {
  if (!('result' in subject)) throw new Error('No page.');
  const { result } = subject;
  return renderPageFromBytes(result, loadBytes(result, Infinity), { standsAlone });
}

export function quotePage({ subject, standsAlone }: PageRequest): string {
  if (!('result' in subject)) throw new Error('No page.');
  return renderPageWithoutFile(subject.result, 'The file could not be displayed.', { standsAlone });
}
