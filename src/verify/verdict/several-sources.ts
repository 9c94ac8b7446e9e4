/** What follows where a device's sources send at once: their shares add up, and the 1 mW exemption has conditions. */
import { isSameName } from '../../math/names.js';
import { groupBy, minBy, sum } from '../../model/lists.js';
import * as cfr from '../../rf/exemptions.js';
import { channelOf } from '../ledger/names.js';
import { isLimit } from '../ledger/roles.js';
import { hasTag, type Ledger, mentions, type Value } from '../ledger/value.js';
import { type Comparison, DENSITY_METHOD, holds } from './comparison.js';
import { positionOf } from './radio.js';
import { SUM_CITATION } from './results.js';

const CITATION = '47 CFR 1.1307(b)(3)(ii)(A)';
const MIN_SPACING_MM = 20;
const MIN_BAND_RATIO = 1.2;

const sendAtOnce = (ledger: Ledger): boolean =>
  mentions(ledger, 'simultaneous') && !mentions(ledger, 'not-simultaneous');

/** Two modes in one band, or two bands under one name, may be one radio. */
function areTwoRadios(a: Comparison, b: Comparison): boolean {
  const bandsApart = Math.abs(Math.log(positionOf(a.radio).frequencyMhz / positionOf(b.radio).frequencyMhz));
  return bandsApart > Math.log(MIN_BAND_RATIO) && !isSameName(a.group.name, b.group.name);
}

/** Where the exhibit says that its radios send at once and adds nothing up, the two worst must pass together. */
function unprintedSum(comparisons: readonly Comparison[], ledger: Ledger): Comparison[] {
  const addsUp = ({ role, derivation }: Value): boolean => role === 'ratio-sum' || derivation?.rule === 'sum';
  if (!sendAtOnce(ledger) || ledger.values.some(addsUp)) return [];
  const shareOf = ({ own }: Comparison): number => own.value / own.limit;
  const [worst, ...others] = comparisons
    .filter(
      ({ method, test, own }) =>
        (method === DENSITY_METHOD || test === 'pth' || test === 'erp-threshold') && holds(own),
    )
    .sort((a, b) => shareOf(b) - shareOf(a));
  const second = worst && others.find((other) => areTwoRadios(worst, other));
  if (!second) return [];
  const own = { value: shareOf(worst) + shareOf(second), limit: 1 };
  if (holds(own)) return [];
  return [
    {
      ...worst,
      method: 'Sum of ratios',
      unit: undefined,
      test: undefined,
      citation: SUM_CITATION,
      involved: [worst.anchor],
      printed: undefined,
      own,
      ownWith: () => own,
      because: `that is together with ${channelOf(second.group) ?? 'another radio'}, if the two send at once`,
      uncertainties: ['unclear-pairing'],
    },
  ];
}

/** Sources that send at once are each exempt at 1 mW only if their antennas are 2 cm apart. */
function together(exempt: readonly Comparison[], ledger: Ledger): Comparison[] {
  const byRadio = groupBy(exempt, ({ involved }) => involved[0]?.groups[0]?.record.mode);
  const strongest = [...byRadio.values()].flatMap((each) => minBy(each, ({ own }) => -own.value) ?? []);
  const last = strongest.at(-1);
  if (!sendAtOnce(ledger) || strongest.length < 2 || !last) return [];
  const own = { value: sum(strongest.map((each) => each.own.value)), limit: cfr.BLANKET_EXEMPTION_MW };
  const isShort = (value: Value): boolean =>
    value.role === 'distance' && hasTag(value, 'spacing') && !hasTag(value, 'bound') && value.own < MIN_SPACING_MM;
  const isClose = mentions(ledger, 'one-antenna') || ledger.values.some(isShort);
  if (!isClose && mentions(ledger, 'antennas-apart')) return [];
  return [
    {
      ...last,
      method: 'Total power of the sources',
      test: undefined,
      citation: CITATION,
      involved: strongest.flatMap(({ involved }) => involved.slice(0, 1)),
      printed: undefined,
      own,
      ownWith: () => own,
      because: 'sources that send at once within 2 cm of each other share the 1 mW',
      uncertainties: isClose ? [] : ['unclear-spacing'],
    },
  ];
}

/** A share of the 1 mW is no term of a sum. */
function inSum(comparison: Comparison): Comparison {
  const isBlanket = ({ derivation }: Value): boolean => derivation?.rule === 'one-milliwatt';
  const { anchor, radio } = comparison;
  const hasOtherTerms = radio.upstream.some((value) => isLimit(value.role) && !isBlanket(value));
  if (anchor.role !== 'ratio-sum' || !radio.upstream.some(isBlanket) || !hasOtherTerms) return comparison;
  return {
    ...comparison,
    citation: CITATION,
    fault: { input: 'result', edge: 1, range: 'the 1 mW exemption cannot join a sum with other sources' },
  };
}

export function withSeveralSources(comparisons: readonly Comparison[], ledger: Ledger): Comparison[] {
  const exempt = comparisons.filter(({ test, own }) => test === 'one-milliwatt' && holds(own));
  return [...comparisons.map(inSum), ...together(exempt, ledger), ...unprintedSum(comparisons, ledger)];
}
