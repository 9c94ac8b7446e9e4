/** What runs on each worker thread. */
import type { Filing } from '../model/filing.js';
import type { AuditOptions } from '../model/options.js';
import type { DocumentResult } from '../model/result.js';
import { auditInput, extractInput } from '../pipeline/document.js';
import { explainFailure } from '../pipeline/failure.js';
import { auditForFiling, auditWithProfile } from '../pipeline/filing.js';
import { loadBytes } from '../pipeline/input.js';

async function draw({ result, bytes }: { result: DocumentResult; bytes?: Uint8Array }): Promise<string> {
  const { renderHtmlPage } = await import('../pipeline/document-html.js');
  return renderHtmlPage(result, bytes);
}

async function drawFiling({
  filing,
  bytesByPath,
}: {
  filing: Filing;
  bytesByPath: ReadonlyMap<string, Uint8Array>;
}): Promise<string> {
  const { renderFilingHtml } = await import('../pipeline/document-html.js');
  return renderFilingHtml(filing, bytesByPath);
}

async function annotate({ result, bytes }: { result: DocumentResult; bytes?: Uint8Array }): Promise<Uint8Array> {
  const { annotatePdf } = await import('../pipeline/annotate.js');
  return annotatePdf(result, loadBytes({ path: result.path, bytes }, Infinity));
}

const TASKS = {
  audit: auditInput,
  auditForFiling,
  auditWithProfile,
  extract: extractInput,
  draw,
  drawFiling,
  annotate,
};

export type Task = keyof typeof TASKS;
export type TaskInput<Name extends Task> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskValue<Name extends Task> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Request<Name extends Task> {
  task: Name;
  input: TaskInput<Name>;
  options: AuditOptions;
}

/** An error loses its class between threads, so a failure travels as its explanation. */
export type Reply<Name extends Task> = { value: TaskValue<Name> } | { failure: string };

// The PDF and OCR libraries print warnings, and a thread's standard output is the report's.
process.stdout.write = process.stderr.write.bind(process.stderr);
// pdf.js can leave a rejection behind it after a damaged file, which would end the thread during the next one.
process.on('unhandledRejection', () => undefined);

export default async function perform<Name extends Task>({
  task,
  input,
  options,
}: Request<Name>): Promise<Reply<Name>> {
  const tasks = TASKS as {
    [Each in Task]: (input: TaskInput<Each>, options: AuditOptions) => Promise<TaskValue<Each>>;
  };
  try {
    return { value: await tasks[task](input, options) };
  } catch (error) {
    return { failure: explainFailure(error) };
  }
}
