/** Keeps what each document of a batch says of its filing, until the last one is read. */
import type { Filing } from '../model/filing.js';
import type { DocumentResult } from '../model/result.js';
import { unreadableResult } from '../pipeline/failure.js';
import type { AuditedDocument, KeptDocument, ProfiledDocument } from '../pipeline/filing.js';
import type { Found } from './find-files.js';
import type { WorkerPool } from './pool.js';

/** Work for `runBatch`, and what follows from all of it. */
export interface Gathering<Outcome> {
  audit(file: Found, pool: WorkerPool): Promise<DocumentResult>;
  conclude(): Promise<Outcome>;
}

async function runOrFail<Audited>(
  { failure, path }: Found,
  run: () => Promise<Audited>,
): Promise<Audited | { result: DocumentResult }> {
  if (failure) return { result: unreadableResult(path, failure) };
  return run().catch((error: unknown) => ({ result: unreadableResult(path, error) }));
}

/** Gives the filings. Of each result it keeps only a few fields, so that an archive needn't stay in memory. */
export function gatherFilings(files: readonly Found[]): Gathering<Filing[]> {
  const kept = new Map<Found, KeptDocument>();
  const loadComparing = (): Promise<typeof import('../pipeline/cross-check.js')> =>
    import('../pipeline/cross-check.js');
  return {
    async audit(file, pool) {
      const { result, facts }: AuditedDocument = await runOrFail(file, () =>
        pool.run('auditForFiling', { path: file.path, bytes: file.bytes }),
      );
      const { path, source, unreadPages, error } = result;
      kept.set(file, { result: { path, source, unreadPages, error }, facts });
      // This thread is idle while the workers read the rest.
      await loadComparing();
      return result;
    },
    conclude: async () => (await loadComparing()).crossCheck(files.flatMap((file) => kept.get(file) ?? [])),
  };
}

/** Gives whether a cross-check would have had something to compare. */
export function gatherProfiles(): Gathering<boolean> {
  const members: { path: string; profile: ProfiledDocument['profile'] }[] = [];
  return {
    async audit(file, pool) {
      const { result, profile }: ProfiledDocument = await runOrFail(file, () =>
        pool.run('auditWithProfile', { path: file.path, bytes: file.bytes }),
      );
      members.push({ path: file.path, profile });
      return result;
    },
    conclude: async () => (await import('../pipeline/profiles.js')).hasSomethingToCompare(members),
  };
}
