import { WorkerPool } from '../../batch/pool.js';
import { explainFailure } from '../../pipeline/failure.js';
import { escapeControls } from '../../report/controls.js';
import type { Invocation } from '../arguments.js';
import { reserveDestination } from '../destination.js';
import { EXIT } from '../exit-code.js';
import { asInput, namedInputs } from '../inputs.js';
import { UsageError, warn } from '../messages.js';

const JSON_INDENT = 2;

export async function run({ operands, flags }: Invocation): Promise<number> {
  const [input] = operands.length === 1 ? (await namedInputs(operands, flags)).map(asInput) : [];
  if (!input) throw new UsageError('extract takes exactly one file.');
  const openDestination = reserveDestination(flags.output, operands);

  const pool = new WorkerPool(1, flags);
  const records = await pool
    .run('extract', input)
    .catch((error: unknown) => warn(`${input.path}: ${explainFailure(error)}`))
    .finally(() => pool.close());
  if (!records) return EXIT.failure;

  const lines = JSON.stringify(records, null, JSON_INDENT).split('\n').map(escapeControls);
  const destination = await openDestination();
  await destination.write(`${lines.join('\n')}\n`);
  await destination.close();
  return EXIT.success;
}
