/** Work for `runBatch`. Each task turns any failure into a result, so that it costs no other file its own. */
import type { Filing } from '../model/filing.js';
import type { AuditOptions } from '../model/options.js';
import type { DocumentResult } from '../model/result.js';
import { unreadableResult } from '../pipeline/failure.js';
import { isTextWithin } from '../pipeline/input.js';
import type { Found } from './find-files.js';
import type { WorkerPool } from './pool.js';

export async function auditFile({ failure, ...input }: Found, pool: WorkerPool): Promise<DocumentResult> {
  if (failure) return unreadableResult(input.path, failure);
  return pool.run('audit', input).catch((error: unknown) => unreadableResult(input.path, error));
}

/** Audits text of this length in about the time that a worker takes to start. */
const SHORT_TEXT_BYTES = 50_000;

/** For a run's only document. Short text is audited on this thread, where no time or memory limit can stop it. */
export async function auditLoneFile(file: Found, pool: WorkerPool, options: AuditOptions): Promise<DocumentResult> {
  if (file.failure || !isTextWithin(file, SHORT_TEXT_BYTES)) return auditFile(file, pool);
  const { auditInput } = await import('../pipeline/document.js');
  return auditInput(file, options).catch((error: unknown) => unreadableResult(file.path, error));
}

/** A document's HTML page, if one can be made. `bytes` are the document's own, where it came from no file. */
export async function drawPage(
  result: DocumentResult,
  bytes: Uint8Array | undefined,
  pool: WorkerPool,
): Promise<string | undefined> {
  return pool
    .run('draw', { result, bytes })
    .catch(async () => (await import('../pipeline/quoted-page.js')).renderQuotedPage(result))
    .catch(() => undefined);
}

/** A filing's HTML page, if one can be made. `bytesByPath` holds the documents that came from no file. */
export async function drawFilingPage(
  filing: Filing,
  bytesByPath: ReadonlyMap<string, Uint8Array>,
  pool: WorkerPool,
): Promise<string | undefined> {
  return pool.run('drawFiling', { filing, bytesByPath }).catch(() => undefined);
}
