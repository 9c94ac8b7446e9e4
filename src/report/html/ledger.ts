/** The ledger as a list: what each number was taken for. */
import { groupBy } from '../../model/lists.js';
import type { Entry, LedgerLine } from '../../model/result.js';
import { ENTRY_WORDS } from '../coverage.js';
import { withUnit } from '../numbers.js';
import { describePlaceBriefly } from '../place.js';

interface EntryView {
  entry: Entry;
  words: string;
  count: number;
  kinds: { takenFor: string; places: { numbers: string; place: string }[] }[];
}

function placesOf(lines: LedgerLine[]): EntryView['kinds'][number]['places'] {
  return [...groupBy(lines, describePlaceBriefly)].map(([place, here]) => ({
    numbers: here.map(withUnit).join(', '),
    place,
  }));
}

export function ledgerView(ledger: readonly LedgerLine[] = []): EntryView[] {
  const byEntry = groupBy(ledger, ({ entry }) => entry);
  return (Object.keys(ENTRY_WORDS) as Entry[]).flatMap((entry) => {
    const lines = byEntry.get(entry);
    if (!lines) return [];
    const kinds = [...groupBy(lines, ({ takenFor }) => takenFor)].map(([takenFor, alike]) => ({
      takenFor,
      places: placesOf(alike),
    }));
    return [{ entry, words: ENTRY_WORDS[entry], count: lines.length, kinds }];
  });
}
