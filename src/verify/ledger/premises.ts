/** What an exhibit claims of its device: the regime, the population and the part of the body. */
import type { Tag } from '../../model/records.js';
import type { Agency } from '../../rf/tests.js';
import type { Premise, Relation } from '../relations/relation.js';
import { hasTag, type Ledger, mentions, type Value } from './value.js';

/** `open`: the exhibit says nothing either way, or both. */
export type Standing = 'claimed' | 'open' | 'contradicted';

export const AGENCIES: readonly Agency[] = ['fcc', 'ised', 'europe'];

/** The tags by which a label ties a number to one regime or category. */
export const REGIME_TAGS: readonly Tag[] = [...AGENCIES, 'general', 'occupational', 'extremity', 'body'];

/** For each lenient category: the tag of the strict one, the topics that may hint at it, and those that tie either to this device. */
const CATEGORIES = {
  occupational: { strict: 'general', hints: ['maybe-occupational'], claim: 'for-workers', denial: 'for-public' },
  extremity: { strict: 'body', hints: [], claim: 'limb-worn', denial: 'head-worn' },
} as const;

export type Leniency = keyof typeof CATEGORIES;
export const LENIENCIES = Object.keys(CATEGORIES) as Leniency[];
const isLeniency = (premise: Premise): premise is Leniency => premise in CATEGORIES;

export const namedAgencies = (ledger: Ledger): Agency[] => AGENCIES.filter((agency) => mentions(ledger, agency));

/** Quoting a table that has both categories is no claim. */
export function standingOfDevice(leniency: Leniency, ledger: Ledger): Standing {
  const { strict, hints, claim, denial } = CATEGORIES[leniency];
  const [isClaimed, isDenied] = [mentions(ledger, claim), mentions(ledger, denial)];
  // "Professional installation" or "remote controlled" claims nothing, unless the lenient limits are named too.
  const ifLenient = mentions(ledger, leniency) ? 'claimed' : 'open';
  if (isClaimed !== isDenied) return isClaimed ? ifLenient : 'contradicted';
  const [namesLenient, namesStrict] = [mentions(ledger, leniency, ...hints), mentions(ledger, strict)];
  if (namesLenient === namesStrict || isClaimed) return 'open';
  return namesLenient ? ifLenient : 'contradicted';
}

function standingOfAgency(agency: Agency, value: Value, ledger: Ledger): Standing {
  if (hasTag(value, ...AGENCIES)) return hasTag(value, agency) ? 'claimed' : 'contradicted';
  const named = namedAgencies(ledger);
  if (named.includes(agency) || (agency === 'fcc' && named.length === 0)) return 'claimed';
  return agency === 'ised' ? 'open' : 'contradicted';
}

/** A number's own label speaks first. */
export function standingOf(premise: Premise, value: Value, ledger: Ledger): Standing {
  if (isLeniency(premise)) {
    const [isLenient, isStrict] = [hasTag(value, premise), hasTag(value, CATEGORIES[premise].strict)];
    if (isLenient) return isStrict ? 'open' : 'claimed';
    return isStrict ? 'contradicted' : standingOfDevice(premise, ledger);
  }
  if (premise !== 'issue-5' && premise !== 'issue-6') return standingOfAgency(premise, value, ledger);
  const namesOnlyOther = !mentions(ledger, `ised-${premise}`) && mentions(ledger, 'ised-issue-5', 'ised-issue-6');
  return namesOnlyOther ? 'contradicted' : 'claimed';
}

/** The premise of a relation that the exhibit contradicts for this number, if there is one. */
export const contradictedPremise = (
  relation: Relation | undefined,
  value: Value,
  ledger: Ledger,
): Premise | undefined => relation?.premises?.find((premise) => standingOf(premise, value, ledger) === 'contradicted');
