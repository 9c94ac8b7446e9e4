/**
 * The one parser for printed arithmetic. An equation is written with `+ - * / ^ ( )`, `π`, the functions `√`, `log`,
 * `ln` and `antilog`, literal numbers, and operands named by id in braces. Neighbours multiply.
 */
export type Operator = '+' | '-' | '*' | '/' | '^';

export type Expression =
  | { kind: 'operand'; id: string }
  | { kind: 'literal'; value: number }
  | { kind: 'pi' }
  | { kind: 'call'; name: string; argument: Expression }
  | { kind: 'operation'; operator: Operator; left: Expression; right: Expression };

export const FUNCTIONS = new Map<string, (argument: number) => number>([
  ['√', Math.sqrt],
  ['log', Math.log10],
  ['ln', Math.log],
  ['antilog', (argument) => 10 ** argument],
  ['-', (argument) => -argument],
]);

export const OPERATIONS: Record<Operator, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
};

/** Far beyond any printed equation; it bounds the parser's recursion whatever the input. */
const MAX_SYMBOLS = 400;

export const symbolsOf = (equation: string): string[] => equation.match(/\{[^{}]*\}|\d+(?:\.\d+)?|[a-z]+|\S/g) ?? [];
export const operandId = (symbol = ''): string | undefined => /^\{(.+)\}$/.exec(symbol)?.[1];
export const operandIds = (equation = ''): string[] => symbolsOf(equation).flatMap((symbol) => operandId(symbol) ?? []);

class Parser {
  private position = 0;

  constructor(private readonly symbols: readonly string[]) {}

  whole(): Expression | undefined {
    const expression = this.sum();
    return this.position === this.symbols.length ? expression : undefined;
  }

  private take<Wanted extends string>(...wanted: Wanted[]): Wanted | undefined {
    const symbol = wanted.find((candidate) => candidate === this.symbols[this.position]);
    if (symbol) this.position++;
    return symbol;
  }

  private chain(next: () => Expression | undefined, nextOperator: () => Operator | undefined): Expression | undefined {
    let left = next();
    while (left) {
      const operator = nextOperator();
      if (!operator) break;
      const right = next();
      left = right && { kind: 'operation', operator, left, right };
    }
    return left;
  }

  private sum(): Expression | undefined {
    return this.chain(
      () => this.product(),
      () => this.take('+', '-'),
    );
  }

  private product(): Expression | undefined {
    const startsFactor = (): boolean => !')+-*/^'.includes(this.symbols[this.position] ?? ')');
    return this.chain(
      () => this.power(),
      () => this.take('*', '/') ?? (startsFactor() ? '*' : undefined),
    );
  }

  private power(): Expression | undefined {
    const left = this.primary();
    if (!left || !this.take('^')) return left;
    const right = this.power();
    return right && { kind: 'operation', operator: '^', left, right };
  }

  private primary(): Expression | undefined {
    const symbol = this.symbols[this.position++] ?? '';
    const id = operandId(symbol);
    if (id) return { kind: 'operand', id };
    if (symbol === 'π') return { kind: 'pi' };
    if (/^\d/.test(symbol)) return { kind: 'literal', value: Number(symbol) };
    if (FUNCTIONS.has(symbol)) {
      const argument = symbol === '-' ? this.power() : this.primary();
      return argument && { kind: 'call', name: symbol, argument };
    }
    const inner = symbol === '(' ? this.sum() : undefined;
    return this.take(')') && inner;
  }
}

/** Gives `undefined` for anything that isn't one complete expression. */
export function parseExpression(symbols: readonly string[]): Expression | undefined {
  return symbols.length > MAX_SYMBOLS ? undefined : new Parser(symbols).whole();
}
