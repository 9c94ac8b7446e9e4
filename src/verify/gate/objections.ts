/** Takes each claim that the figures don't bear out through the gate: it ends as an objection, or as a doubt. */
import { formatNumber, roundTo } from '../../math/number.js';
import { isSame } from '../../math/range.js';
import { fromBase } from '../../math/units.js';
import { placeOnly } from '../../model/page.js';
import type { Check, Objection } from '../../model/result.js';
import { type RangeFault, testThatApplies } from '../../rf/tests.js';
import { addressOf, channelOf, labelled, nameOf } from '../ledger/names.js';
import { isUnlabelled } from '../ledger/roles.js';
import {
  type Group,
  hasTag,
  inDecibels,
  isFine,
  isInFamily,
  isRuleFigure,
  type Ledger,
  type Value,
} from '../ledger/value.js';
import { showAmount, showPrinted } from '../terms/working.js';
import { type Comparison, holds, type Pair, THRESHOLD_METHOD } from '../verdict/comparison.js';
import { positionOf } from '../verdict/radio.js';
import type { Failure, Weighing } from '../verdict/weigh.js';
import { asDoubt, checkOn } from './checks.js';
import { type Evidence, gate, isUnsurelyRead, thoseThatHold } from './gate.js';
import type { Uncertainty } from './reasons.js';

export interface Challenges {
  objections: Objection[];
  /** For each number, the doubt about a verdict that is put on it. */
  doubts: Map<Value, Check>;
}

function marginOf({ value, limit }: Pair): string {
  const overDb = 10 * Math.log10(value / limit);
  return `${formatNumber(Math.abs(overDb), 2)} dB ${overDb > 0 ? 'over' : 'under'}`;
}

/** The printed figures speak where they fail by themselves, and otherwise rfaudit's own. */
function pairToShow({ printed: asPrinted, own, because, exclusion }: Comparison): Pair {
  return asPrinted && !holds(asPrinted) && !exclusion && (holds(own) || !because) ? asPrinted : own;
}

/** "the power density for LTE at 777 MHz is 1.2 mW/cm² against a limit of 0.518 mW/cm², 3.6 dB over". */
export function resultInWords(comparison: Comparison): string {
  const { method, unit, group, because, exclusion, anchor } = comparison;
  const pair = pairToShow(comparison);
  const subject =
    method === THRESHOLD_METHOD ? 'power' : method.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase());
  const channel = channelOf(group) ? ` for ${channelOf(group)}` : '';
  const shown = (amount: number): string => (exclusion ? amount.toFixed(1) : showAmount(amount, unit, 4));
  const rounding = exclusion ? ', rounded as the rule requires,' : '';
  const against =
    anchor.role === 'safe-distance'
      ? `a stated separation of ${shown(pair.limit)}`
      : `a limit of ${shown(pair.limit)}, ${marginOf(pair)}`;
  return `the ${subject}${channel}${rounding} is ${shown(pair.value)} against ${against}${because ? `: ${because}` : ''}`;
}

/** A sentence may quote a threshold of the rules in the words that would give the device's power. */
function mayBeQuoted({ printed: asPrinted, involved: [power] }: Comparison): boolean {
  if (asPrinted || !power || power.derivation) return false;
  return isRuleFigure(power) && !isInFamily(power) && !hasTag(power, 'listed') && !inDecibels(power);
}

function evidenceOnFailure(
  { comparison, claim }: Failure,
  printsAnyResult: boolean,
  isInDoubt: (value: Value) => boolean,
): Evidence {
  const { printed: asPrinted, involved, anchor, radio, uncertainties } = comparison;
  const isUnconfirmed = (value: Value): boolean =>
    !value.derivation && (!isUnlabelled(value) ? hasTag(value, 'rebuilt') : !inDecibels(value));
  const [subject = anchor] = involved;
  // Neither arithmetic nor a limit beside it shows that this is a result.
  const isLoose =
    !!asPrinted &&
    !subject.derivation &&
    involved.length === 1 &&
    !(subject.role === 'field-strength' && isFine(subject) && !isRuleFigure(subject));
  const isRoleGuessed = isUnlabelled(anchor) && anchor.role !== anchor.quantity.role;
  const provenances = radio.upstream.map(({ derivation }) => derivation?.provenance);
  const failsAsPrinted = !!asPrinted && !holds(asPrinted);
  return {
    bars: [
      ...uncertainties,
      ...thoseThatHold<Uncertainty>({
        'unsure-reading': involved.some(isUnsurelyRead),
        'no-claim': !claim,
        'rebuilt-columns': [anchor, subject].some((value) => isUnconfirmed(value) && hasTag(value, 'rebuilt')),
        'unnamed-number':
          ([anchor, subject].some(isUnconfirmed) || isLoose || isRoleGuessed || mayBeQuoted(comparison)) &&
          !subject.quantity.comparison,
        'unclear-pairing': asPrinted
          ? !(isInFamily(anchor) && comparison.group.isChannel) &&
            !anchor.derivation &&
            !subject.quantity.comparison &&
            !hasTag(anchor, 'listed')
          : printsAnyResult && !comparison.because,
        'unclear-formula': radio.upstream.some(isInDoubt),
        'chosen-input': !failsAsPrinted && provenances.includes('choice') && !comparison.because,
      }),
    ],
    proofs: failsAsPrinted ? [] : ['rule'],
    openings: [],
  };
}

function doubtOn(
  value: Value,
  comparison: Comparison,
  uncertainty: Uncertainty,
  details: Pick<Check, 'message' | 'expected' | 'working' | 'rule'>,
): Check {
  const inputs = [
    ...new Set([
      ...comparison.involved,
      ...[comparison.radio.frequency, comparison.radio.distance].flatMap((each) => each ?? []),
    ]),
  ];
  return {
    ...checkOn(value, details.rule),
    ...asDoubt(uncertainty),
    ...details,
    questionsVerdict: true,
    citation: comparison.citation,
    inputs: inputs.map(labelled),
  };
}

function doubtOfFailure(comparison: Comparison, uncertainty: Uncertainty): [Value, Check] {
  const {
    involved: [result = comparison.anchor, limit],
    unit,
  } = comparison;
  const pair = pairToShow(comparison);
  const isOnLimit =
    !!limit && (uncertainty === 'unclear-category' || !limit.derivation || limit.derivation.rule === 'fixed-limit');
  const subject = isOnLimit ? limit : result;
  const expected = fromBase(isOnLimit ? pair.limit : pair.value, subject.quantity.unit);
  const message = `Does this pass? By rfaudit’s reading, ${resultInWords(comparison)}.`;
  const working = `${showAmount(pair.value, unit, 4)} against ${showAmount(pair.limit, unit, 4)}`;
  return [subject, doubtOn(subject, comparison, uncertainty, { rule: 'conclusion', message, expected, working })];
}

function doubtOfRange(comparison: Comparison): [Value, Check] {
  const { radio, agency, anchor } = comparison;
  const { input, edge, range: rangeOfTest } = comparison.fault as RangeFault;
  const subject = (input === 'result' ? undefined : radio[input]) ?? anchor;
  const instead =
    input === 'result' ? 'Pth, the ERP threshold or an evaluation' : testThatApplies(positionOf(radio), agency);
  const message = `Does the test apply at ${showPrinted(subject.quantity)}? By its rule, ${rangeOfTest}. This radio can be judged by ${instead}.`;
  const working = `the test’s range ends at ${showAmount(edge, subject.quantity.unit, 3)}`;
  return [
    subject,
    doubtOn(subject, comparison, 'outside-range', {
      rule: 'outside-range',
      message,
      expected: fromBase(edge, subject.quantity.unit),
      working,
    }),
  ];
}

/** "0.3 < 0.25". */
function falseComparisons({ values, byId }: Ledger): [Value, Value, string][] {
  return values.flatMap((value): [Value, Value, string][] => {
    const { sign, with: limitId = '' } = value.quantity.comparison ?? {};
    const limit = byId.get(limitId);
    if (!limit || value.roots.size + limit.roots.size > 0 || hasTag(value, 'quoted')) return [];
    const isRoundedToLimit = value.role === 'exclusion-value' && roundTo(value.printed, 1) <= limit.printed;
    const isTrue = sign === '<' ? value.printed < limit.printed || isRoundedToLimit : value.printed > limit.printed;
    if (isTrue || isSame(value.printed, limit.printed)) return [];
    return [
      [
        value,
        limit,
        `${nameOf(value)} of ${showPrinted(value.quantity)} is said to be ${sign === '<' ? 'below' : 'above'} ${showPrinted(limit.quantity)}`,
      ],
    ];
  });
}

export function challenge(
  ledger: Ledger,
  { failures, strays }: Weighing,
  printsAnyResult: boolean,
  isInDoubt: (value: Value) => boolean,
): Challenges {
  const objections: Objection[] = [];
  const doubts = new Map(strays.map(doubtOfRange));
  const challenged = new Set<Group | undefined>();
  for (const [value, limit, statement] of falseComparisons(ledger)) {
    const bars = thoseThatHold<Uncertainty>({
      'unsure-reading': [value, limit].some(isUnsurelyRead),
      'unnamed-number': value.role === 'other',
    });
    const { proof, uncertainty } = gate({ bars, proofs: ['equation'], openings: [] });
    const inputs = [value, limit].map(labelled);
    if (proof)
      objections.push({
        rule: 'printed-comparison',
        stated: addressOf(value.quantity),
        message: `The ${statement}, and is not.`,
        inputs,
        proof,
      });
    else
      doubts.set(value, {
        ...checkOn(value, 'printed-comparison'),
        ...asDoubt(uncertainty),
        message: `The ${statement}. Is it?`,
        expected: fromBase(limit.printed, value.quantity.unit),
        working: `${showPrinted(value.quantity)} against ${showPrinted(limit.quantity)}`,
        inputs,
      });
    challenged.add(value.groups[0]);
  }
  const rulings = failures.map((failure) => ({
    ...failure,
    ...gate(evidenceOnFailure(failure, printsAnyResult, isInDoubt)),
  }));
  for (const { comparison, claim, proof, uncertainty } of rulings.toSorted(
    (a, b) => Number(!a.proof) - Number(!b.proof),
  )) {
    if (challenged.has(comparison.group)) continue;
    challenged.add(comparison.group);
    if (uncertainty) doubts.set(...doubtOfFailure(comparison, uncertainty));
    else if (claim) {
      const message = `The exhibit says that this passes, but ${resultInWords(comparison)}.`;
      objections.push({
        rule: 'conclusion',
        stated: { text: claim.text, ...placeOnly(claim) },
        message,
        inputs: comparison.involved.map(labelled),
        proof,
        citation: comparison.citation,
      });
    }
  }
  return { objections, doubts };
}
