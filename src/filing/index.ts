/** Compares each exhibit with the test reports, grant, manual and antenna sheets of its filing. */
import type { Filing, FilingDocument } from '../model/filing.js';
import { compareFiling } from './compare/index.js';
import type { Facts } from './facts/types.js';
import { groupIntoFilings } from './group.js';

export { factsOf, factsOfRecords, profileOf } from './facts/index.js';
export type { Facts, Profile } from './facts/types.js';
export { selectFactPages } from './pages.js';

/** One that could not be read has no facts. */
export interface FiledDocument extends Omit<FilingDocument, 'kind' | 'fccId'> {
  facts?: Facts;
}

export function compareFilings(documents: readonly FiledDocument[]): Filing[] {
  const groups = groupIntoFilings(
    documents.map((document) => ({ path: document.path, profile: document.facts, document })),
  );
  return groups.map(({ fccId, members }) => {
    const filed = members.map(({ document }) => document);
    return {
      fccId,
      documents: filed.map(({ path, facts, ...rest }) => ({
        path,
        kind: facts?.kind ?? 'other',
        fccId: facts?.fccIds[0]?.text,
        ...rest,
      })),
      comparisons: compareFiling(filed.flatMap(({ path, facts }) => (facts ? { path, facts } : []))),
    };
  });
}
