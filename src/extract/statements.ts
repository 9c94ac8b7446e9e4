/** Reads the numbers of a passage, be it prose or one table cell, with their labels, equations and links. */
import { operandId } from '../math/expression.js';
import { dimensionOf } from '../math/units.js';
import type { Passage } from '../model/blocks.js';
import type { Quantity, Role } from '../model/records.js';
import { type Arithmetic, findArithmetic, isInFormula } from './arithmetic.js';
import { cuesIn } from './cues.js';
import { assignOperandRoles, linkSteps, suitsUnit } from './equation-roles.js';
import { asideAfter, closingUnits, endsSentence, type Label, labelBefore } from './labels.js';
import { equate, EXCLUSION_LIMIT, readNeighbours } from './notation.js';
import { assign, type Counter } from './quantities.js';
import { LIMIT_ROLES, type Meaning, meaningOf } from './roles.js';
import { isAdjacent, startsLine, type Token, tokenize } from './tokens.js';

/** What a table's header says of every number in a cell. */
export interface Heading {
  label: string;
  units: readonly string[];
  meaningFor(unit: string | undefined): Meaning;
}

export interface Statement {
  quantity: Quantity;
  /** Offset in the passage. */
  start: number;
}

/** `label = step = step = amount = amount`, possibly over several lines. */
interface Chain {
  label: Label;
  lastEquals: number;
  /** Arithmetic that still awaits its result. */
  steps: string[][];
  shape?: Role;
  /** It has passed through a formula in symbols, so that what it ends in was calculated. */
  hasFormula?: boolean;
  lastAmount?: Quantity;
}

const MAX_LINK_TOKENS = 40;
const BOUNDING_WORDS = new Set(['under', 'below', 'than', 'above', 'within']);
/** Sections of 47 CFR look like decimals. */
const RULE_SECTION = /^(?:1\.13(?:07|10)|2\.109[13]|15\.(?:2[0-5]\d|407))$/;
const LINKING_WORDS = new Set(['is', 'of', 'was', 'to']);
const TRAILING_TAGS = ['eirp', 'erp', 'conducted', 'greater', 'tune-up'];

class StatementReader {
  private readonly tokens: Token[];
  private readonly arithmetic = new Map<number, Arithmetic>();
  private readonly quantities = new Map<number, Quantity>();
  private readonly operands = new Map<string, Quantity>();
  private chain: Chain | undefined;
  private previous: { quantity: Quantity; token: Token; units: readonly string[] } | undefined;

  constructor(
    private readonly passage: Passage,
    private readonly counter: Counter,
    private readonly heading: Heading | undefined,
  ) {
    this.tokens = tokenize(passage.text);
    for (const found of findArithmetic(this.tokens, counter.maxNesting).values()) {
      if (found.to < this.tokens.length) this.arithmetic.set(found.from, found);
    }
  }

  read(): Statement[] {
    for (let index = 0; index < this.tokens.length; index++) {
      const arithmetic = this.arithmetic.get(index);
      if (arithmetic) {
        this.readStep(arithmetic);
        index = arithmetic.to;
      } else if (this.tokens[index]?.kind === 'equals') this.readEquals(index);
      else if (this.tokens[index]?.kind === 'amount') index = this.readAmount(index);
    }
    return [...this.quantities].map(([index, quantity]) => ({ quantity, start: this.tokens[index]?.start ?? 0 }));
  }

  private labelBefore(index: number): Label {
    return labelBefore(this.passage.text, this.tokens, index);
  }

  /** The chain that is still open at a token: nothing since its last `=` has begun a new statement. */
  private chainAt(index: number): Chain | undefined {
    if (!this.chain || index - this.chain.lastEquals > MAX_LINK_TOKENS) return undefined;
    const from = this.chain.lastEquals + 1;
    const link = this.tokens.slice(from, index);
    const beginsAnew = link.some((token, offset) => {
      if (
        endsSentence(this.tokens, from + offset) ||
        (token.kind === 'pi' && startsLine(token) && offset === link.length - 1) ||
        token.text === ':' ||
        token.text === 'where' ||
        (token.text === ',' && offset === link.length - 1)
      )
        return true;
      if (token.kind !== 'word' || offset === 0) return false;
      const followsResult =
        link[0]?.kind === 'amount' &&
        !link.slice(0, offset).some((each) => each.kind === 'operator' && isAdjacent(each)) &&
        link[1]?.text !== 'x';
      return (
        followsResult ||
        (!isAdjacent(token) && isAdjacent(this.tokens[index]) && !(link[0]?.unit && link[offset - 1]?.kind === 'word'))
      );
    });
    return beginsAnew ? undefined : this.chain;
  }

  private readEquals(index: number): void {
    const left = this.quantities.get(index - 1);
    const standsAlone = this.tokens[index - 2]?.kind !== 'operator' || startsLine(this.tokens[index - 2]);
    const open = this.chainAt(index);
    const label = left && standsAlone ? { text: left.label, isListed: false, conditions: [] } : this.labelBefore(index);
    this.chain = open ?? { label, lastEquals: index, steps: [] };
    const link = open ? this.tokens.slice(open.lastEquals + 1, index) : [];
    if (link.length > 0 && link.every(({ kind }) => kind === 'word')) {
      this.chain.label = {
        ...this.chain.label,
        text: `${this.chain.label.text} ${link.map(({ text }) => text).join(' ')}`,
      };
    }
    this.chain.hasFormula ||= link.some(({ kind }) => kind === 'operator' || kind === 'function');
    if (left && standsAlone) this.chain.lastAmount = left;
    else if (link.some(({ kind }) => kind === 'operator') && this.chain.lastAmount?.role !== 'gain')
      this.chain.lastAmount = undefined;
    this.chain.lastEquals = index;
  }

  private readStep({ from, to, symbols }: Arithmetic): void {
    const chain =
      this.chain?.lastEquals === from - 1 ? this.chain : { label: this.labelBefore(from), lastEquals: to, steps: [] };
    const step = symbols.map((symbol) => {
      const index = Number(operandId(symbol));
      const token = this.tokens[index];
      if (!token) return symbol;
      const { role } = meaningOf('', token.unit);
      const operand = this.counter.quantity(this.passage, token, '', { role, tags: ['operand'] });
      this.quantities.set(index, operand);
      this.operands.set(operand.id, operand);
      return `{${operand.id}}`;
    });
    const earlier = chain.steps.at(-1);
    if (earlier) linkSteps(earlier, step, this.operands);
    const shape = earlier ? chain.shape : assignOperandRoles(step, this.operands);
    this.chain = { label: chain.label, lastEquals: to, steps: [...chain.steps, step], shape };
    this.previous = undefined;
  }

  /** A number without a unit has a role only where a label points straight at it. */
  private isPointedAt(index: number, label: Label, hasUnit: boolean): boolean {
    const [before, token, after] = [this.tokens[index - 1], this.tokens[index], this.tokens[index + 1]];
    if (before?.kind === 'operator' && !startsLine(before)) return false;
    if (after?.kind === 'operator' && isAdjacent(after) && this.tokens[index + 2]?.kind !== 'amount') return false;
    if (
      (before?.kind === 'equals' || before?.text === ':') &&
      !(startsLine(token) && /^\d+$/.test(token?.text ?? '') && before.kind === 'equals' && token?.text !== '0')
    )
      return true;
    if (before?.kind === 'equals') return false;
    const endsClause = (after?.kind !== 'word' && !(after?.unit && startsLine(token))) || !isAdjacent(after);
    const headsLine = /^\d+(?:\.\d)?$/.test(token?.text ?? '') && after?.kind === 'word' && !startsLine(after);
    const isNumbering =
      startsLine(token) && (!endsClause || headsLine || (after?.space === 'none' && '.)'.includes(after.text)));
    // A denominator or an exponent floats to a line of its own, below a label that has its equals sign already.
    const floats =
      !isAdjacent(token) &&
      /^\d+$/.test(token?.text ?? '') &&
      (token?.text === '2' || /=/.test(label.text)) &&
      (startsLine(token) || !hasUnit || /\/c?m/.test(label.text));
    if (isNumbering || floats) return false;
    return (
      label.isListed ||
      hasUnit ||
      (endsClause && LINKING_WORDS.has(before?.text ?? '') && /[.,]/.test(token?.text ?? ''))
    );
  }

  private meaningAt(index: number, label: Label, units: readonly string[]): Partial<Meaning> {
    const [before, token] = [this.tokens[index - 1], this.tokens[index] as Token];
    if (before?.kind === 'plus-minus' && ['decibel', 'none'].includes(dimensionOf(token.unit)))
      return { role: 'tolerance', unit: 'dB' };
    if (token.unit === '%' && ['+', '±'].includes(before?.text ?? '') && cuesIn(label.text).has('power'))
      return { role: 'tolerance' };
    if (this.heading) return this.heading.meaningFor(token.unit ?? units[0]);
    const aside = meaningOf(asideAfter(this.passage.text, this.tokens, index), token.unit);
    if (token.unit === 'dB' && aside.role !== 'other') return aside;
    if (isInFormula(this.tokens, index) || (!token.unit && RULE_SECTION.test(token.text))) return {};
    if (!token.unit && !this.isPointedAt(index, label, units.length > 0)) return {};
    if (!token.unit && units.length === 0 && EXCLUSION_LIMIT.test(token.text) && !cuesIn(label.text).has('gain'))
      return { role: 'exclusion-limit' };
    const meaning = meaningOf(label.text, token.unit ?? units[0]);
    if (meaning.role === 'power') meaning.tags.push(...aside.tags.filter((tag) => TRAILING_TAGS.includes(tag)));
    if (label.isListed) meaning.tags.push('listed');
    if (before?.kind === 'compare' || BOUNDING_WORDS.has(before?.text ?? '')) meaning.tags.push('bound');
    const limitRole = meaning.tags.includes('bound') ? LIMIT_ROLES[meaning.role] : undefined;
    return limitRole ? { ...meaning, role: limitRole, otherRoles: [meaning.role] } : meaning;
  }

  /** Gives the index of the last token that it used. */
  private readAmount(index: number): number {
    const token = this.tokens[index] as Token;
    const [next, denominator] = [this.tokens[index + 1], this.tokens[index + 2]];
    const chain = this.chain?.lastEquals === index - 1 ? this.chain : undefined;
    const label = chain?.label ?? this.labelBefore(index);
    const units = this.heading?.units ?? closingUnits(label.text);
    const meaning = this.meaningAt(index, label, units);
    const isFraction =
      meaning.role === 'duty-cycle' &&
      !token.unit &&
      '/:'.includes(next?.text ?? ' ') &&
      denominator?.kind === 'amount';
    const printed = isFraction ? { ...token, text: this.passage.text.slice(token.start, denominator.end) } : token;
    const quantity = this.counter.quantity(this.passage, printed, this.heading?.label ?? label.text, meaning);
    if (isFraction) quantity.unit = undefined;
    const conditions = label.conditions.flatMap((each) => this.quantities.get(each)?.id ?? []);
    if (conditions.length > 0) quantity.conditions = conditions;
    this.quantities.set(index, quantity);

    if (chain && !(next?.kind === 'operator' && isAdjacent(next) && next.text !== '/'))
      this.closeChain(chain, quantity);
    else if (chain && !isFraction) quantity.tags.push('operand');
    if (this.previous && !quantity.equals) {
      const between = this.passage.text.slice(this.previous.token.end, token.start);
      readNeighbours({ first: this.previous.quantity, second: quantity, between, labelUnits: this.previous.units });
    }
    this.previous = { quantity, token, units };
    return isFraction ? index + 2 : index;
  }

  private closeChain(chain: Chain, result: Quantity): void {
    const { steps, shape, lastAmount } = chain;
    const isSphere = shape === 'density' || shape === 'safe-distance';
    // Scrambled text can put another line's value after an equals sign.
    if (steps.length > 0 && !(isSphere && dimensionOf(result.unit) === 'power')) {
      result.equation = steps.map((step) => step.join(' ')).join(' = ');
      const keepsRole = shape === 'ratio-sum' && ['sar-sum', 'power', 'gain', 'splsr'].includes(result.role);
      if (shape && suitsUnit(shape, result.unit) && !keepsRole) assign(result, { role: shape });
      else if (!shape && steps[0]?.[0] === '√') assign(result, { role: 'other' });
    } else if (lastAmount) equate(lastAmount, result);
    const isUnnamed =
      result.role === 'power' && !result.equals && !['power', 'eirp', 'erp'].some((tag) => result.tags.includes(tag));
    if (isUnnamed) result.otherRoles = ['power-threshold'];
    result.tags = [...new Set([...result.tags, 'derived', ...(chain.hasFormula ? ['calculated'] : [])])];
    chain.steps = [];
  }
}

export function readStatements(passage: Passage, counter: Counter, heading?: Heading): Statement[] {
  return new StatementReader(passage, counter, heading).read();
}
