import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  type Expression,
  FUNCTIONS,
  operandIds,
  OPERATIONS,
  parseExpression,
  symbolsOf,
} from '../../src/math/expression.js';

const SEEDED = { seed: 1, numRuns: 500 };
const OPERANDS: Record<string, number> = { power: 8.34, distance: 5 };
const parse = (equation: string) => parseExpression(symbolsOf(equation));

function evaluate(expression: Expression): number {
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'pi':
      return Math.PI;
    case 'operand':
      return OPERANDS[expression.id]!;
    case 'call':
      return FUNCTIONS.get(expression.name)!(evaluate(expression.argument));
    case 'operation':
      return OPERATIONS[expression.operator](evaluate(expression.left), evaluate(expression.right));
  }
}

test.each([
  ['1+2*3', 7],
  ['(1+2)*3', 9],
  ['8-3-2', 3],
  ['8/4/2', 1],
  ['2^3^2', 512],
  ['-2^2', -4],
  ['10^-1', 0.1],
  ['3--2', 5],
  ['(2)(3)', 6],
  ['4π20^2', 5026.5482],
  ['√4*9', 18],
  ['10log(0.125)', -9.0309],
  ['antilog(0.921)', 8.3368],
  ['ln(10)', 2.3026],
  ['({power}/{distance})*√2.412', 2.5905],
])('%s is %d', (equation, value) => {
  expect(evaluate(parse(equation)!)).toBeCloseTo(value, 4);
});

test.each(['', '1+', '*2', '(1', '1)', '()', '√', '2^', '{}', 'constructor(1)', '1=1'])(
  '"%s" is no expression',
  (equation) => {
    expect(parse(equation)).toBeUndefined();
  },
);

test('very deep nesting is refused', () => {
  expect(parse(`${'('.repeat(50_000)}1${')'.repeat(50_000)}`)).toBeUndefined();
});

test('operands are listed in order', () => {
  expect(operandIds('({q4}/5)*√{q6}')).toEqual(['q4', 'q6']);
});

test('a bracketed tree is parsed back into itself', () => {
  const { tree } = fc.letrec<{ tree: [string, Expression] }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.nat(999).map((value): [string, Expression] => [String(value), { kind: 'literal', value }]),
      fc
        .tuple(tie('tree'), fc.constantFrom('+', '-', '*', '/', '^'), tie('tree'))
        .map(([[leftText, left], operator, [rightText, right]]): [string, Expression] => [
          `(${leftText}${operator}${rightText})`,
          { kind: 'operation', operator, left, right },
        ]),
    ),
  }));
  fc.assert(
    fc.property(tree, ([text, expression]) => {
      expect(parse(text)).toEqual(expression);
    }),
    SEEDED,
  );
});

test('any run of symbols is refused, or has balanced brackets', () => {
  const symbols = fc.array(fc.constantFrom(...'()+-*/^√π2{} ', '1.5', 'log', '{power}', 'mW'), { maxLength: 8 });
  fc.assert(
    fc.property(
      fc.oneof(
        symbols.map((each) => each.join('')),
        fc.string({ unit: 'binary' }),
      ),
      (text) => {
        const expression = parse(text);
        const count = (bracket: string) => symbolsOf(text).filter((symbol) => symbol === bracket).length;
        return !expression || count('(') === count(')');
      },
    ),
    { ...SEEDED, numRuns: 3000 },
  );
});
