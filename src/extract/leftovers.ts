/** Enters every number that no reader took, so that none vanishes. */
import { dimensionOf } from '../math/units.js';
import type { Passage } from '../model/blocks.js';
import { remembered } from '../model/lists.js';
import type { Quantity } from '../model/records.js';
import { asideOf, hasForeignUnit } from './asides.js';
import { tokensOf } from './grid.js';
import { labelBefore } from './labels.js';
import type { Counter } from './quantities.js';
import type { Token } from './tokens.js';

/** A figure that runs into letters, such as one with an unknown unit. A name has no such decimals. */
const FIGURE_WITH_LETTERS = /^\d+[.,]\d\d+(?=\p{L})/u;
const FOOTNOTE_OVER_UNIT = /^\d\n/;
const STANDARD = /^802\./;
const NAMED_DIMENSIONS = ['frequency', 'length', 'time'];
/** What a spreadsheet prints where its formula failed. */
const ERROR_CELL = /#(?:DIV\/0!|VALUE!|REF!|N\/A|NAME\?|NUM!|NULL!|SPILL!|CALC!|UNCALCULATED!)/g;

/** An amount, or a name that opens with a digit, such as a date or `802.11b`. */
const isNumericToken = ({ kind, text }: Token): boolean => kind === 'amount' || (kind === 'word' && /^\d/.test(text));

function leftoverAt(passage: Passage, tokens: readonly Token[], index: number, counter: Counter): Quantity {
  const token = tokens[index] as Token;
  if (token.kind === 'word') {
    const figure = STANDARD.test(token.text) ? undefined : FIGURE_WITH_LETTERS.exec(token.text)?.[0];
    const quantity = counter.quantity(passage, { ...token, text: figure ?? token.text }, '', { tags: ['unplaced'] });
    return figure && !hasForeignUnit(token.text.slice(figure.length)) ? quantity : { ...quantity, aside: 'name' };
  }
  const label = labelBefore(passage.text, tokens, index).text;
  // In the name of a row or a column, "2.4 GHz" and "0.6 m dish" say which one it is.
  const isInName =
    NAMED_DIMENSIONS.includes(dimensionOf(token.unit)) ||
    FOOTNOTE_OVER_UNIT.test(passage.text.slice(token.start, token.end));
  const aside = isInName ? 'name' : asideOf(passage.text, tokens, index, label);
  return { ...counter.quantity(passage, token, label, { tags: ['unplaced'] }), aside };
}

function errorCellsIn(passage: Passage, counter: Counter): Quantity[] {
  return [...passage.text.matchAll(ERROR_CELL)].map(({ 0: text, index: start }) =>
    counter.quantity(passage, { kind: 'word', text, start, end: start + text.length, space: 'none' }, '', {
      tags: ['unplaced'],
    }),
  );
}

/** `passages` are all that was read, and `taken` the numbers that have a place already. */
export function leftoversIn(passages: readonly Passage[], taken: readonly Quantity[], counter: Counter): Quantity[] {
  const takenOffsets = new Map<Passage, Set<number>>();
  for (const { id } of taken) {
    const { whole, start = 0, end = 0 } = counter.stretches.get(id) ?? {};
    const offsets = whole && remembered(takenOffsets, whole, () => new Set<number>());
    for (let offset = start; offset < end; offset++) offsets?.add(offset);
  }
  return passages.flatMap((passage) => {
    const [tokens, offsets] = [tokensOf(passage), takenOffsets.get(passage)];
    const isLeft = (token: Token): boolean =>
      isNumericToken(token) && !offsets?.has(token.start + token.text.length - 1);
    const numbers = tokens.flatMap((token, index) =>
      isLeft(token) ? leftoverAt(passage, tokens, index, counter) : [],
    );
    return [...numbers, ...errorCellsIn(passage, counter)];
  });
}
