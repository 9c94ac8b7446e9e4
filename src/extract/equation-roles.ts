/** An equation's shape tells what its bare operands and its result are. */
import { operandId } from '../math/expression.js';
import { valueOf } from '../math/number.js';
import { dimensionOf, isDecibel } from '../math/units.js';
import type { Quantity, Role } from '../model/records.js';
import { assign } from './quantities.js';

export type Operands = ReadonlyMap<string, Quantity>;

const PI_AS_PRINTED = /^(3[.,]14\d*|12[.,]5[67]\d*)$/;
/** Its root sign may be lost; a root already taken is never this large with these digits. */
const CHANNEL_IN_GHZ = /^(2[.,]4[0-8]\d?|5[.,][1-8]\d\d?|0[.,](315|43[34]\d*|9[0-2]\d+))$/;
const MAX_GHZ = 6;
const REFLECTION_FACTORS = ['2.56', '2,56'];
const SAR_DIVISORS = ['7.5', '18.75'];

function setRole(operand: Quantity | undefined, role: Role, unit: string): void {
  if (operand?.role === 'other' && !operand.unit) assign(operand, { role, unit });
}

/** The role of the result, where the shape shows it. */
export function assignOperandRoles(symbols: readonly string[], operands: Operands): Role | undefined {
  const shape = assignByShape(symbols, operands);
  // In a formula that we don't know, a figure in mW may as well be a threshold as the device's power.
  for (const operand of shape ? [] : symbols.flatMap((symbol) => operands.get(operandId(symbol) ?? '') ?? [])) {
    if (operand.role === 'power' && !isDecibel(operand.unit)) operand.role = 'other';
  }
  return shape;
}

/** The operands of an equation with a division in it. */
interface Quotient {
  above: Quantity[];
  below: Quantity[];
  /** The first operand after a root sign. */
  radicand?: Quantity;
}

/** `P × G / (4π × R²)`, or the same solved for the distance. */
function assignDensity({ above }: Quotient, symbols: readonly string[]): Role {
  const [first, ...rest] = above;
  const factors = REFLECTION_FACTORS.includes(first?.text ?? '') ? rest : above;
  if (factors.length === 2 || (factors.length === 3 && factors[0]?.unit)) setRole(factors.at(-1), 'gain', 'numeric');
  return symbols[0] === '√' || symbols.at(-1) === '0.5' ? 'safe-distance' : 'density';
}

/** `P / d × √f`, the same divided by 7.5, or solved for the power. */
function assignExclusion({ above, below, radicand }: Quotient): Role | undefined {
  const all = [...above, ...below];
  const isFrequency = ({ unit, text }: Quantity, index: number): boolean =>
    unit === 'GHz' || (index === 2 && all.length === 3 && !unit && CHANNEL_IN_GHZ.test(text));
  const frequency = radicand ?? all.find(isFrequency);
  if (!frequency || all.length < 3 || all.length > 4) return undefined;
  if (valueOf(frequency.text) <= MAX_GHZ) setRole(frequency, 'frequency', 'GHz');
  if (above.length === 2 && below[0] === frequency) return 'power-threshold';
  const [power, distance, divisor] = all.filter((operand) => operand !== frequency);
  setRole(power, 'power', 'mW');
  setRole(distance, 'distance', 'mm');
  return divisor && SAR_DIVISORS.includes(divisor.text) ? 'estimated-sar' : 'exclusion-value';
}

function assignByShape(symbols: readonly string[], operands: Operands): Role | undefined {
  const within = (from: number, to?: number): Quantity[] =>
    symbols.slice(from, to).flatMap((symbol) => operands.get(operandId(symbol) ?? '') ?? []);
  const [slash, root] = [symbols.indexOf('/'), symbols.indexOf('√')];
  const hasLogarithm = symbols.includes('log');
  if (symbols.includes('+'))
    return hasLogarithm || within(0).some(({ unit }) => unit && unit !== '%') ? undefined : 'ratio-sum';
  if (slash < 0) return undefined;
  const quotient = { above: within(0, slash), below: within(slash), radicand: root < 0 ? undefined : within(root)[0] };
  const dividesByPi = symbols.indexOf('π') > slash || quotient.below.some(({ text }) => PI_AS_PRINTED.test(text));
  if (dividesByPi) return assignDensity(quotient, symbols);
  return hasLogarithm || symbols.includes('^') ? undefined : assignExclusion(quotient);
}

const RESULT_DIMENSIONS: Partial<Record<Role, string[]>> = {
  density: ['density', 'none'],
  'safe-distance': ['length'],
  'power-threshold': ['power', 'none'],
  'exclusion-value': ['none'],
  'estimated-sar': ['sar', 'none'],
  'ratio-sum': ['none', 'percent'],
};

export const suitsUnit = (role: Role, unit: string | undefined): boolean =>
  RESULT_DIMENSIONS[role]?.includes(dimensionOf(unit)) ?? false;

function splitAtTopLevel(symbols: readonly string[], operator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const symbol of symbols) {
    depth += Number(symbol === '(') - Number(symbol === ')');
    if (symbol === operator && depth === 0) parts.push([]);
    else parts.at(-1)?.push(symbol);
  }
  return parts;
}

/** What stands inside a root, or inside brackets round the whole. */
function unwrapped(symbols: readonly string[]): readonly string[] {
  const body = symbols.slice(symbols[0] === '√' ? 1 : 0, symbols.at(-1) === '0.5' ? -2 : undefined);
  const isWrapped =
    body[0] === '(' && body.at(-1) === ')' && [...'+-*/'].every((sign) => splitAtTopLevel(body, sign).length === 1);
  return isWrapped ? body.slice(1, -1) : symbols;
}

/** In `(a*b)/(c*d) = e/f`, gives `e` and `f` the parts of the earlier step that they stand for. */
export function linkSteps(earlier: readonly string[], later: readonly string[], operands: Operands): void {
  for (const operator of '+/*') {
    const [earlierParts, laterParts] = [earlier, later].map((step) => splitAtTopLevel(unwrapped(step), operator));
    if (!earlierParts || !laterParts || laterParts.length < 2 || laterParts.length !== earlierParts.length) continue;
    laterParts.forEach((part, index) => {
      const operand = part.length === 1 ? operands.get(operandId(part[0]) ?? '') : undefined;
      const source = earlierParts[index] ?? [];
      if (operand && source.length > 1) operand.equation = source.join(' ');
    });
    return;
  }
}
