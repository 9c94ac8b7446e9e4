/** Reads back and merges what `--format json` wrote. */
import type { Filing } from '../model/filing.js';
import { type DocumentResult, type Results, SCHEMA_VERSION } from '../model/result.js';
import { decodeText } from '../read/text/index.js';
import { parseResults } from '../report/schema.js';
import { unreadableResult } from './failure.js';
import { type Input, loadBytes } from './input.js';

/** Node holds no longer string. */
export const MAX_RESULTS_MB = 500;

function readResults(input: Input): Omit<Results, 'schemaVersion'> {
  try {
    return parseResults(decodeText(loadBytes(input, MAX_RESULTS_MB)), input.path);
  } catch (error) {
    return { documents: [unreadableResult(input.path, error)] };
  }
}

/**
 * Keeps the order given. A later result for the same path replaces an earlier one, unless their digests show two
 * different files. A results file that can't be read is listed as an unreadable document.
 */
export function mergeResults(inputs: readonly Input[]): Results {
  const documents: DocumentResult[] = [];
  const indexesByPath = new Map<string, number[]>();
  let isPartial = false;
  let filings: Filing[] | undefined;
  for (const input of inputs) {
    const saved = readResults(input);
    isPartial ||= saved.partial === true;
    if (saved.filings) filings = mergeFilings([...(filings ?? []), ...saved.filings]);
    for (const document of saved.documents) {
      const indexes = indexesByPath.get(document.path) ?? [];
      const earlier = indexes.find((index) => isReplacedBy(documents[index], document));
      if (earlier === undefined) indexesByPath.set(document.path, [...indexes, documents.push(document) - 1]);
      else documents[earlier] = document;
    }
  }
  return { schemaVersion: SCHEMA_VERSION, documents, ...(filings && { filings }), ...(isPartial && { partial: true }) };
}

/** A later cross-check of the same exhibits replaces an earlier one. */
function mergeFilings(filings: Filing[]): Filing[] {
  const keyOf = ({ fccId, documents }: Filing): string => {
    const exhibits = documents.filter(({ kind }) => kind === 'exhibit');
    return JSON.stringify([
      fccId,
      (exhibits.length > 0 ? exhibits : documents).map(({ path, sha256 }) => [path, sha256]),
    ]);
  };
  return [...new Map(filings.map((filing) => [keyOf(filing), filing])).values()];
}

/** An unreadable file has no digest, so any later attempt at it takes its place. */
function isReplacedBy(earlier: DocumentResult | undefined, later: DocumentResult): boolean {
  return earlier?.source === undefined || earlier.source.sha256 === later.source?.sha256;
}
