/** A result is set against its limit twice: as the exhibit prints them, and from base inputs by the rule. */
import { type Agency, EXPOSURE_LIMITS, type PowerTestId, type RangeFault } from '../../rf/tests.js';
import type { Uncertainty } from '../gate/reasons.js';
import type { Group, Value } from '../ledger/value.js';
import type { Radio } from './radio.js';

export interface Pair {
  value: number;
  limit: number;
}

/** Other inputs than the exhibit's: its power and its gain times these factors, at this distance. */
export interface Change {
  power: number;
  gain: number;
  distanceMm?: number;
}

export interface Comparison {
  method: string;
  unit: string | undefined;
  agency: Agency;
  citation: string;
  group: Group;
  radio: Radio;
  /** The number whose row or sentence the verdict belongs to. */
  anchor: Value;
  /** The result or power first, then the limits printed for it. */
  involved: Value[];
  /** Absent where the exhibit prints no result, and the comparison is rfaudit's alone. */
  printed?: Pair;
  own: Pair;
  /** The same with other inputs. */
  ownWith(change: Change): Pair;
  /** For a power against a threshold. */
  test?: PowerTestId;
  /** Why rfaudit's figures are not the exhibit's, as a clause. */
  because?: string;
  /** What would stand in the way of an objection. */
  uncertainties: Uncertainty[];
  fault?: RangeFault;
  /** The inputs of an exclusion value, for the notes on method. */
  exclusion?: { powerMw: number; distanceMm: number; frequencyMhz: number };
}

export const EXCLUSION_METHOD = 'SAR test exclusion value';
export const DENSITY_METHOD = 'Power density';
export const THRESHOLD_METHOD = 'Power against its threshold';

export const holds = ({ value, limit }: Pair): boolean => value <= limit * (1 + 1e-9);

export const methodUnder = (agency: Agency, method: string): string =>
  agency === 'fcc' ? method : `${method} (${EXPOSURE_LIMITS[agency].name})`;

/** Works out rfaudit's own pair, with whatever the exhibit's power falls short by. */
export function compared(
  details: Omit<Comparison, 'own' | 'uncertainties'> & { uncertainties?: Uncertainty[] },
): Comparison {
  const {
    radio: { shortfall },
    ownWith,
    because,
    uncertainties = [],
  } = details;
  const asGiven = ownWith({ power: 1, gain: 1 });
  const own = shortfall ? ownWith({ power: shortfall.factor, gain: 1 }) : asGiven;
  if (!shortfall || holds(own) === holds(asGiven))
    return { ...details, uncertainties, own: shortfall?.uncertainty ? asGiven : own };
  return {
    ...details,
    own,
    because: [because, shortfall.clause].filter(Boolean).join(', and '),
    uncertainties: [...uncertainties, ...(shortfall.uncertainty ? [shortfall.uncertainty] : [])],
  };
}
