/** Evaluates the arithmetic that an exhibit prints with its operands. */
import {
  type Expression,
  FUNCTIONS,
  operandIds,
  OPERATIONS,
  parseExpression,
  symbolsOf,
} from '../../math/expression.js';
import { dimensionOf, fromBase, isDecibel, toBase } from '../../math/units.js';
import { hasTag, type Value } from '../ledger/value.js';
import { type Formula, formula, printed } from '../terms/term.js';
import { type Binding, COST } from './binding.js';
import { repairedForms } from './repairs.js';
import type { Scope } from './scope.js';

const SHOWN: Record<string, string> = { '*': ' × ', '/': ' / ', '+': ' + ', '-': ' − ' };
const TIED_ROLES = [
  'ratio',
  'density',
  'density-limit',
  'exclusion-value',
  'estimated-sar',
  'sar',
  'power',
  'gain',
  'power-threshold',
  'distance',
] as const;

/** The figures that an operand may repeat. */
export const figuresBefore = (scope: Scope): Value[] =>
  TIED_ROLES.flatMap((role) => [...scope.beside(role), ...scope.elsewhere(role)]);

/** The earlier statement that a bare operand repeats. It brings its unit, its hidden digits and its errors. */
function originOf(operand: Value, scope: Scope): Value {
  if (operand.role !== 'other' || operand.reading.significantDigits < 2 || operand.quantity.equation) return operand;
  const repeats = ({ quantity }: Value): boolean =>
    quantity.text === operand.quantity.text && (operand.quantity.unit ?? quantity.unit) === quantity.unit;
  const origins = figuresBefore(scope).filter(repeats);
  return origins.find(({ roots }) => roots.size > 0) ?? origins[0] ?? operand;
}

function evaluate(expression: Expression, operand: (id: string) => number, pi: number): number {
  switch (expression.kind) {
    case 'operand':
      return operand(expression.id);
    case 'literal':
      return expression.value;
    case 'pi':
      return pi;
    case 'call':
      return FUNCTIONS.get(expression.name)?.(evaluate(expression.argument, operand, pi)) ?? NaN;
    case 'operation':
      return OPERATIONS[expression.operator](
        evaluate(expression.left, operand, pi),
        evaluate(expression.right, operand, pi),
      );
  }
}

/** Operands count at face value, except that a percentage is a fraction and `ms` and `µs` are brought together. */
function faceUnit(operand: Value, operands: readonly Value[], isSum: boolean): string | undefined {
  const { unit } = operand.quantity;
  if (unit === '%' && !isSum) return undefined;
  const isMixable = ['time', 'power', 'density'].includes(dimensionOf(unit)) && !isDecibel(unit);
  const peer = operands.find(
    ({ quantity }) => dimensionOf(quantity.unit) === dimensionOf(unit) && !isDecibel(quantity.unit),
  );
  return isMixable ? peer?.quantity.unit : unit;
}

/** The units in which the bare outcome may be meant, the likeliest first. */
function outcomeUnits(target: Value, operands: readonly Value[], symbols: readonly string[]): (string | undefined)[] {
  const { unit } = target.quantity;
  const kindred = operands
    .map(({ quantity }) => quantity.unit)
    .filter((each) => unit && dimensionOf(each) === dimensionOf(unit));
  const isHundredfold = operands.some(({ reading }) => reading.value === 100);
  if (unit === '%') return isHundredfold || !symbols.includes('/') ? [unit, undefined] : [undefined, unit];
  const addsDecibels =
    isDecibel(kindred[0]) && !symbols.some((symbol) => '^*/'.includes(symbol) || symbol === 'antilog');
  const rescales = operands.some(({ reading }) => reading.value === 1000);
  const isCarried = addsDecibels || (kindred.length > 0 && !isDecibel(kindred[0]) && !isDecibel(unit) && !rescales);
  const siblings: Record<string, string> = { mW: 'W', 'mW/cm²': 'W/m²', cm: 'm', dBm: 'mW' };
  const sibling =
    target.reading.significantDigits > 1 &&
    !operands.some(({ quantity }) => quantity.unit === 'cm' || quantity.unit === 'mW')
      ? siblings[unit ?? '']
      : undefined;
  return [...new Set([...(isCarried ? kindred.slice(0, 1) : []), unit, ...kindred, ...(sibling ? [sibling] : [])])];
}

function termOf(
  symbols: readonly string[],
  operands: ReadonlyMap<string, Value>,
  unit: string | undefined,
): Formula | undefined {
  const expression = parseExpression(symbols);
  if (!expression) return undefined;
  const ids = operandIds(symbols.join(' '));
  const values = ids.flatMap((id) => operands.get(id) ?? []);
  const isSum = !symbols.some((symbol) => '*/'.includes(symbol));
  const units = values.map((value) => faceUnit(value, values, isSum));
  const computeWith =
    (pi: number) =>
    (...amounts: number[]): number => {
      const operand = (id: string): number => fromBase(amounts[ids.indexOf(id)] ?? NaN, units[ids.indexOf(id)]);
      return toBase(evaluate(expression, operand, pi), unit);
    };
  const show = (...inputs: string[]): string =>
    symbols.map((symbol) => inputs[ids.indexOf(symbol.slice(1, -1))] ?? SHOWN[symbol] ?? symbol).join('');
  const customs = symbols.includes('π')
    ? { 'π taken as 3.14': computeWith(3.14), 'π taken as 3.1416': computeWith(3.1416) }
    : undefined;
  return formula({
    inputs: values.map((value, index) => [printed(value), units[index]]),
    compute: computeWith(Math.PI),
    show,
    unit,
    customs,
  });
}

/** Each way to read the equation that ends in `target`. `exchanged` puts other figures in the place of some operands. */
export function* equationTerms(
  target: Value,
  scope: Scope,
  exchanged?: ReadonlyMap<Value, Value>,
): Generator<{ term: Formula; liberty?: string }> {
  for (const step of target.quantity.equation?.split('=').reverse() ?? []) {
    const stated = operandIds(step).flatMap((id) => scope.ledger.byId.get(id) ?? []);
    // The 20 of "20 log" is no distance.
    const tied = (each: Value): Value => (step.includes(`{${each.quantity.id}} log`) ? each : originOf(each, scope));
    const operands = new Map(stated.map((each) => [each.quantity.id, exchanged?.get(each) ?? tied(each)]));
    for (const { symbols, repair } of repairedForms(symbolsOf(step), operands, target)) {
      for (const unit of outcomeUnits(target, [...operands.values()], symbols)) {
        const term = termOf(symbols, operands, unit);
        if (term) yield { term, liberty: repair };
      }
    }
  }
}

export function equationBindings(scope: Scope): Binding[] {
  const { target } = scope;
  return [...equationTerms(target, scope)].map((reading, index) => ({
    ...reading,
    rule: 'printed-arithmetic',
    role: target.role,
    link: 'stated',
    provenance: 'own',
    cost: (hasTag(target, 'garbled') ? COST.likely : 0) + index * COST.step,
  }));
}
