/** Reads the numbers of a passage, be it prose or one table cell, with their labels, equations and links. */
import { operandId } from '../math/expression.js';
import { decimalsOf } from '../math/number.js';
import { dimensionOf } from '../math/units.js';
import type { Passage } from '../model/blocks.js';
import type { Quantity } from '../model/records.js';
import { type Arithmetic, findArithmetic } from './arithmetic.js';
import { asideOf } from './asides.js';
import { Chain } from './chain.js';
import { cuesIn } from './cues.js';
import { closingUnits, type Label, labelBefore } from './labels.js';
import { readNeighbours } from './notation.js';
import { meaningInProse } from './prose-roles.js';
import { assign, type Counter } from './quantities.js';
import { type Meaning, meaningOf } from './roles.js';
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

  private readEquals(index: number): void {
    const isOperand = this.tokens[index - 2]?.kind === 'operator' && !startsLine(this.tokens[index - 2]);
    const amount = isOperand ? undefined : this.quantities.get(index - 1);
    if (!this.chain?.reaches(this.tokens, index)) {
      this.chain = new Chain(
        amount ? { text: amount.label, isListed: false, conditions: [] } : this.labelBefore(index),
        index,
      );
    }
    this.chain.passTo(this.tokens, index, amount);
  }

  private readStep({ from, to, symbols }: Arithmetic): void {
    if (this.chain?.lastEquals !== from - 1) this.chain = new Chain(this.labelBefore(from), to);
    const step = symbols.map((symbol) => {
      const index = Number(operandId(symbol));
      const token = this.tokens[index];
      if (!token) return symbol;
      const operand = this.counter.quantity(this.passage, token, '', {
        role: meaningOf('', token.unit).role,
        tags: ['operand'],
      });
      this.quantities.set(index, operand);
      this.operands.set(operand.id, operand);
      return `{${operand.id}}`;
    });
    this.chain.addStep(step, this.operands, to);
    this.chain.isGarbled ||= this.tokens.slice(from + 1, to).some(({ space }) => space === 'gap');
    this.previous = undefined;
  }

  private meaningAt(index: number, label: Label, labelUnit: string | undefined): Partial<Meaning> {
    const [before, { unit }] = [this.tokens[index - 1], this.tokens[index] as Token];
    if (before?.kind === 'plus-minus' && ['decibel', 'none'].includes(dimensionOf(unit)))
      return { role: 'tolerance', unit: 'dB' };
    if (unit === '%' && ['+', '±'].includes(before?.text ?? '') && cuesIn(label.text).has('power'))
      return { role: 'tolerance' };
    return (
      this.heading?.meaningFor(unit ?? labelUnit) ??
      meaningInProse(this.passage.text, this.tokens, index, label, labelUnit)
    );
  }

  /** A row of a table that has come loose from it has one label, and a value for each of two columns. */
  private isSecondValue(index: number): boolean {
    const [first, second, next] = [this.tokens[index - 1], this.tokens[index] as Token, this.tokens[index + 1]];
    const endsLine = second.space === 'gap' && (!next || startsLine(next));
    return (
      endsLine &&
      first?.kind === 'amount' &&
      first.space === 'gap' &&
      !first.unit &&
      !second.unit &&
      decimalsOf(first.text) === decimalsOf(second.text) &&
      second.text !== '2'
    );
  }

  /** The last token of a duty cycle such as `1/8`, `1:8` or `1 of 8`. */
  private denominatorAfter(index: number): Token | undefined {
    const [token, sign, denominator] = this.tokens.slice(index, index + 3);
    const isFraction = !token?.unit && ['/', ':', 'of'].includes(sign?.text ?? '') && denominator?.kind === 'amount';
    return isFraction ? denominator : undefined;
  }

  private linkToPrevious(second: Quantity, index: number): void {
    if (!this.previous || second.equals) return;
    const { quantity: first, token, units: labelUnits } = this.previous;
    const between = this.passage.text.slice(token.end, this.tokens[index]?.start);
    readNeighbours({ first, second, between, isClosed: this.tokens[index + 1]?.kind === 'close', labelUnits });
  }

  private endChain(chain: Chain, quantity: Quantity, index: number): void {
    const next = this.tokens[index + 1];
    // A slash with space around it may part two units of one amount.
    const divides =
      next?.space === 'none' &&
      this.tokens[index + 2]?.kind === 'amount' &&
      !this.tokens[index]?.unit &&
      quantity.role !== 'duty-cycle';
    const opensFormula = next?.kind === 'operator' && isAdjacent(next) && (next.text !== '/' || divides);
    if (opensFormula) assign(quantity, { role: meaningOf('', this.tokens[index]?.unit).role, tags: ['operand'] });
    else chain.endIn(quantity);
  }

  /** Gives the index of the last token that it used. */
  private readAmount(index: number): number {
    const token = this.tokens[index] as Token;
    const chain = this.chain?.lastEquals === index - 1 ? this.chain : undefined;
    const label = chain?.label ?? this.labelBefore(this.isSecondValue(index) ? index - 1 : index);
    const { label: name, units } = this.heading ?? { label: label.text, units: closingUnits(label.text) };
    const meaning = this.meaningAt(index, label, units[0]);
    const denominator = meaning.role === 'duty-cycle' ? this.denominatorAfter(index) : undefined;
    const printed = denominator ? { ...token, text: this.passage.text.slice(token.start, denominator.end) } : token;
    const quantity = this.counter.quantity(
      this.passage,
      printed,
      name,
      denominator ? { ...meaning, unit: undefined } : meaning,
    );
    const aside = quantity.role === 'other' ? asideOf(this.passage.text, this.tokens, index, name) : undefined;
    // A heading's unit makes an amount of a whole number.
    if (aside !== 'count' || !quantity.unit) quantity.aside ??= aside;
    const conditions = label.conditions.flatMap((each) => this.quantities.get(each)?.id ?? []);
    if (conditions.length > 0) quantity.conditions = conditions;
    this.quantities.set(index, quantity);

    if (chain) this.endChain(chain, quantity, index);
    this.linkToPrevious(quantity, index);
    this.previous = { quantity, token, units };
    return denominator ? index + 2 : index;
  }
}

export function readStatements(passage: Passage, counter: Counter, heading?: Heading): Statement[] {
  return new StatementReader(passage, counter, heading).read();
}
