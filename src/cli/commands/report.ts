import { MAX_RESULTS_MB, mergeResults } from '../../pipeline/saved-results.js';
import type { Invocation } from '../arguments.js';
import { asInput, namedInputs } from '../inputs.js';
import { startPublication } from '../publication.js';

export async function run({ operands, flags }: Invocation): Promise<number> {
  const named = await namedInputs(operands, { filesFrom: flags.filesFrom, maxSizeMb: MAX_RESULTS_MB });
  const publication = await startPublication(flags, named);
  const { documents, partial = false } = mergeResults(named.map(asInput));
  for (const document of documents) await publication.add(document);
  return publication.finish(partial);
}
