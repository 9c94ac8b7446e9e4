/** Sets a radio's power against the threshold of an exemption. */
import { minBy } from '../../model/lists.js';
import type { Tag } from '../../model/records.js';
import * as cfr from '../../rf/exemptions.js';
import * as ised from '../../rf/ised.js';
import { applicableTest, POWER_TESTS, type PowerKind, type PowerTest, type PowerTestId } from '../../rf/tests.js';
import { thoseThatHold } from '../gate/gate.js';
import type { Uncertainty } from '../gate/reasons.js';
import { isUnlabelled } from '../ledger/roles.js';
import {
  hasTag,
  inDecibels,
  isFine,
  isInFamily,
  isRuleFigure,
  type Ledger,
  mentions,
  type Value,
} from '../ledger/value.js';
import { relationsGiving } from '../relations/index.js';
import type { Relation } from '../relations/relation.js';
import { bind } from '../search/bind.js';
import { isPlain } from '../search/binding.js';
import type { Scope, Source } from '../search/scope.js';
import { amountOf } from '../terms/term.js';
import { showPrinted } from '../terms/working.js';
import { type Change, compared, type Comparison, holds, THRESHOLD_METHOD } from './comparison.js';
import { agencyOf, relationOf, SAME_RESULT_SHARE, settingOf } from './limits.js';
import { formsOf, positionOf, radioOf } from './radio.js';

const KIND_NAMES: Record<PowerKind, string> = { conducted: 'conducted power', erp: 'ERP', eirp: 'EIRP' };

const CATEGORY_FACTORS = [cfr.EXTREMITY_FACTOR, ised.CONTROLLED_USE_FACTOR];

/** The test that each topic names, the most particular first. */
const TESTS_BY_TOPIC: readonly (readonly [string, PowerTestId])[] = [
  ['erp-threshold', 'erp-threshold'],
  ['pth', 'pth'],
  ['kdb-d01', 'exclusion-threshold'],
  ['ised', 'ised-table'],
  ['1-mw', 'one-milliwatt'],
];

export const namedTests = (ledger: Ledger): PowerTestId[] =>
  TESTS_BY_TOPIC.flatMap(([topic, test]) => (mentions(ledger, topic) ? [test] : []));

/** The rule's formula behind a threshold, even where that was checked as a printed equation. */
function relationBehind(threshold: Value, scope: Scope): Relation | undefined {
  const givesIt = (relation: Relation): boolean =>
    bind(relation, scope).some(({ term }) => Math.abs(amountOf(term, 'own') / threshold.own - 1) < SAME_RESULT_SHARE);
  return relationOf(threshold) ?? (threshold.derivation && relationsGiving(threshold.role).find(givesIt));
}

/** By the rule: the greatest of the powers that it counts, against its limit for the category. */
export function byPowerTest(
  used: PowerTestId | undefined,
  power: Value,
  threshold: Value | undefined,
  scope: Scope,
): Comparison {
  const { ledger, group } = scope;
  const limits = threshold ? [threshold] : [];
  const radio = radioOf([...limits, power], scope);
  const test = used && applicableTest(used, positionOf(radio));
  const rule: PowerTest | undefined = test && POWER_TESTS[test];
  const { category, isUnclear } = settingOf(threshold ?? power, limits, ledger);
  const forms = hasTag(power, 'greater') ? {} : formsOf(power, radio, scope);
  const counted = (change: Change): [PowerKind, number] => {
    const amounts = (rule?.powers ?? []).flatMap((kind): [PowerKind, number][] =>
      forms[kind] ? [[kind, forms[kind] * (kind === 'conducted' ? 1 : change.gain)]] : [],
    );
    const [kind, powerMw] = minBy(amounts, ([, amount]) => -amount) ?? [power.powerKind, power.own];
    return [kind, powerMw * change.power];
  };
  const isRuleKnown = !threshold || !!relationBehind(threshold, scope);
  const limitAt = (distanceMm?: number): number => {
    const byRule = isRuleKnown ? (rule?.limitMw(positionOf(radio, distanceMm), category) ?? NaN) : NaN;
    return Number.isFinite(byRule) ? byRule : (threshold?.own ?? NaN);
  };
  const [kind, powerMw] = counted({ power: 1, gain: 1 });
  const isOtherPower = powerMw > power.own * (1 + SAME_RESULT_SHARE);
  const isOtherLimit = !!threshold && limitAt() < threshold.printed * (1 - SAME_RESULT_SHARE);
  const reasons = [
    isOtherPower && `the ${KIND_NAMES[kind]} is the greater, and counts`,
    isOtherLimit &&
      (test === used
        ? `the printed ${showPrinted(threshold.quantity)} is not the limit for this frequency, distance and category`
        : `at this distance RSS-102 applies ${test === 'ised-table' ? 'its table of SAR exemptions' : 'its exemption by EIRP'}`),
  ];
  const agency = rule?.agency ?? agencyOf(threshold, ledger);
  return compared({
    method: THRESHOLD_METHOD,
    unit: 'mW',
    agency,
    citation: rule?.citation(positionOf(radio), category) ?? 'The exhibit’s own figures',
    group,
    radio,
    test,
    anchor: threshold ?? power,
    involved: [power, ...limits],
    printed: threshold && { value: power.printed, limit: threshold.printed },
    ownWith: (change) => ({ value: counted(change)[1], limit: limitAt(change.distanceMm) }),
    because: reasons.filter(Boolean).join(', and ') || undefined,
    uncertainties: thoseThatHold<Uncertainty>({
      'unclear-category': isUnclear,
      'unclear-power':
        isOtherPower &&
        (isUnlabelled(power) ||
          (!!radio.gain && hasTag(power, 'max') && !hasTag(power, 'power', 'conducted', 'tune-up', 'erp', 'eirp'))),
    }),
    fault: rule?.outOfRange?.(positionOf(radio)),
  });
}

/** The last power of a calculation is the one that it compares. */
function comparedPower(threshold: Value, test: PowerTestId | undefined, scope: Scope): Source | undefined {
  const isCandidate = (power: Value): boolean =>
    !hasTag(power, 'operand', 'target', 'min') &&
    (!!power.derivation ||
      !isUnlabelled(power) ||
      inDecibels(power) ||
      isInFamily(power) ||
      !!power.quantity.comparison);
  const powers = scope
    .sources('power', isCandidate)
    .filter(isPlain)
    .sort((a, b) => a.value.position - b.value.position);
  const kinds: readonly PowerKind[] = test ? POWER_TESTS[test].powers : [];
  const preferences: ((power: Value) => boolean)[] = [
    (power) => power.quantity.comparison?.with === threshold.quantity.id,
    (power) => hasTag(power, 'greater') && (hasTag(power, 'ised') === hasTag(threshold, 'ised') || !isInFamily(power)),
    (power) => kinds.length === 1 && kinds[0] !== 'conducted' && power.powerKind === kinds[0],
    (power) => power.position < threshold.position && (test !== 'pth' || power.powerKind !== 'eirp'),
    (power) => power.position < threshold.position,
  ];
  return (
    preferences.map((prefers) => powers.findLast(({ value }) => prefers(value))).find(Boolean) ??
    powers.at(isInFamily(threshold) ? -1 : 0)
  );
}

/** Labs cite either of these over the other's threshold, and a note says so. */
const CONFUSED_TESTS: readonly (PowerTestId | undefined)[] = ['pth', 'exclusion-threshold'];

/** The failure by the one test that the exhibit cites, where its threshold is no figure of that test and lets the power pass. */
function byCitedTest({ test, own, anchor, radio }: Comparison, power: Value, scope: Scope): Comparison | undefined {
  const [named, ...others] = namedTests(scope.ledger);
  const relation = relationBehind(anchor, scope);
  const isCited = !!relation && mentions(scope.ledger, ...(relation.topics ?? []));
  const isConfused =
    !!relation && [test, named].every((each) => CONFUSED_TESTS.includes(each)) && !isRuleFigure(anchor);
  if (!named || others.length > 0 || isCited || isConfused || !holds(own)) return undefined;
  const cited = byPowerTest(named, power, undefined, scope);
  if (cited.fault || !(cited.own.value > cited.own.limit)) return undefined;
  const because = `the printed ${showPrinted(anchor.quantity)} is no threshold of the test that the exhibit cites`;
  return { ...cited, radio, involved: [power, anchor], because, uncertainties: ['unclear-formula'] };
}

/** A round figure in prose may be the rule's own, quoted for another case. */
function isPaired(threshold: Value, power: Value): boolean {
  if (isInFamily(threshold)) return true;
  const followsPower = hasTag(threshold, 'bound') && threshold.position === power.position + 1;
  const isFarAfter =
    !isInFamily(power) && !power.quantity.comparison && !power.derivation && power.position > threshold.position;
  return (followsPower || hasTag(threshold, 'compared', 'derived', 'listed') || isFine(threshold)) && !isFarAfter;
}

/** A row that scales its threshold for limbs or workers may well mean the scaled one. */
function isScaledInRow(threshold: Value, { group, ledger }: Scope): boolean {
  const isScaled = ({ role, printed: other }: Value): boolean =>
    role === threshold.role &&
    CATEGORY_FACTORS.some(
      (factor) =>
        Math.abs(Math.max(other / threshold.printed, threshold.printed / other) / factor - 1) < SAME_RESULT_SHARE,
    );
  return isInFamily(threshold) && !mentions(ledger, 'head-worn') && group.values.some(isScaled);
}

export function thresholdComparisons(threshold: Value, scope: Scope): Comparison[] {
  const isEntry = hasTag(threshold, 'listed') && scope.group.isChannel;
  const isStated = isInFamily(threshold) || isEntry || !!threshold.derivation || hasTag(threshold, 'compared');
  const isOnGain = inDecibels(threshold) && !threshold.derivation;
  if (!isStated || isOnGain) return [];
  const named = namedTests(scope.ledger);
  const test =
    relationBehind(threshold, scope)?.test ??
    (named.length === 1 ? named[0] : named.find((each) => hasTag(threshold, each as Tag)));
  const power = comparedPower(threshold, test, scope)?.value;
  if (!power) return [];
  const comparison = byPowerTest(test, power, threshold, scope);
  const cited = byCitedTest(comparison, power, scope);
  if (cited) return [cited];
  const uncertainties = thoseThatHold<Uncertainty>({
    'unclear-pairing': !isPaired(threshold, power),
    'unclear-category': isScaledInRow(threshold, scope),
  });
  return [{ ...comparison, uncertainties: [...comparison.uncertainties, ...uncertainties] }];
}
