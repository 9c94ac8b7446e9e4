/** Finds the numbers in running text that look worked out though nothing names them, so that none passes in silence. */
import { runsOf } from '../model/lists.js';
import type { Quantity } from '../model/records.js';
import { assign, withTags } from './quantities.js';
import { isRuleFigure } from './quoted.js';
import { UNNAMED_RESULT } from './roles.js';
import type { Statement } from './statements.js';

/** Finer than a heading's number or a declared figure. */
const FINE_DECIMAL = /[.,]\d\d/;
const VERY_FINE_DECIMAL = /[.,]\d\d\d/;
const FORMULA_IN_SYMBOLS = /[)\]] ?[*×·x/] ?[\w√(]/;
const GOES_ON_IN_FORMULA = /^ ?[*×·/^+]/;
const PUNCTUATION = /[.,;:=]/;
/** So many figures in a row, with no more than a row's name between them, are what is left of a table. */
const MIN_SCATTERED_CELLS = 4;
const MAX_ROW_NAME_LENGTH = 30;

const endOf = ({ start, quantity }: Statement): number => start + quantity.text.length;

function isUnexplained({ role, unit, text, tags, equation, equals, comparison }: Quantity): boolean {
  const hasPart = equation ?? equals ?? comparison ?? tags.find((tag) => tag === 'operand' || tag === 'quoted');
  return role === 'other' && !unit && !hasPart && FINE_DECIMAL.test(text) && !isRuleFigure(text);
}

function looksWorkedOut({ tags, label, text }: Quantity): boolean {
  const endsFormula = tags.includes('calculated') || FORMULA_IN_SYMBOLS.test(label);
  return endsFormula || (tags.includes('derived') && VERY_FINE_DECIMAL.test(text));
}

export function markUnnamedResults(statements: readonly Statement[], text: string): void {
  const standTogether = (previous: Statement, next: Statement): boolean => {
    const between = text.slice(endOf(previous), next.start).trim();
    return between.length <= MAX_ROW_NAME_LENGTH && !PUNCTUATION.test(between);
  };
  const isOperand = (statement: Statement): boolean =>
    GOES_ON_IN_FORMULA.test(text.slice(endOf(statement), endOf(statement) + 2));
  for (const run of runsOf(statements, standTogether)) {
    const unexplained = run.filter((statement) => isUnexplained(statement.quantity) && !isOperand(statement));
    for (const { quantity } of unexplained) {
      if (unexplained.length >= MIN_SCATTERED_CELLS) quantity.tags = withTags(quantity, 'unplaced', 'unnamed');
      else if (looksWorkedOut(quantity))
        assign(quantity, { otherRoles: UNNAMED_RESULT, tags: withTags(quantity, 'unnamed') });
    }
  }
}
