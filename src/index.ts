/** The library: audits RF exposure exhibits as the `rfaudit` command does. */
import { gatherFilings } from './batch/filings.js';
import { findFiles, type Found } from './batch/find-files.js';
import { type BatchOptions, definedOptions } from './batch/options.js';
import { runBatch } from './batch/run-batch.js';
import { auditFile } from './batch/tasks.js';
import { UnreadableError } from './model/errors.js';
import type { AuditOptions } from './model/options.js';
import { type DocumentResult, type Results, SCHEMA_VERSION } from './model/result.js';
import { auditInput, type ExtractedRecords, extractInput } from './pipeline/document.js';
import { explainFailure, unreadableResult } from './pipeline/failure.js';
import type { Input } from './pipeline/input.js';

export type { ChannelRecord, Quantity } from './model/records.js';
export type { Comparison, Filing } from './model/filing.js';
export type { Check, Note, Status } from './model/result.js';
export type { BatchOptions, DocumentResult, ExtractedRecords, Results };
export { UnreadableError };

/** A file's path, or a document in memory: a PDF's or a text file's bytes, or text. `name` becomes the result's `path`. */
export type DocumentSource = string | { content: Uint8Array | string; name?: string };

/** One document is read on the calling thread, where no time limit can stop it; `auditAll` has one. */
export type DocumentOptions = Omit<AuditOptions, 'maxSeconds'>;

const UNNAMED = '-';

function toInput(source: DocumentSource): Input {
  if (typeof source === 'string') return { path: source };
  const { content, name = UNNAMED } = source;
  return { path: name, bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content };
}

function filesOf(sources: DocumentSource | readonly DocumentSource[], { include }: BatchOptions): Found[] {
  const named = [sources].flat().map((source) => (typeof source === 'string' ? source : toInput(source)));
  return findFiles(named, { include });
}

/** Audits one document. One that can't be read gets the status `unreadable`. */
export async function audit(source: DocumentSource, options: DocumentOptions = {}): Promise<DocumentResult> {
  const input = toInput(source);
  return auditInput(input, definedOptions(options)).catch((error: unknown) => unreadableResult(input.path, error));
}

/** Audits files, folders and documents in memory on worker threads, and gives each result in a stable order. */
export function auditAll(
  sources: DocumentSource | readonly DocumentSource[],
  options: BatchOptions = {},
): AsyncGenerator<DocumentResult> {
  return runBatch(filesOf(sources, options), auditFile, options);
}

/**
 * Audits the documents as `auditAll` does, sorts them into filings, and compares each exhibit with the rest of its
 * filing. If `options.signal` aborts, the results are `partial` and have no `filings`.
 */
export async function crossCheck(
  sources: DocumentSource | readonly DocumentSource[],
  options: BatchOptions = {},
): Promise<Results> {
  const files = filesOf(sources, options);
  const gathering = gatherFilings(files);
  const documents: DocumentResult[] = [];
  for await (const result of runBatch(files, gathering.audit, options)) documents.push(result);
  const ending = documents.length < files.length ? { partial: true } : { filings: await gathering.conclude() };
  return { schemaVersion: SCHEMA_VERSION, documents, ...ending };
}

/** Reads one document's channel records without judging them. Throws `UnreadableError`. */
export async function extract(source: DocumentSource, options: DocumentOptions = {}): Promise<ExtractedRecords> {
  return extractInput(toInput(source), definedOptions(options)).catch((error: unknown) => {
    throw new UnreadableError(explainFailure(error), { cause: error });
  });
}
