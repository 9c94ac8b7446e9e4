import type { DraftType } from '../../batch/draft-types.js';
import { findFiles, type Found } from '../../batch/find-files.js';
import { DEFAULT_WORKER_LIMITS } from '../../batch/options.js';
import { auditFile, auditLoneFile } from '../../batch/tasks.js';
import type { Invocation } from '../arguments.js';
import { nothingFoundMessage, passedOverMessage } from '../drafts.js';
import { namedInputs } from '../inputs.js';
import { warn } from '../messages.js';
import { openOutputs } from '../outputs.js';
import { type Job, publish } from '../publish.js';
import { tuneForBatch } from '../tuning.js';

export async function run({ operands, flags }: Invocation): Promise<number> {
  const named = await namedInputs(operands, flags);
  const outputs = await openOutputs(flags, named);
  const passedOver: DraftType[] = [];
  const items = findFiles(named, { include: flags.include, onPassedOver: (type) => passedOver.push(type) });
  const { maxSeconds, maxMemoryMb } = DEFAULT_WORKER_LIMITS;
  const hasTighterLimits = flags.maxSeconds < maxSeconds || flags.maxMemoryMb < maxMemoryMb;
  const audit = items.length === 1 && !hasTighterLimits ? auditLoneFile : auditFile;
  const job: Job<Found> = {
    activity: 'Auditing',
    items,
    resolve: async (file, pool) => ({ result: await audit(file, pool, flags), bytes: file.bytes }),
  };
  if (items.length === 0) warn(nothingFoundMessage(flags.include));
  if (passedOver.length > 0) warn(passedOverMessage(passedOver, flags.include));
  if (items.length > 1) await tuneForBatch();
  return publish(job, outputs, flags);
}
