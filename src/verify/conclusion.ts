/** Weighs the exhibit's verdicts against its own numbers, and against the corrected ones. */
import { overlaps } from '../math/range.js';
import type { Claim } from '../model/records.js';
import type { Objection, RuleInfo } from '../model/result.js';
import { isDoubtfullyRead } from './checks.js';
import { type Comparison, holds, THRESHOLD_METHOD } from './comparisons.js';
import { type Group, hasTag, isInTable, type Ledger, rangeAround, type Value } from './ledger.js';
import { addressOf, channelOf, labelled, nameOf } from './names.js';
import { showAmount, showPrinted } from './working.js';

export const CONCLUSION_RULES: readonly RuleInfo[] = [
  {
    id: 'conclusion',
    title: 'The verdict follows from the results',
    description:
      'Each result is set against its limit, as printed and again from the base inputs by the rule. A pass or an exemption that a result contradicts is a discrepancy, even where all the arithmetic is right. An exhibit that rightly asks for a SAR test is consistent.',
    citation: 'KDB 447498 D01 v06, 4.3; 47 CFR 1.1307(b)(3) and 1.1310',
  },
  {
    id: 'printed-comparison',
    title: 'A printed comparison is true',
    description: 'Where an exhibit prints that a result is below or above a limit, it must be.',
    citation: 'The exhibit’s own figures',
  },
];

export interface Weighing {
  /** Wrong numbers whose correction reverses a verdict. */
  decisive: Set<Value>;
  objections: Objection[];
}

const columnOf = (series = ''): number => Number(series.split('.')[1]);

/** The verdict in the same row: the first after the result, or else the last before it. */
function rowClaim({ anchor, group }: Comparison): Claim | undefined {
  const claims = group.table ? group.record.claims.filter(({ series }) => series?.startsWith(`${group.table}.`)) : [];
  return claims.find(({ series }) => columnOf(series) > columnOf(anchor.quantity.series)) ?? claims.at(-1);
}

/** Any one exemption suffices, so a threshold that is missed counts only where no other of that agency is met. */
function hasOtherWayOut(failed: Comparison, all: readonly Comparison[]): boolean {
  const isAlternative = (other: Comparison): boolean =>
    other.method === THRESHOLD_METHOD &&
    (other.anchor.derivation?.rule === 'ised-exemption') === (failed.anchor.derivation?.rule === 'ised-exemption') &&
    (other.involved[0] === failed.involved[0] || other.anchor.derivation?.rule !== failed.anchor.derivation?.rule) &&
    other.anchor.quantity.conditions?.join() === failed.anchor.quantity.conditions?.join();
  return (
    failed.method === THRESHOLD_METHOD &&
    all.some((other) => other !== failed && isAlternative(other) && holds(other.own))
  );
}

function objectionTo(claim: Claim, { printed, own, method, unit, involved, group, exclusion }: Comparison): Objection {
  const pair = printed && !holds(printed) ? printed : own;
  const channel = channelOf(group) ? ` for ${channelOf(group)}` : '';
  const basis = pair === printed ? '' : exclusion ? ', rounded as the rule requires,' : ', by the rule,';
  const subject =
    method === THRESHOLD_METHOD ? 'power' : involved[0] && printed ? nameOf(involved[0]) : method.toLowerCase();
  const message = `The exhibit passes this, but the ${subject}${channel}${basis} is ${showAmount(pair.value, unit, 4)} against a limit of ${showAmount(pair.limit, unit, 4)}.`;
  const { text, page, box, line, column } = claim;
  return { rule: 'conclusion', stated: { text, page, box, line, column }, message, inputs: involved.map(labelled) };
}

function falseComparisons({ values, byId }: Ledger): Objection[] {
  return values.flatMap((value) => {
    const { sign, with: limitId } = value.quantity.comparison ?? {};
    const limit = byId.get(limitId ?? '');
    if (!limit || [value, limit].some(isDoubtfullyRead) || value.roots.size + limit.roots.size > 0) return [];
    const isRoundedToLimit = value.role === 'exclusion-value' && Math.round(value.printed * 10) / 10 <= limit.printed;
    const isTrue = sign === '<' ? value.printed < limit.printed || isRoundedToLimit : value.printed > limit.printed;
    if (isTrue || overlaps(rangeAround(value, 0, 0), rangeAround(limit, 0, 0))) return [];
    const message = `The ${nameOf(value)} of ${showPrinted(value.quantity)} is said to be ${sign === '<' ? 'below' : 'above'} ${showPrinted(limit.quantity)}, and is not.`;
    return [{ rule: 'printed-comparison', stated: addressOf(value), message, inputs: [value, limit].map(labelled) }];
  });
}

export function weigh(ledger: Ledger, comparisons: readonly Comparison[], conclusion: Claim | undefined): Weighing {
  const decisive = new Set<Value>();
  const objections = falseComparisons(ledger);
  const objected = new Set(
    ledger.values
      .filter(({ quantity }) => objections.some(({ stated }) => stated.text === quantity.text))
      .flatMap(({ groups }) => groups),
  );
  const byGroup = new Map<Group, Comparison[]>();
  for (const comparison of comparisons)
    (byGroup.get(comparison.group) ?? byGroup.set(comparison.group, []).get(comparison.group))?.push(comparison);

  for (const comparison of comparisons) {
    const { printed, own, involved, group, anchor } = comparison;
    const saysAbove = involved[0]?.quantity.comparison?.sign === '>';
    const claim = rowClaim(comparison) ?? (conclusion?.passes && !saysAbove ? conclusion : undefined);
    const saysPass = claim?.passes ?? holds(printed ?? own);
    if (saysPass === holds(own) && (!saysPass || holds(printed ?? own))) continue;
    if (hasOtherWayOut(comparison, byGroup.get(group) ?? [])) continue;
    const roots = involved.flatMap((value) => [...value.roots]);
    const isReversed = roots.length > 0 && saysPass !== holds(own) && holds(printed ?? own) === saysPass;
    if (isReversed) for (const root of roots) decisive.add(root);
    // Without a printed result or a stated pair of power and threshold, which numbers go together is rfaudit's guess.
    const isSure = isInTable(anchor) || anchor.derivation !== undefined || anchor.quantity.comparison !== undefined;
    const isStated = printed
      ? isSure && (comparison.method !== THRESHOLD_METHOD || isInTable(anchor) || hasTag(anchor, 'derived', 'listed'))
      : !comparisons.some((other) => other.printed);
    const isHairsbreadth = printed && holds(printed) && !comparison.exclusion && own.value < own.limit * 1.005;
    const isUnsupported =
      claim?.passes && !holds(own) && !isReversed && isStated && !isHairsbreadth && !involved.some(isDoubtfullyRead);
    if (isUnsupported && !objected.has(group)) {
      objections.push(objectionTo(claim, comparison));
      objected.add(group);
    }
  }
  return { decisive, objections };
}
