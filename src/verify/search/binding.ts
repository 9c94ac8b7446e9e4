/** A binding is one reading of a number: a formula, with printed numbers bound to its inputs. */
import type { Role } from '../../model/records.js';
import type { PowerKind } from '../../rf/tests.js';
import type { RuleId } from '../relations/catalogue.js';
import type { Relation } from '../relations/relation.js';
import type { Fit } from '../terms/fit.js';
import type { Term } from '../terms/term.js';

/** Where an input was found: in the number's own row or paragraph, once in the document, among several, or nowhere. */
export const PROVENANCES = ['own', 'only', 'choice', 'assumed'] as const;
export type Provenance = (typeof PROVENANCES)[number];

export const weakerOf = (a: Provenance, b: Provenance): Provenance =>
  PROVENANCES.indexOf(a) > PROVENANCES.indexOf(b) ? a : b;

/**
 * A cost says how far a reading strays from what the labels and the layout suggest. The costs of its parts add up.
 * They order the search and weigh a fit against chance; what proves an error is the gate's business.
 */
export const COST = {
  /** It only breaks a tie. */
  step: 0.01,
  /** A reading that costs less than this is plain: nothing speaks against it. */
  likely: 1,
  possible: 2,
  remote: 3,
  /** No search goes further. */
  budget: 3.6,
} as const;

/** Readings within this cost of the likeliest are as good as it. */
export const FIRST_RATE_MARGIN = 0.35;

/** What may stand for one input. */
export interface Choice {
  term: Term;
  cost: number;
  provenance: Provenance;
  /** A liberty that it takes, named as a convention. */
  liberty?: string;
  /** For a power: where it is taken. */
  powerKind?: PowerKind;
}

export interface Binding extends Choice {
  rule: RuleId;
  /** The role in which it takes the number. */
  role: Role;
  /** `stated`: the document prints the link, with an equals sign or brackets. `copy`: it repeats a figure. */
  link: 'stated' | 'relation' | 'copy';
  relation?: Relation;
  /** It explains the number if it fits, but the number is not expected to. */
  isOptional?: boolean;
}

export interface Match extends Fit {
  binding: Binding;
}

export const isPlain = ({ cost }: Choice): boolean => cost < COST.likely;
export const isExpected = (binding: Binding): boolean => isPlain(binding) && !binding.isOptional;
export const byCost = (a: Choice, b: Choice): number => a.cost - b.cost;
