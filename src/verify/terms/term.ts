/**
 * A term is one way to arrive at a number: a small tree of printed numbers, constants and formulas. It holds no
 * result, so the same tree gives the plain value, the range that rounding allows, the working and the effect of a slip.
 */
import { exactly, type Range, rangeThrough } from '../../math/range.js';
import type { Role } from '../../model/records.js';
import type { Value } from '../ledger/value.js';

export interface PrintedTerm {
  kind: 'printed';
  value: Value;
  /** The role in which it is used, where its label leaves that open. */
  role: Role;
}

export interface Constant {
  kind: 'constant';
  amount: number;
  /** Shown in place of the amount. */
  symbol?: string;
  /** Says that the document doesn't print it. */
  assumption?: string;
  /** What labs customarily use instead, each named as a convention. */
  customs?: Record<string, number>;
}

export interface Formula {
  kind: 'formula';
  /** Each input, and the unit in which the working shows it. */
  inputs: (readonly [Term, string?])[];
  /** From base units to a base unit. */
  compute: (...amounts: number[]) => number;
  show: (...inputs: string[]) => string;
  unit?: string;
  /** Its amount from the printed figures, once that has been worked out. */
  amount?: number;
  /** Customary departures from the formula, each named as a convention. */
  customs?: Record<string, (...amounts: number[]) => number>;
  /** Known mistakes in applying it, each named as a cause. */
  slips?: Record<string, (...amounts: number[]) => number>;
}

export type Term = PrintedTerm | Constant | Formula;

export const printed = (value: Value, role = value.role): PrintedTerm => ({ kind: 'printed', value, role });
export const constant = (amount: number, details: Omit<Constant, 'kind' | 'amount'> = {}): Constant => ({
  kind: 'constant',
  amount,
  ...details,
});
export function formula({ inputs, compute, show, unit, customs, slips }: Omit<Formula, 'kind' | 'amount'>): Formula {
  return { kind: 'formula', inputs, compute, show, unit, customs, slips, amount: undefined };
}

export const PI = constant(Math.PI, {
  symbol: 'π',
  customs: { 'π taken as 3.14': 3.14, 'π taken as 3.142': 3.142, 'π taken as 3.1416': 3.1416 },
});

export function nodesOf(term: Term, found: Term[] = []): Term[] {
  found.push(term);
  if (term.kind === 'formula') for (const [input] of term.inputs) nodesOf(input, found);
  return found;
}

export const leavesOf = (term: Term): Value[] =>
  nodesOf(term)
    .filter((node) => node.kind === 'printed')
    .map(({ value }) => value);

/** A number and all that it follows from, nearest first. */
export function upstreamOf(value: Value): Value[] {
  const found = new Set([value]);
  for (const { derivation } of found) for (const leaf of derivation ? leavesOf(derivation.term) : []) found.add(leaf);
  return [...found];
}

/** A copy with one node exchanged. */
export function replaced(term: Term, node: Term, replacement: Term): Term {
  if (term === node) return replacement;
  if (term.kind !== 'formula') return term;
  const inputs = term.inputs.map(([input, unit]) => [replaced(input, node, replacement), unit] as const);
  if (inputs.every(([input], index) => input === term.inputs[index]?.[0])) return term;
  const { compute, show, unit, customs, slips } = term;
  return formula({ inputs, compute, show, unit, customs, slips });
}

export function amountOf(term: Term, from: 'printed' | 'own' = 'printed'): number {
  if (term.kind !== 'formula') return term.kind === 'printed' ? term.value[from] : term.amount;
  if (from === 'own') return term.compute(...term.inputs.map(([input]) => amountOf(input, from)));
  return (term.amount ??= term.compute(...term.inputs.map(([input]) => amountOf(input))));
}

export function rangeOf(term: Term, from: 'range' | 'corrected' = 'range'): Range {
  if (term.kind !== 'formula') return term.kind === 'printed' ? term.value[from] : exactly(term.amount);
  const inputs = term.inputs.map(([input]) => rangeOf(input, from));
  return rangeThrough(term.compute, inputs);
}
