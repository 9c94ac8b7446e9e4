/** Weighs the exhibit's verdicts against its own numbers, and against the corrected ones. */
import { overlaps } from '../math/range.js';
import { groupBy } from '../model/lists.js';
import type { Claim } from '../model/records.js';
import type { Objection, RuleInfo } from '../model/result.js';
import { isDoubtfullyRead } from './checks.js';
import { type Comparison, holds, THRESHOLD_METHOD } from './comparisons.js';
import { hasTag, isInTable, type Ledger, rangeAround, type Value } from './ledger.js';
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

/** An excess of half a per cent may come from digits that the exhibit doesn't print. */
const HAIRSBREADTH = 1.005;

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
    method === THRESHOLD_METHOD
      ? 'power'
      : involved[0] && printed
        ? nameOf(involved[0])
        : method.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase());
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

/** The verdict that speaks for a comparison. A closing pass doesn't cover a result that is said to be above its limit. */
function claimFor(comparison: Comparison, conclusion: Claim | undefined): Claim | undefined {
  const saysAbove = comparison.involved[0]?.quantity.comparison?.sign === '>';
  return rowClaim(comparison) ?? (conclusion?.passes && !saysAbove ? conclusion : undefined);
}

/** Without a printed result or a stated pair of power and threshold, which numbers go together is rfaudit's guess. */
function isExhibitsOwn({ printed, anchor, method }: Comparison, printsAnyResult: boolean): boolean {
  if (!printed) return !printsAnyResult;
  if (isInTable(anchor)) return true;
  const isPlaced = anchor.derivation !== undefined || anchor.quantity.comparison !== undefined;
  return isPlaced && (method !== THRESHOLD_METHOD || hasTag(anchor, 'derived', 'listed'));
}

/** Whether a failure could be owed to rounding, to OCR, or to columns that were put together wrongly. */
function isDoubtful({ printed, own, exclusion, involved, anchor }: Comparison): boolean {
  const isHairsbreadth = !!printed && holds(printed) && !exclusion && own.value < own.limit * HAIRSBREADTH;
  const isUnconfirmed = (value: Value): boolean => hasTag(value, 'rebuilt') && !value.derivation;
  const mayBeMisplaced = [anchor, ...involved.slice(0, 1)].some(isUnconfirmed);
  return isHairsbreadth || mayBeMisplaced || involved.some(isDoubtfullyRead);
}

export function weigh(ledger: Ledger, comparisons: readonly Comparison[], conclusion: Claim | undefined): Weighing {
  const decisive = new Set<Value>();
  const objections = falseComparisons(ledger);
  const objectedTexts = new Set(objections.map(({ stated }) => stated.text));
  const objected = new Set(
    ledger.values.flatMap(({ quantity, groups }) => (objectedTexts.has(quantity.text) ? groups : [])),
  );
  const byGroup = groupBy(comparisons, ({ group }) => group);
  const printsAnyResult = comparisons.some(({ printed }) => printed);

  for (const comparison of comparisons) {
    const { printed, own, involved, group } = comparison;
    const claim = claimFor(comparison, conclusion);
    const passesAsPrinted = holds(printed ?? own);
    const saysPass = claim?.passes ?? passesAsPrinted;
    if (saysPass === holds(own) || hasOtherWayOut(comparison, byGroup.get(group) ?? [])) continue;
    const roots = involved.flatMap((value) => [...value.roots]);
    if (roots.length > 0 && passesAsPrinted === saysPass) {
      for (const root of roots) decisive.add(root);
    } else if (
      claim?.passes &&
      !objected.has(group) &&
      isExhibitsOwn(comparison, printsAnyResult) &&
      !isDoubtful(comparison)
    ) {
      objections.push(objectionTo(claim, comparison));
      objected.add(group);
    }
  }
  return { decisive, objections };
}
