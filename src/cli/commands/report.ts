import type { DocumentResult } from '../../model/result.js';
import { MAX_RESULTS_MB, mergeResults } from '../../pipeline/saved-results.js';
import type { Invocation } from '../arguments.js';
import { asInput, namedInputs } from '../inputs.js';
import { checkCopyFolder } from '../marked-copies.js';
import { openOutputs } from '../outputs.js';
import { type Job, publish } from '../publish.js';

export async function run({ operands, flags }: Invocation): Promise<number> {
  const named = await namedInputs(operands, { filesFrom: flags.filesFrom, maxSizeMb: MAX_RESULTS_MB });
  const { documents, partial, filings } = mergeResults(named.map(asInput));
  if (flags.annotate !== undefined)
    checkCopyFolder(
      flags.annotate,
      documents.map(({ path }) => path),
    );
  const outputs = await openOutputs(flags, named);
  const job: Job<DocumentResult> = {
    activity: 'Rendering',
    items: documents,
    resolve: async (result) => result,
    conclude: async () => filings,
    isPartial: partial,
  };
  return publish(job, outputs, flags);
}
