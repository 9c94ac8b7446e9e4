/** Work for `runBatch`. Each task turns any failure into a result, so that it costs no other file its own. */
import type { DocumentResult } from '../model/result.js';
import { unreadableResult } from '../pipeline/failure.js';
import type { Found } from './find-files.js';
import type { WorkerPool } from './pool.js';

export async function auditFile({ failure, ...input }: Found, pool: WorkerPool): Promise<DocumentResult> {
  if (failure) return unreadableResult(input.path, failure);
  return pool.run('audit', input).catch((error: unknown) => unreadableResult(input.path, error));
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
