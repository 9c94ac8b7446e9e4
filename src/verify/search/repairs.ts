/** Conversion to text loses signs from an equation. Each repair here restores one kind, where its traces show. */
import { operandId } from '../../math/expression.js';
import { dimensionOf } from '../../math/units.js';
import type { Value } from '../ledger/value.js';

type Symbols = readonly string[];
type Lookup = (symbol: string | undefined) => Value | undefined;

interface Repair {
  name: string;
  /** Gives nothing where it doesn't apply. */
  apply(symbols: Symbols, operand: Lookup, target: Value): Symbols | undefined;
}

const textOf = (value: Value | undefined): string => value?.quantity.text ?? '';
const isPi = (symbol: string, operand: Lookup): boolean =>
  symbol === 'π' || /^(3[.,]14|12[.,]5[67])/.test(textOf(operand(symbol)));

function rewrite(
  symbols: Symbols,
  change: (symbol: string, index: number) => string[] | undefined,
): Symbols | undefined {
  const changes = symbols.map(change);
  return changes.some(Boolean) ? symbols.flatMap((symbol, index) => changes[index] ?? [symbol]) : undefined;
}

/** From after a slash to the end of its product. */
function denominatorEnd(symbols: Symbols, slash: number): number {
  let depth = 0;
  for (let index = slash + 1; index < symbols.length; index++) {
    depth += Number(symbols[index] === '(') - Number(symbols[index] === ')');
    if (depth < 0 || (depth === 0 && '+-/'.includes(symbols[index] ?? ''))) return index;
  }
  return symbols.length;
}

const LOST_SQUARE = 'a lost square';

const REPAIRS: readonly Repair[] = [
  {
    name: 'a lost π',
    apply(symbols, operand, { role }) {
      if (!['density', 'safe-distance'].includes(role) || symbols.some((symbol) => isPi(symbol, operand)))
        return undefined;
      return rewrite(symbols, (symbol, index) =>
        textOf(operand(symbol)) === '4' && index > symbols.indexOf('/') ? [symbol, '*', 'π'] : undefined,
      );
    },
  },
  {
    name: 'a denominator without brackets',
    apply(symbols, operand) {
      // The 377 Ω and the 30 of the field formulas; a 1000 after them only turns W into mW.
      const isFieldConstant = (symbol: string): boolean =>
        ['377', '30'].includes(textOf(operand(symbol))) &&
        textOf(operand(symbols[symbols.indexOf(symbol) + 2])) !== '1000';
      const slash = symbols.findLastIndex(
        (symbol, index) =>
          symbol === '/' &&
          symbols
            .slice(index, denominatorEnd(symbols, index))
            .some((each) => isPi(each, operand) || isFieldConstant(each)),
      );
      if (slash < 0) return undefined;
      const end = denominatorEnd(symbols, slash);
      const isBracketed = symbols[slash + 1] === '(' && denominatorEnd(symbols, slash + 1) === end - 1;
      if (isBracketed) return undefined;
      return [...symbols.slice(0, slash + 1), '(', ...symbols.slice(slash + 1, end), ')', ...symbols.slice(end)];
    },
  },
  {
    name: 'a flattened exponent',
    apply: (symbols, operand, { role }) =>
      rewrite(symbols, (symbol, index) => {
        const text = textOf(operand(symbol));
        if (text === '10' && symbols[index + 1] === '(') return [symbol, '^'];
        if (/^10[369]$/.test(text) && '*/'.includes(symbols[index - 1] ?? ' '))
          return ['(', '10', '^', text.slice(2), ')'];
        const isRadius =
          role === 'density' && index > symbols.indexOf('/') && !symbols.includes('^') && /^\d+(\.\d)?2$/.test(text);
        return isRadius && operand(symbol)?.role !== 'distance' ? [text.slice(0, -1), '^', '2'] : undefined;
      }),
  },
  {
    name: LOST_SQUARE,
    apply(symbols, operand, { role }) {
      const radius = symbols.findLastIndex((symbol) => operand(symbol));
      const isSquared =
        symbols.includes('^') || Number.isInteger(Math.sqrt(operand(symbols[radius])?.reading.value ?? 0) / 5);
      const isRepeated =
        symbols.filter((symbol) => textOf(operand(symbol)) === textOf(operand(symbols[radius]))).length > 1;
      if (
        role !== 'density' ||
        isSquared ||
        isRepeated ||
        isPi(symbols[radius] ?? '', operand) ||
        !symbols.some((symbol) => isPi(symbol, operand))
      )
        return undefined;
      return symbols.toSpliced(radius + 1, 0, '^', '2');
    },
  },
  {
    name: 'an exponent of ½ run into its base',
    apply(symbols, operand) {
      const [base, slash, two] = symbols.slice(-3);
      const digits = /^(\d\.\d{2,})1$/.exec(textOf(operand(base)))?.[1];
      const isFactor = symbols.at(-4) === '*' && slash === '/' && textOf(operand(two)) === '2';
      return digits && isFactor ? [...symbols.slice(0, -3), '√', digits] : undefined;
    },
  },
  {
    name: 'a lost root sign',
    apply(symbols, operand, { role, quantity }) {
      if (symbols.includes('√') || symbols.includes('^')) return undefined;
      // Of 0.282 × √(PG/S), the constant stands outside the root.
      if (dimensionOf(quantity.unit) === 'length' && textOf(operand(symbols[0])).startsWith('0.282'))
        return [...symbols.slice(0, 2), '√', '(', ...symbols.slice(2), ')'];
      if (role === 'safe-distance') return ['√', '(', ...symbols, ')'];
      const isFrequency = (symbol: string): boolean => operand(symbol)?.quantity.unit === 'GHz';
      return ['exclusion-value', 'power-threshold'].includes(role) && symbols.length > 3
        ? rewrite(symbols, (symbol) => (isFrequency(symbol) ? ['√', symbol] : undefined))
        : undefined;
    },
  },
  {
    name: 'a root or logarithm over a quotient without brackets',
    apply(symbols) {
      const start = symbols.findIndex(
        (symbol, index) => ['√', 'log'].includes(symbol) && symbols[index + 1] !== '(' && symbols[index + 2] === '/',
      );
      return start < 0 ? undefined : symbols.toSpliced(start + 4, 0, ')').toSpliced(start + 1, 0, '(');
    },
  },
];

interface EquationReading {
  symbols: Symbols;
  repair?: string;
}

/** Every repair that applies, since that is the likeliest meaning; then all but one of them; then the bare print. */
export function repairedForms(
  symbols: Symbols,
  operands: ReadonlyMap<string, Value>,
  target: Value,
): EquationReading[] {
  const operand: Lookup = (symbol) => operands.get(operandId(symbol) ?? '');
  const applyAll = (repairs: readonly Repair[]): EquationReading => {
    const names: string[] = [];
    const repaired = repairs.reduce((current, repair) => {
      const next = repair.apply(current, operand, target);
      if (next) names.push(repair.name);
      return next ?? current;
    }, symbols);
    return { symbols: repaired, repair: names.length > 0 ? `read with ${names.join(' and ')} restored` : undefined };
  };
  const readings = [
    applyAll(REPAIRS),
    ...REPAIRS.map((omitted) => applyAll(REPAIRS.filter((each) => each !== omitted))),
    { symbols },
  ];
  const shown = readings.map((reading) => reading.symbols.join(''));
  // A known distance under 4π must be squared: an equation that works out without the square is in error.
  const needsSquare =
    readings[0]?.repair?.includes(LOST_SQUARE) && operand(symbols.findLast(operand))?.role === 'distance';
  return readings.filter(
    ({ repair }, index) =>
      shown.indexOf(shown[index] ?? '') === index && (!needsSquare || repair?.includes(LOST_SQUARE)),
  );
}
