/** rfaudit's own result where the exhibit prints none, by the method that the document names. */
import type { ChannelRecord } from '../../model/records.js';
import * as d01 from '../../rf/kdb-d01.js';
import { MOBILE_DISTANCE_MM } from '../../rf/mpe.js';
import { exclusionLimit, exclusionValueRange, EXPOSURE_LIMITS } from '../../rf/tests.js';
import { isUnlabelled } from '../ledger/roles.js';
import { type Group, hasTag, inDecibels, type Ledger, mentions, type Value } from '../ledger/value.js';
import { relationsGiving } from '../relations/index.js';
import { bind } from '../search/bind.js';
import { byCost, COST, isPlain } from '../search/binding.js';
import { Scope } from '../search/scope.js';
import { amountOf, leavesOf } from '../terms/term.js';
import {
  type Change,
  compared,
  type Comparison,
  DENSITY_METHOD,
  EXCLUSION_METHOD,
  holds,
  methodUnder,
  type Pair,
} from './comparison.js';
import { agencyOf, settingOf } from './limits.js';
import { positionOf, type Radio, radioOf } from './radio.js';
import { D01_CITATION, farFieldFactor } from './results.js';
import { byPowerTest, namedTests } from './thresholds.js';

function byDensity(power: Value, scope: Scope): Comparison | undefined {
  const binding = relationsGiving('density')
    .flatMap((relation) => (relation.rule === 'power-density' && !relation.isOptional ? bind(relation, scope) : []))
    .sort(byCost)[0];
  if (!binding) return undefined;
  const involved = leavesOf(binding.term);
  const radio = radioOf(involved, scope);
  const agency = agencyOf(undefined, scope.ledger);
  const { citation, densityMwCm2: limitAt } = EXPOSURE_LIMITS[agency];
  const limit = limitAt(positionOf(radio).frequencyMhz, settingOf(power, [], scope.ledger).category.population);
  const ownWith = (change: Change): Pair => ({
    value: amountOf(binding.term, 'own') * farFieldFactor(change, radio),
    limit,
  });
  const comparison = compared({
    method: methodUnder(agency, DENSITY_METHOD),
    unit: 'mW/cm²',
    agency,
    citation,
    group: scope.group,
    radio,
    anchor: power,
    involved,
    ownWith,
  });
  const isGuessed = !isPlain(binding) || binding.provenance === 'assumed';
  return isGuessed
    ? { ...comparison, uncertainties: [isPlain(binding) ? 'assumed-input' : 'chosen-input'] }
    : comparison;
}

function byExclusionValue(power: Value, radio: Radio, scope: Scope): Comparison {
  const { frequencyMhz, distanceMm = d01.MIN_DISTANCE_MM } = positionOf(radio);
  const limit = exclusionLimit(settingOf(power, [], scope.ledger).category);
  return compared({
    method: EXCLUSION_METHOD,
    unit: undefined,
    agency: 'fcc',
    citation: D01_CITATION,
    group: scope.group,
    radio,
    anchor: power,
    involved: [power],
    exclusion: { powerMw: power.own, distanceMm, frequencyMhz },
    ownWith: (change) => ({
      value: d01.exclusionValueByRule(power.own * change.power, change.distanceMm ?? distanceMm, frequencyMhz),
      limit,
    }),
    uncertainties: radio.distance ? [] : ['assumed-input'],
  });
}

/** The tune-up maximum if there is one, and otherwise the last power that the channel names. */
function lastPowerOf({ values }: Group): Value | undefined {
  // A figure in mW that nothing names may be a threshold.
  const isNamed = (power: Value): boolean => !!power.derivation || !isUnlabelled(power) || inDecibels(power);
  return values.findLast((value) => value.role === 'power' && isNamed(value) && !hasTag(value, 'operand', 'min'));
}

function unprintedComparison(group: Group, ledger: Ledger): Comparison | undefined {
  const power = lastPowerOf(group);
  if (!power) return undefined;
  // Seen from the end of its group, the power is one of its own inputs.
  const scope = new Scope(ledger, { ...power, position: group.values.at(-1)?.position ?? 0 }, group, COST.possible);
  const radio = radioOf([power], scope);
  const position = positionOf(radio);
  const isMobile = (position.distanceMm ?? Infinity) >= MOBILE_DISTANCE_MM;
  const attempts = namedTests(ledger).map((test) =>
    test === 'exclusion-threshold' && !exclusionValueRange(position) && (radio.distance || !mentions(ledger, 'mpe'))
      ? byExclusionValue(power, radio, scope)
      : byPowerTest(test, power, undefined, scope),
  );
  // The "MPE-based" exemption is no evaluation of power density.
  const namesDensity = mentions(ledger, mentions(ledger, 'erp-threshold') ? 'density' : 'mpe');
  const byMpe = isMobile && namesDensity ? byDensity(power, scope) : undefined;
  const usable = [...(byMpe ? [byMpe] : []), ...attempts].filter(
    ({ own, fault }) => !fault && Number.isFinite(own.value + own.limit),
  );
  const ofFcc = usable.filter(({ agency }) => agency === usable[0]?.agency);
  // Any one exemption suffices.
  return ofFcc.find(({ own }) => holds(own)) ?? ofFcc[0];
}

/** For the channels that have no comparison of the exhibit's own, and that lead to none. */
export function unprintedComparisons(
  ledger: Ledger,
  stated: readonly Comparison[],
  hasConclusion: boolean,
): Comparison[] {
  const assessed = assessedRecords(stated);
  const hasOwnResult = ({ siblings }: Group): boolean =>
    siblings.some(({ values }) =>
      values.some(({ role, derivation }) => derivation && (role === 'safe-distance' || role === 'max-gain')),
    );
  const lastGroups = ledger.groups.filter(
    (group) =>
      group.isChannel && group === group.siblings.at(-1) && !assessed.has(group.record) && !hasOwnResult(group),
  );
  const givesSafeDistance = ledger.values.some(({ role, derivation }) => derivation && role === 'safe-distance');
  // To fail at a distance that rfaudit guessed says nothing against an exhibit that claims no pass, or works out its own distance.
  const isIdle = ({ method, own, uncertainties, group }: Comparison): boolean =>
    method.startsWith(DENSITY_METHOD) &&
    uncertainties.length > 0 &&
    !holds(own) &&
    (givesSafeDistance || !(hasConclusion || group.record.claims.length > 0));
  return lastGroups.flatMap((group) => unprintedComparison(group, ledger) ?? []).filter((each) => !isIdle(each));
}

export const assessedRecords = (comparisons: readonly Comparison[]): Set<ChannelRecord | undefined> =>
  new Set(comparisons.flatMap(({ group, involved }) => [group.record, involved[0]?.groups[0]?.record]));
