/** The library: audits RF exposure exhibits as the `rfaudit` command does. */
import { findFiles } from './batch/find-files.js';
import { type BatchOptions, definedOptions } from './batch/options.js';
import { runBatch } from './batch/run-batch.js';
import { auditFile } from './batch/tasks.js';
import { UnreadableError } from './model/errors.js';
import type { AuditOptions } from './model/options.js';
import type { DocumentResult } from './model/result.js';
import { auditInput, type ExtractedRecords, extractInput } from './pipeline/document.js';
import { explainFailure, unreadableResult } from './pipeline/failure.js';
import type { Input } from './pipeline/input.js';

export type { ChannelRecord, Quantity } from './model/records.js';
export type { Check, Note, Results, Status } from './model/result.js';
export type { BatchOptions, DocumentResult, ExtractedRecords };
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
  const named = [sources].flat().map((source) => (typeof source === 'string' ? source : toInput(source)));
  return runBatch(findFiles(named, { include: options.include }), auditFile, options);
}

/** Reads one document's channel records without judging them. Throws `UnreadableError`. */
export async function extract(source: DocumentSource, options: DocumentOptions = {}): Promise<ExtractedRecords> {
  return extractInput(toInput(source), definedOptions(options)).catch((error: unknown) => {
    throw new UnreadableError(explainFailure(error), { cause: error });
  });
}
