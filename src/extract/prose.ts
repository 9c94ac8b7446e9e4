/** Cuts running text into one stretch per channel. */
import type { Passage } from '../model/blocks.js';
import { lastOf, type NonEmpty, remembered } from '../model/lists.js';
import type { Quantity, Role } from '../model/records.js';
import { matcherOf } from './cues.js';
import { type Counter, tidy } from './quantities.js';
import { definesDipole, isQuoted } from './quoted.js';
import { isResultRole } from './roles.js';
import { readStatements, type Statement } from './statements.js';
import type { Row } from './table-rows.js';
import { RADIO_WORDINGS } from './vocabulary.js';

const DEFINING_ROLES = new Set<Role>(['frequency', 'power', 'field-strength', 'gain', 'distance']);
const OPENING_ROLES = new Set<Role>(['frequency', 'power', 'field-strength']);
const MIN_BLOCK_LENGTH = 3;
const MAX_HEADING_LENGTH = 50;
const HEADING_LEAD = /^(?:[\d.]+\s+|\(?\w\)\s*|for\s+)+|\s*:$/gi;
const NOT_A_HEADING = /=|dB|mW|\.$|: \S|\t/;
const RADIO_NAME = matcherOf(RADIO_WORDINGS);

const isResult = ({ role, tags, equation }: Quantity): boolean =>
  isResultRole(role) &&
  !tags.includes('compared') &&
  (equation !== undefined || ['derived', 'listed', 'result'].some((tag) => tags.includes(tag)) || role === 'density');

const slotOf = ({ role, unit, tags }: Quantity): string => `${role} ${unit} ${tags.includes('high')}`;

/** What a stretch has said so far, by which the start of the next one shows. */
class Stretch {
  readonly statements: Statement[] = [];
  /** How many statements run up to its last result, with the limit that follows it. */
  private closedLength = 0;
  /** The inputs that led to a result: for each slot, the values that it had. */
  private readonly used = new Map<string, Set<string>>();
  /** Where each label of a label–value list stood. */
  private readonly entries = new Map<string, number>();
  private statesPower = false;

  add(statement: Statement): void {
    const { quantity } = statement;
    // A limit still belongs to the last result, even past the distance at which that was taken.
    const since = this.statements.slice(this.closedLength, this.closedLength + 2).map((each) => each.quantity.role);
    const isItsLimit = quantity.role.endsWith('-limit') && since.join() === 'distance';
    const followsResult = this.closedLength > 0 && ((since.length === 0 && !this.isInput(quantity)) || isItsLimit);
    this.statements.push(statement);
    this.statesPower ||= quantity.role === 'power' && !quantity.tags.includes('operand');
    const entry = this.entryOf(quantity);
    if (entry) this.entries.set(entry, this.statements.length);
    if (!isResult(quantity) && !followsResult) return;
    for (const { quantity: input } of this.statements.slice(this.closedLength)) {
      if (this.isInput(input)) remembered(this.used, slotOf(input), () => new Set<string>()).add(input.text);
    }
    this.closedLength = this.statements.length;
  }

  /** An input comes again after a result with another value, or a list starts over. */
  isEndedBy(quantity: Quantity): boolean {
    const values = this.isInput(quantity) && !quantity.equals ? this.used.get(slotOf(quantity)) : undefined;
    const lastEntry = this.entries.get(this.entryOf(quantity) ?? '') ?? Infinity;
    return values?.has(quantity.text) === false || this.statements.length - lastEntry >= MIN_BLOCK_LENGTH;
  }

  /** Gives up what follows the last result, which opens the next stretch. */
  takeOpenEnd(): Statement[] {
    return this.closedLength > 0 ? this.statements.splice(this.closedLength) : [];
  }

  /** Operands define a channel only where nothing else gives its power. */
  private isInput({ role, tags }: Quantity): boolean {
    return DEFINING_ROLES.has(role) && (!tags.includes('operand') || (role === 'power' && !this.statesPower));
  }

  private entryOf(quantity: Quantity): string | undefined {
    const { role, tags, label } = quantity;
    return OPENING_ROLES.has(role) && tags.includes('listed') && !tags.includes('derived')
      ? `${label} ${slotOf(quantity)}`
      : undefined;
  }
}

function cut(statements: readonly Statement[]): Statement[][] {
  const stretches: NonEmpty<Stretch> = [new Stretch()];
  for (const statement of statements) {
    const current = lastOf(stretches);
    if (current.isEndedBy(statement.quantity)) {
      stretches.push(new Stretch());
      for (const carried of current.takeOpenEnd()) lastOf(stretches).add(carried);
    }
    lastOf(stretches).add(statement);
  }
  return stretches.map((stretch) => stretch.statements);
}

/** The last short line that names a radio or mode. */
export function headingIn(text: string): string | undefined {
  const line = text
    .split('\n')
    .findLast((each) => each.length <= MAX_HEADING_LENGTH && RADIO_NAME.test(each) && !NOT_A_HEADING.test(each));
  return line && tidy(line).replace(HEADING_LEAD, '');
}

export function readProse(passage: Passage, counter: Counter, name: string): Row[] {
  const statements = readStatements(passage, counter);
  const quoted = new Set(
    statements.filter(
      ({ quantity }, index) =>
        isQuoted(quantity) ||
        [index - 1, index].some((at) => definesDipole(statements[at]?.quantity, statements[at + 1]?.quantity)),
    ),
  );
  for (const { quantity } of quoted) quantity.tags.push('quoted');
  let mode: string | undefined;
  let searchedTo = 0;
  const valuesOf = (stretch: readonly Statement[], number: number): Quantity[] =>
    stretch.map(({ quantity }) => ({ ...quantity, group: `${name}.${number}` }));
  const rows = cut(statements.filter((statement) => !quoted.has(statement))).map((stretch, index) => {
    const firstPower = stretch.find(({ quantity }) => quantity.role === 'power')?.start ?? searchedTo;
    mode = headingIn(passage.text.slice(searchedTo, firstPower)) ?? mode;
    searchedTo = firstPower;
    return { mode, values: valuesOf(stretch, index + 1), claims: [] };
  });
  return [...rows, { mode: 'Quoted from the rules', values: valuesOf([...quoted], 0), claims: [] }];
}
