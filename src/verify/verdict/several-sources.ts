/** The conditions on the 1 mW exemption where a device has more than one source. */
import { groupBy, minBy, sum } from '../../model/lists.js';
import * as cfr from '../../rf/exemptions.js';
import { isLimit } from '../ledger/roles.js';
import { hasTag, type Ledger, mentions, type Value } from '../ledger/value.js';
import { type Comparison, holds } from './comparison.js';

const CITATION = '47 CFR 1.1307(b)(3)(ii)(A)';
const MIN_SPACING_MM = 20;

/** Sources that send at once are each exempt at 1 mW only if their antennas are 2 cm apart. */
function together(exempt: readonly Comparison[], ledger: Ledger): Comparison[] {
  const sendAtOnce = mentions(ledger, 'simultaneous') && !mentions(ledger, 'not-simultaneous');
  const byRadio = groupBy(exempt, ({ involved }) => involved[0]?.groups[0]?.record.mode);
  const strongest = [...byRadio.values()].flatMap((each) => minBy(each, ({ own }) => -own.value) ?? []);
  const last = strongest.at(-1);
  if (!sendAtOnce || strongest.length < 2 || !last) return [];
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
  return [...comparisons.map(inSum), ...together(exempt, ledger)];
}
