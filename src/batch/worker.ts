/** What runs on each worker thread. */
import type { AuditOptions } from '../model/options.js';
import type { DocumentResult } from '../model/result.js';
import { auditInput, type ExtractedRecords, extractInput } from '../pipeline/document.js';
import { explainFailure } from '../pipeline/failure.js';
import type { Input } from '../pipeline/input.js';

export interface Request {
  input: Input;
  options: AuditOptions;
}

/** An error loses its class between threads, so a failure travels as its explanation. */
export type Reply<Value> = { value: Value } | { failure: string };

/** What each exported task gives. */
export interface TaskValues {
  audit: DocumentResult;
  extract: ExtractedRecords;
}

// The PDF and OCR libraries print warnings, and a thread's standard output is the report's.
process.stdout.write = process.stderr.write.bind(process.stderr);
// pdf.js can leave a rejection behind it after a damaged file, which would end the thread during the next one.
process.on('unhandledRejection', () => undefined);

function reply<Value>(work: Promise<Value>): Promise<Reply<Value>> {
  return work.then(
    (value) => ({ value }),
    (error: unknown) => ({ failure: explainFailure(error) }),
  );
}

export function audit({ input, options }: Request): Promise<Reply<TaskValues['audit']>> {
  return reply(auditInput(input, options));
}

export function extract({ input, options }: Request): Promise<Reply<TaskValues['extract']>> {
  return reply(extractInput(input, options));
}
