/** A chain of equalities, `label = step = step = amount = amount`, which may run over several lines. */
import { dimensionOf } from '../math/units.js';
import type { Quantity, Role } from '../model/records.js';
import { assignOperandRoles, linkSteps, type Operands, suitsUnit } from './equation-roles.js';
import { endsSentence, type Label } from './labels.js';
import { assign } from './quantities.js';
import { equate } from './restatement.js';
import { isAdjacent, startsLine, type Token } from './tokens.js';

const MAX_LINK_TOKENS = 40;
const STATEMENT_OPENERS = new Set([':', 'where']);
const NAMES_OF_POWER = ['power', 'eirp', 'erp'];
/** A sum of bare numbers is one of ratios, unless its label says that it is one of these. */
const OTHER_SUMS: readonly Role[] = ['sar-sum', 'power', 'gain', 'splsr'];

/** A new label has begun: words after a result, or at the start of the line that holds the next equals sign. */
function holdsNewLabel(link: readonly Token[], equals: Token | undefined): boolean {
  const [first, second] = link;
  const last = link.at(-1);
  // A legend's entry for π, whether or not the sign has survived.
  if ((last?.kind === 'pi' && (startsLine(last) || link.at(-2)?.text === ',')) || last?.text === ',') return true;
  return link.some((token, offset) => {
    if (token.kind !== 'word' || offset === 0) return false;
    const isInProduct =
      second?.text === 'x' || link.slice(0, offset).some((each) => each.kind === 'operator' && isAdjacent(each));
    const wrapsFactorName = first?.unit !== undefined && link[offset - 1]?.kind === 'word';
    return (first?.kind === 'amount' && !isInProduct) || (!isAdjacent(token) && isAdjacent(equals) && !wrapsFactorName);
  });
}

export class Chain {
  /** Arithmetic that still awaits its result. */
  private steps: string[][] = [];
  private shape: Role | undefined;
  private lastAmount: Quantity | undefined;
  /** It has passed through a formula in symbols, so that what it ends in was calculated. */
  private hasFormula = false;
  /** Its arithmetic has holes, where exponents or signs stood before conversion to text. */
  isGarbled = false;

  constructor(
    public label: Label,
    /** A token index. */
    public lastEquals: number,
  ) {}

  /** Whether nothing since its last equals sign has begun a new statement. */
  reaches(tokens: readonly Token[], equals: number): boolean {
    const from = this.lastEquals + 1;
    if (equals - from >= MAX_LINK_TOKENS) return false;
    const link = tokens.slice(from, equals);
    const isBroken = link.some(
      ({ text }, offset) => STATEMENT_OPENERS.has(text) || endsSentence(tokens, from + offset),
    );
    return !isBroken && !holdsNewLabel(link, tokens[equals]);
  }

  /** Goes on to a further equals sign, past anything but arithmetic. `amount` stands alone just before it. */
  passTo(tokens: readonly Token[], equals: number, amount: Quantity | undefined): void {
    const link = tokens.slice(this.lastEquals + 1, equals);
    if (link.length > 0 && link.every(({ kind }) => kind === 'word')) {
      this.label = { ...this.label, text: [this.label.text, ...link.map(({ text }) => text)].join(' ') };
    }
    // Among words alone, a dash is punctuation.
    const hasDashesOnly = link.every(({ kind, text }) => kind !== 'amount' && (kind !== 'operator' || text === '-'));
    this.hasFormula ||= link.some(({ kind }) => kind === 'function' || (kind === 'operator' && !hasDashesOnly));
    // A gain stays the same amount through "10^(G/10)"; anything else is changed by a formula.
    const isChanged = link.some(({ kind }) => kind === 'operator') && this.lastAmount?.role !== 'gain';
    this.lastAmount = amount ?? (isChanged ? undefined : this.lastAmount);
    this.lastEquals = equals;
  }

  addStep(step: string[], operands: Operands, equals: number): void {
    const earlier = this.steps.at(-1);
    if (earlier) linkSteps(earlier, step, operands);
    else this.shape = assignOperandRoles(step, operands);
    this.steps.push(step);
    [this.lastEquals, this.lastAmount, this.hasFormula] = [equals, undefined, false];
  }

  /** Ties the amount after its last equals sign to what came before. */
  endIn(result: Quantity): void {
    // Scrambled text can put another line's value after an equals sign.
    const isStray =
      (this.shape === 'density' || this.shape === 'safe-distance') && dimensionOf(result.unit) === 'power';
    if (this.steps.length > 0 && !isStray) this.giveEquation(result);
    else if (this.lastAmount) equate(this.lastAmount, result);
    const isUnnamed =
      result.role === 'power' && !result.equals && !NAMES_OF_POWER.some((tag) => result.tags.includes(tag));
    if (isUnnamed) result.otherRoles = ['power-threshold'];
    result.tags = [...new Set([...result.tags, 'derived', ...(this.hasFormula ? ['calculated'] : [])])];
    this.steps = [];
  }

  private giveEquation(result: Quantity): void {
    const { steps, shape } = this;
    result.equation = steps.map((step) => step.join(' ')).join(' = ');
    if (this.isGarbled) result.tags.push('garbled');
    const keepsRole = shape === 'ratio-sum' && OTHER_SUMS.includes(result.role);
    if (shape && suitsUnit(shape, result.unit) && !keepsRole) assign(result, { role: shape });
    else if (!shape && steps[0]?.[0] === '√') assign(result, { role: 'other' });
  }
}
