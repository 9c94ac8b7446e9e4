/** What a worker can be asked to do. Each task is a thin call into the stages that the command runs. */
import { zipSync } from 'fflate';
import type { DocumentResult, Results } from '../../model/result.js';
import { annotatePdf } from '../../pipeline/annotate.js';
import type { WatchedOptions } from '../../pipeline/audit.js';
import { crossCheck } from '../../pipeline/cross-check.js';
import { auditInput } from '../../pipeline/document.js';
import { type AuditedDocument, auditForFiling } from '../../pipeline/filing.js';
import { FORMATTERS } from '../../pipeline/formatters.js';
import { loadBytes } from '../../pipeline/input.js';
import { mergeResults } from '../../pipeline/saved-results.js';
import { formatAll } from '../../report/formatter.js';
import { listPackedFiles, readPackedFile } from './packed-files.js';
import { drawIndex, drawPage } from './report-pages.js';

async function audit(
  { path, forFiling }: { path: string; forFiling: boolean },
  options: WatchedOptions,
): Promise<AuditedDocument> {
  return forFiling ? auditForFiling({ path }, options) : { result: await auditInput({ path }, options) };
}

function sampleFiles(id: string): { path: string; file: Blob }[] {
  const folder = `samples/${id}/`;
  return listPackedFiles(folder).map((name) => ({
    path: name.slice(folder.length),
    file: new Blob([readPackedFile(name)]),
  }));
}

function zip(files: [name: string, content: string | Uint8Array][]): Uint8Array {
  const encoder = new TextEncoder();
  const bytesOf = (content: string | Uint8Array): Uint8Array =>
    typeof content === 'string' ? encoder.encode(content) : content;
  return zipSync(Object.fromEntries(files.map(([name, content]) => [name, bytesOf(content)])));
}

export const TASKS = {
  audit,
  crossCheck,
  merge: (paths: string[]): Results => mergeResults(paths.map((path) => ({ path }))),
  index: drawIndex,
  page: drawPage,
  format: ({ results, format }: { results: Results; format: 'csv' | 'json' }): string =>
    formatAll(FORMATTERS[format](), results),
  markUp: (result: DocumentResult): Promise<Uint8Array> => annotatePdf(result, loadBytes(result, Infinity)),
  sample: sampleFiles,
  zip,
};
