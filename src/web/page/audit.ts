/** Takes the chosen files through the workers to their results. */
import { mapInOrder } from '../../batch/in-order.js';
import { UnreadableError } from '../../model/errors.js';
import { type DocumentResult, type Results, SCHEMA_VERSION } from '../../model/result.js';
import { explainFailure, unreadableResult } from '../../pipeline/failure.js';
import type { AuditedDocument } from '../../pipeline/filing.js';
import { fileNameOf } from '../../report/html/page-names.js';
import { plural } from '../../report/wording.js';
import type { Chosen } from './chosen.js';
import { type PageOptions, withSettingsNamed } from './limits.js';
import type { FileAtWork, Job } from './progress.js';
import { run, WORKER_COUNT } from './workers.js';

const SKIPPED = 'It was skipped before its audit had finished. Choose it again to audit it.';

/** Results, with what is needed to show them. */
export interface Audit {
  results: Results;
  /** The documents by path. Saved results come with none. */
  files: ReadonlyMap<string, Blob>;
  options: PageOptions;
  /** What the results lack, though they don't say so. */
  warning?: string;
}

/** Works on several files at once, and gives the values in order; after a cancel, only those that were finished. */
export async function onEachFile<Item, Value>(
  job: Job,
  items: readonly Item[],
  pathOf: (item: Item) => string,
  work: (item: Item, file: FileAtWork) => Promise<Value>,
): Promise<Value[]> {
  const schedule = { concurrency: WORKER_COUNT, lookahead: Infinity, signal: job.signal };
  const values: Value[] = [];
  const listedWork = (item: Item): Promise<Value> => job.onFile(pathOf(item), (file) => work(item, file));
  for await (const value of mapInOrder(items, listedWork, schedule)) values.push(value);
  return values;
}

export function filesAt(files: Audit['files'], paths: readonly string[]): Audit['files'] {
  return new Map(paths.flatMap((path) => (files.has(path) ? [[path, files.get(path) as Blob]] : [])));
}

function nameSettingsIn(result: DocumentResult): void {
  result.error &&= withSettingsNamed(result.error);
  for (const page of result.unreadPages ?? []) page.reason = withSettingsNamed(page.reason);
}

/** Several files are also cross-checked, as one or more filings. */
export async function auditChosen(chosen: readonly Chosen[], options: PageOptions, job: Job): Promise<Audit> {
  const files = new Map(chosen.flatMap(({ path, file }) => (file ? [[path, file]] : [])));
  const forFiling = chosen.length > 1;

  async function auditOne({ path, failure }: Chosen, atWork: FileAtWork): Promise<AuditedDocument> {
    try {
      if (failure) throw failure;
      return await run('audit', { path, forFiling }, { ...atWork, options, files: filesAt(files, [path]) });
    } catch (error) {
      return { result: unreadableResult(path, atWork.signal.aborted ? new UnreadableError(SKIPPED) : error) };
    }
  }

  const subject = forFiling ? plural(chosen.length, 'document') : fileNameOf(chosen[0]?.path ?? '');
  job.begin(`Checking ${subject}`, chosen.length);
  const audited = await onEachFile(job, chosen, ({ path }) => path, auditOne);
  for (const { result } of audited) nameSettingsIn(result);
  const documents: DocumentResult[] = audited.map(({ result }) => result);
  const results: Results = { schemaVersion: SCHEMA_VERSION, documents };
  if (documents.length < chosen.length) results.partial = true;
  // A part of a filing could seem to omit a band that the rest covers.
  if (results.partial || !forFiling) return { results, files, options };
  job.begin('Comparing the documents');
  try {
    results.filings = await run('crossCheck', audited, { options, signal: job.signal });
    return { results, files, options };
  } catch (error) {
    const cause = job.signal.aborted ? 'That was cancelled.' : explainFailure(error);
    return { results, files, options, warning: `The documents were not compared with each other. ${cause}` };
  }
}

export async function openSaved(chosen: readonly Chosen[], options: PageOptions, job: Job): Promise<Audit> {
  const files = new Map(chosen.map(({ path, file }) => [path, file as Blob]));
  job.begin('Opening the saved results');
  const results = await run('merge', [...files.keys()], { options, files, signal: job.signal });
  return { results, files: new Map(), options };
}
