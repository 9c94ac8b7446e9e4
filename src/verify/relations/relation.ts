/** A relation says how one kind of number follows from others. It finds no inputs, and grades no certainty. */
import type { Role, Tag } from '../../model/records.js';
import type { Agency, PowerKind, PowerTestId } from '../../rf/tests.js';
import type { Constant } from '../terms/term.js';
import type { RuleId } from './catalogue.js';

export type Compute = (...amounts: number[]) => number;

/** What an exhibit must claim before a relation is the right one for it. */
export type Premise = 'occupational' | 'extremity' | 'issue-5' | 'issue-6' | Agency;

export interface Input {
  role: Role;
  /** The unit in which the working shows it. */
  shownIn?: string;
  /** For a power: where it is taken. The search applies the corrections that lead there. */
  kind?: PowerKind | 'port' | 'result';
  /** For a frequency: the end of a band that is least favourable, and so the likelier. */
  edge?: 'low' | 'high';
  /** The amounts that make sense, for one that stands outside the result's own group. */
  within?: readonly [low: number, high: number];
  /** The units or tags that it must have. */
  units?: readonly string[];
  tags?: readonly Tag[];
  /** What holds by custom where the document gives none. */
  assumed?: Constant;
  /** It is expected in the result's own group or record. */
  isOwn?: boolean;
  /** Where it isn't printed, the relations that give its role may work it out. */
  isDerivable?: boolean;
  /** It stands for a list, such as the terms of a sum, and is the last input. */
  several?: readonly Role[];
}

export interface Relation {
  /** The rule under which its checks are reported. */
  rule: RuleId;
  result: Role;
  /** The result must have one of these units, or `undefined` for none. */
  resultUnits?: readonly (string | undefined)[];
  /** Labels that call for this relation. For a result with none of them it is a mere possibility. */
  calledFor?: readonly Tag[];
  /** Labels that it can't go with. */
  ruledOutBy?: readonly Tag[];
  /** It repeats one of its inputs, so that it would fit too easily if those could be far-fetched. */
  takesPlainInputs?: boolean;
  /** A document that uses it usually names one of these topics. */
  topics?: readonly string[];
  /** It is rare, and unlikely wherever none of its topics is named. */
  isRare?: boolean;
  premises?: readonly Premise[];
  /** It explains a number that fits it, but no number is expected to. */
  isOptional?: boolean;
  /** It is optional only where the printed result, given these inputs, may be the lab's own choice. */
  isOptionalFor?: (result: number, ...amounts: number[]) => boolean;
  inputs: readonly (Input | Constant)[];
  /** From base units to a base unit, and NaN outside its range. */
  compute: Compute;
  /** The formula, given each input as text and as an amount. */
  show: (inputs: string[], amounts: number[]) => string;
  unit?: string;
  /** Customary departures from the formula, each named as a convention. */
  customs?: Record<string, Compute>;
  /** Known mistakes in applying it, each named as a cause. */
  slips?: Record<string, Compute>;
  /** For a threshold: the test that it belongs to. */
  test?: PowerTestId;
  citation?: string;
  /** What the formula rests on that was not checked against its source, at these amounts. */
  caveat?: (...amounts: number[]) => string | undefined;
}
