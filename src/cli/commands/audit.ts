import { findFiles, type Found } from '../../batch/find-files.js';
import { auditFile } from '../../batch/tasks.js';
import type { Invocation } from '../arguments.js';
import { namedInputs } from '../inputs.js';
import { warn } from '../messages.js';
import { openOutputs } from '../outputs.js';
import { type Job, publish } from '../publish.js';

export async function run({ operands, flags }: Invocation): Promise<number> {
  const named = await namedInputs(operands, flags);
  const outputs = await openOutputs(flags, named);
  const job: Job<Found> = {
    activity: 'Auditing',
    items: findFiles(named),
    resolve: async (file, pool) => ({ result: await auditFile(file, pool), bytes: file.bytes }),
  };
  if (job.items.length === 0) warn('No .pdf, .txt or .md file was found.');
  return publish(job, outputs, flags);
}
