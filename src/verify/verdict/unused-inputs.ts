/** An exhibit may declare an input and then leave it out. Where that input would undo a pass, the pass is in doubt. */
import { minBy } from '../../model/lists.js';
import { densityRange } from '../../rf/tests.js';
import { isUnlabelled, RESULT_ROLES } from '../ledger/roles.js';
import { hasTag, inDecibels, type Ledger, type Value } from '../ledger/value.js';
import { factorTerm } from '../search/power-routes.js';
import { amountOf, upstreamOf } from '../terms/term.js';
import { showPrinted } from '../terms/working.js';
import { type Change, type Comparison, DENSITY_METHOD, holds } from './comparison.js';
import { SAME_RESULT_SHARE } from './limits.js';
import { isPeak, positionOf } from './radio.js';

interface InputKind {
  isOfKind(value: Value): boolean;
  /** The greater, the worse for the device. */
  severity(input: Value): number;
  /** Nothing, where the pass stands with this input too. */
  undo(input: Value, comparison: Comparison): Comparison | undefined;
}

function failingWith(
  change: Partial<Change>,
  name: string,
  input: Value,
  comparison: Comparison,
): Comparison | undefined {
  const own = comparison.ownWith({ power: 1, gain: 1, ...change });
  if (!(own.value > own.limit)) return undefined;
  const because = `that is with the ${name} of ${showPrinted(input.quantity)}, which the exhibit gives and does not use`;
  return { ...comparison, own, because, uncertainties: ['chosen-input', ...comparison.uncertainties] };
}

const HIGHER_GAIN: InputKind = {
  isOfKind: (value) => value.role === 'gain' && inDecibels(value),
  severity: ({ own }) => own,
  undo(input, comparison) {
    const { gain, upstream } = comparison.radio;
    if (!gain || !upstream.includes(gain)) return undefined;
    return failingWith({ gain: input.own / gain.own }, 'antenna gain', input, comparison);
  },
};

const allowsForTuneUp = (value: Value): boolean =>
  value.role === 'tolerance' ||
  (value.role === 'power' && hasTag(value, 'tune-up', 'max', 'declared') && !hasTag(value, 'measured'));

const TUNE_UP_TOLERANCE: InputKind = {
  isOfKind: (value) => value.role === 'tolerance' && hasTag(value, 'tune-up'),
  severity: (tolerance) => amountOf(factorTerm(tolerance)),
  undo(input, comparison) {
    if (comparison.radio.upstream.some(allowsForTuneUp)) return undefined;
    return failingWith({ power: amountOf(factorTerm(input)) }, 'tune-up tolerance', input, comparison);
  },
};

const SHORTER_DISTANCE: InputKind = {
  isOfKind: (value) => value.role === 'distance' && hasTag(value, 'listed'),
  severity: ({ own }) => -own,
  undo(distance, comparison) {
    // A portable device may be evaluated as if it stood at 20 cm.
    const radio = { ...comparison.radio, distance };
    const fault = comparison.method === DENSITY_METHOD ? densityRange(positionOf(radio)) : undefined;
    if (fault) return { ...comparison, radio, fault };
    return failingWith({ distanceMm: distance.own }, 'separation', distance, comparison);
  },
};

/** A peak may rightly stand above the average that is evaluated. */
const HIGHER_POWER: InputKind = {
  isOfKind: (value) =>
    value.role === 'power' && hasTag(value, 'listed') && hasTag(value, 'tune-up', 'max') && !isPeak(value),
  severity: ({ own }) => own,
  undo(input, comparison) {
    const alike = comparison.radio.upstream.filter(
      ({ role, powerKind }) => role === 'power' && powerKind === input.powerKind,
    );
    const highest = minBy(alike, ({ own }) => -own);
    if (!highest || hasTag(highest, 'average', 'averaged')) return undefined;
    return failingWith({ power: input.own / highest.own }, 'power', input, comparison);
  },
};

const isDeclared = (value: Value): boolean =>
  !value.derivation &&
  !value.quantity.aside &&
  !isUnlabelled(value) &&
  !hasTag(value, 'quoted', 'tabulated', 'bound', 'spacing', 'operand', 'rebuilt', 'unplaced');

/** The worst figure of its kind, if no result takes it, here or in another printing. */
function worstUnused(kind: InputKind, used: readonly Value[], { values }: Ledger): Value | undefined {
  const declared = values.filter((value) => kind.isOfKind(value) && isDeclared(value));
  const worst = minBy(declared, (value) => -kind.severity(value));
  const isTaken = ({ role, own }: Value): boolean =>
    role === worst?.role && Math.abs(own / worst.own - 1) <= SAME_RESULT_SHARE;
  return used.some(isTaken) ? undefined : worst;
}

export function withUnusedInputs(comparisons: readonly Comparison[], ledger: Ledger): Comparison[] {
  const used = [
    ...ledger.values.filter(({ role, derivation }) => derivation && RESULT_ROLES.has(role)).flatMap(upstreamOf),
    ...comparisons.flatMap(({ radio }) => radio.upstream),
  ];
  const unused = [HIGHER_GAIN, TUNE_UP_TOLERANCE, SHORTER_DISTANCE, HIGHER_POWER].flatMap((kind) => {
    const input = worstUnused(kind, used, ledger);
    return input ? [{ kind, input }] : [];
  });
  return comparisons.map((comparison) => {
    // A result that is already wrong or over its limit has its own finding.
    if (!holds(comparison.own) || comparison.involved.some(({ roots }) => roots.size > 0)) return comparison;
    return unused.map(({ kind, input }) => kind.undo(input, comparison)).find(Boolean) ?? comparison;
  });
}
