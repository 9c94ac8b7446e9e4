import type { DraftType } from '../../batch/draft-types.js';
import { type Gathering, gatherFilings, gatherProfiles } from '../../batch/filings.js';
import { findFiles, type Found } from '../../batch/find-files.js';
import { DEFAULT_WORKER_LIMITS } from '../../batch/options.js';
import { auditFile, auditLoneFile } from '../../batch/tasks.js';
import type { Filing } from '../../model/filing.js';
import type { Flags, Invocation } from '../arguments.js';
import { nothingFoundMessage, passedOverMessage } from '../drafts.js';
import { EXIT } from '../exit-code.js';
import { namedInputs } from '../inputs.js';
import { checkCopyFolder, isEarlierCopy } from '../marked-copies.js';
import { warn } from '../messages.js';
import { openOutputs } from '../outputs.js';
import { publish } from '../publish.js';
import { savePage } from '../save-page.js';
import { tuneForBatch } from '../tuning.js';

const CROSS_CHECK_HINT =
  'These files include an exhibit and other documents of its filing. To compare them, add --cross-check.';

function workFor(items: readonly Found[], flags: Flags): Gathering<Filing[] | undefined> {
  if (flags.crossCheck) return gatherFilings(items);
  if (items.length > 1) {
    const { audit, conclude } = gatherProfiles();
    async function suggestCrossCheck(): Promise<undefined> {
      if (await conclude()) warn(CROSS_CHECK_HINT);
    }
    return { audit, conclude: suggestCrossCheck };
  }
  const { maxSeconds, maxMemoryMb } = DEFAULT_WORKER_LIMITS;
  const hasTighterLimits = flags.maxSeconds < maxSeconds || flags.maxMemoryMb < maxMemoryMb;
  return {
    audit: (file, pool) => (hasTighterLimits ? auditFile(file, pool) : auditLoneFile(file, pool, flags)),
    conclude: async () => undefined,
  };
}

export async function run({ operands, flags }: Invocation): Promise<number> {
  if (flags.savePage !== undefined) {
    savePage(flags.savePage);
    if (operands.length === 0 && flags.filesFrom === undefined) return EXIT.success;
  }
  const { annotate, include } = flags;
  const named = await namedInputs(operands, flags);
  const passedOver: DraftType[] = [];
  const isWanted = ({ path }: Found): boolean =>
    annotate === undefined || named.includes(path) || !isEarlierCopy(path, annotate);
  if (annotate !== undefined) {
    const originals = findFiles(named).filter(isWanted);
    checkCopyFolder(
      annotate,
      originals.map(({ path }) => path),
    );
  }
  const outputs = await openOutputs(flags, named);
  const items = findFiles(named, { include, onPassedOver: (type) => passedOver.push(type) }).filter(isWanted);
  if (items.length === 0) warn(nothingFoundMessage(include));
  if (passedOver.length > 0) warn(passedOverMessage(passedOver, include));
  if (items.length > 1) await tuneForBatch();
  const { audit, conclude } = workFor(items, flags);
  return publish({ activity: 'Auditing', items, resolve: audit, conclude }, outputs, flags);
}
