/** Cuts the header of a flattened table, which is one run of words, into a label for each column. */
import { dimensionOf } from '../../math/units.js';
import type { Role } from '../../model/records.js';
import { cuesIn } from '../cues.js';
import { meaningOf } from '../roles.js';
import { startsLine, type Token } from '../tokens.js';
import type { Span } from './types.js';

/** Columns that go without a unit. */
const UNITLESS_ROLES: readonly Role[] = [
  'exclusion-value',
  'exclusion-limit',
  'ratio',
  'ratio-sum',
  'gain',
  'duty-cycle',
];
/** These qualify the word after them, and end no label. */
const MODIFIER = /^(?:evaluation|exposure|exclusion|calculated)$/i;
const RADIATED_POWER = /^EI?RP$/i;
const MAX_FIRST_LABEL_TOKENS = 8;
const MIN_HEADER_LINES = 4;

export class FlattenedHeader {
  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
  ) {}

  textOf({ first, last }: Span): string {
    return this.text.slice(this.tokens[first]?.start, this.tokens[last]?.end);
  }

  /** A unit in brackets closes a label. So does a capital, after words that name a column without a unit. */
  labelsIn(header: Span): Span[] {
    const labels: Span[] = [];
    const hasLines = this.tokens.slice(header.first + 1, header.last + 1).filter(startsLine).length >= MIN_HEADER_LINES;
    let { first } = header;
    for (let last = first; last <= header.last; last++) {
      const span = { first, last };
      if (!this.unitOf(span) && !(labels.length > 0 && this.isWordLabel(span, header, hasLines))) continue;
      // Before the first label stands whatever text preceded the table.
      labels.push(labels.length > 0 ? span : { first: Math.max(first, last - MAX_FIRST_LABEL_TOKENS), last });
      first = last + 1;
    }
    return this.withUnitsInPlace(labels);
  }

  private unitOf({ last }: Span): string | undefined {
    const [unit, close] = [this.tokens[last - 1], this.tokens[last]];
    return close?.kind === 'close' && unit?.kind === 'unit' ? unit.unit : undefined;
  }

  private roleOf(first: number, last: number): Role {
    return meaningOf(this.textOf({ first, last }), undefined).role;
  }

  private isWordLabel({ first, last }: Span, header: Span, hasLines: boolean): boolean {
    const next = this.tokens[last + 1];
    const opensNext = next?.kind === 'word' && /^\p{Lu}/u.test(next.text) && (!hasLines || startsLine(next));
    if ((last < header.last && !opensNext) || MODIFIER.test(this.tokens[last]?.text ?? '')) return false;
    const role = this.roleOf(first, last);
    if (!UNITLESS_ROLES.includes(role)) return false;
    if (hasLines || last === header.last) return true;
    // On one line, only the sense shows whether the next word goes on with this label and its unit.
    const unitFollows = this.tokens
      .slice(last + 1, Math.min(header.last, last + 4))
      .some(({ kind }) => kind === 'unit');
    return !(
      unitFollows &&
      ['other', role].includes(this.roleOf(last + 1, last + 1)) &&
      this.roleOf(first, last + 1) === role
    );
  }

  private radiatedPowerIn({ first, last }: Span): Span | undefined {
    const offset = this.tokens.slice(first, last + 1).findIndex(({ text }) => RADIATED_POWER.test(text));
    return offset < 0 ? undefined : { first: first + offset, last: first + offset };
  }

  /** The units under a spanning header come last in flattened text. They go back to where that header stood. */
  private withUnitsInPlace(labels: readonly Span[]): Span[] {
    const dimensionAt = (label: Span | undefined): string => dimensionOf(label && this.unitOf(label));
    const names = (label: Span, dimension: string): boolean =>
      ((dimension === 'power' || dimension === 'gain') && cuesIn(this.textOf(label)).has(dimension)) ||
      (dimension === 'power' && this.radiatedPowerIn(label) !== undefined);
    const named = labels.slice(
      0,
      labels.findLastIndex(({ first, last }) => last - first > 2 || !this.unitOf({ first, last })) + 1,
    );
    const units = labels.slice(named.length);
    const closing = named.at(-1);
    if (named.length < 2 || !closing) return [...labels];
    // The first of those units may have attached itself to the last label.
    if (dimensionAt(closing) === dimensionAt(units[0]) && units[0] && !names(closing, dimensionAt(closing))) {
      units.unshift({ first: closing.last - 2, last: closing.last });
      named.splice(-1, 1, { first: closing.first, last: closing.last - 3 });
    }
    const hostOf = (unit: Span): Span | undefined =>
      named.find(
        (label) => names(label, dimensionAt(unit)) && ![dimensionAt(unit), 'density'].includes(dimensionAt(label)),
      );
    const placed = named.flatMap((label) => {
      const above = this.radiatedPowerIn(label);
      const guests = units.filter((unit) => hostOf(unit) === label).map((unit) => ({ ...unit, above }));
      const isOnlyTheirHeader =
        guests.length > 0 && !this.unitOf(label) && this.roleOf(label.first, label.last) === 'gain';
      return isOnlyTheirHeader ? guests : [...guests, label];
    });
    return [...placed, ...units.filter((unit) => !hostOf(unit))];
  }
}
