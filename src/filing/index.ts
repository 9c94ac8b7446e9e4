/** Compares each exhibit with the test reports, grant, manual and antenna sheets of its filing. */
import type { Filing, FilingDocument } from '../model/filing.js';
import { compareFiling } from './compare/index.js';
import type { Facts } from './facts/types.js';
import { groupIntoFilings } from './group.js';

export { factsOf, factsOfRecords } from './facts/index.js';
export { isTextEnough, selectFactPages } from './pages.js';

/** One that could not be read has no facts. */
export interface FiledDocument extends Omit<FilingDocument, 'kind' | 'fccId'> {
  facts?: Facts;
}

const SKIPPED = 'The page has no typed text. The other pages give the figures that are compared, so OCR was not used.';

function describe({ facts, unreadPages = [], ...rest }: FiledDocument): FilingDocument {
  const skipped = (facts?.skippedPages ?? []).filter((page) => !unreadPages.some((unread) => unread.page === page));
  const unread = [...unreadPages, ...skipped.map((page) => ({ page, reason: SKIPPED }))].sort(
    (a, b) => a.page - b.page,
  );
  return {
    ...rest,
    kind: facts?.kind ?? 'other',
    fccId: facts?.fccIds[0]?.text,
    unreadPages: unread.length > 0 ? unread : undefined,
  };
}

export function compareFilings(documents: readonly FiledDocument[]): Filing[] {
  const groups = groupIntoFilings(
    documents.map((document) => ({ path: document.path, profile: document.facts, document })),
  );
  return groups.map(({ fccId, members }) => ({
    fccId,
    documents: members.map(({ document }) => describe(document)),
    comparisons: compareFiling(members.flatMap(({ path, profile }) => (profile ? { path, facts: profile } : []))),
  }));
}
