/** Works the verdict out again from a source's figure. */
import { formatNumber } from '../../math/number.js';
import { dimensionOf } from '../../math/units.js';
import type { Comparison, Reworking } from '../../model/filing.js';
import { groupBy, minBy } from '../../model/lists.js';
import type { Basis, Evaluation } from '../../model/result.js';
import { pthMw, PTH_MAX_FREQUENCY_MHZ, PTH_MIN_FREQUENCY_MHZ } from '../../rf/exemptions.js';
import {
  EXCLUSION_LIMIT_1G,
  exclusionValueByRule,
  MAX_FREQUENCY_MHZ,
  MIN_DISTANCE_MM,
  MIN_FREQUENCY_MHZ,
  NEAR_DISTANCE_MM,
} from '../../rf/kdb-d01.js';
import { densityLimitMwCm2, densityMwCm2, DIPOLE_GAIN_DB, MOBILE_DISTANCE_MM } from '../../rf/mpe.js';
import { evaluateWith } from '../../verify/index.js';
import type { Band } from '../bands.js';
import { fromDecibels } from '../facts/figure.js';
import { unpackRecords } from '../packed-records.js';
import type { ExhibitRow } from './parties.js';

export type Effect = Pick<Comparison, 'changesVerdict' | 'effect' | 'reworking'>;

export type Inputs = Pick<Basis, 'powerMw' | 'gainDbi' | 'distanceMm'>;

/** Above this, a portable device is judged by power density too: 47 CFR 2.1093(d). */
const MAX_SAR_FREQUENCY_MHZ = 6000;
const STANDS = 'The verdict stands.';

const unknownEffect = (because: string): Effect => ({
  changesVerdict: false,
  effect: `The verdict could not be worked out again, because ${because}.`,
});

/** `ifWithin` is the last sentence for a result that is within its limit. */
function effectOf(reworking: Reworking, opening: string, ifWithin: string, passedBefore = true): Effect {
  const { method, before, value, limit, unit, passes } = reworking;
  const withUnit = (amount: number): string => `${formatNumber(amount, 3)} ${unit}`.trim();
  const from = before === undefined ? '' : ` (was ${formatNumber(before, 3)})`;
  const ifAbove = passedBefore ? 'The verdict changes.' : 'It was above it already.';
  const name = method.replace(/^\p{Lu}(?=\p{Ll})/u, (initial) => initial.toLowerCase());
  return {
    changesVerdict: passedBefore && !passes,
    effect: `${opening}, the ${name} is ${withUnit(value)}${from}, ${passes ? 'within' : 'above'} the limit of ${withUnit(limit)}. ${passes ? ifWithin : ifAbove}`,
    reworking,
  };
}

/** A radio can be within its own limit, and take a sum for simultaneous transmission past 1. */
function endingForSum(printedSum: number, newSum: number): string {
  if (printedSum === 0 || newSum <= 1) return STANDS;
  return `But the exhibit's sum of ratios would be ${formatNumber(newSum, 3)}, above 1, if this radio is part of it.`;
}

interface Candidate {
  row: ExhibitRow;
  before: Evaluation;
  inputs: Inputs;
}

/** Roughly the new result's share of its limit, by which rows of one method can be ranked. */
function estimatedShare({ row: { basis = {} }, before, inputs }: Candidate): number {
  const { powerMw = 1, gainDbi = 0, distanceMm = 1 } = basis;
  const changed = { powerMw, gainDbi, distanceMm, ...inputs };
  const factor =
    (changed.powerMw / powerMw) * fromDecibels(changed.gainDbi - gainDbi) * (distanceMm / changed.distanceMm) ** 2;
  return (before.value / before.limit) * factor;
}

function endingFor({ row, before, inputs: { distanceMm } }: Candidate, after: Evaluation): string {
  const needsSar = row.bands.every(({ lowMhz }) => lowMhz <= MAX_SAR_FREQUENCY_MHZ);
  if (distanceMm && distanceMm < MOBILE_DISTANCE_MM && dimensionOf(after.unit) === 'density' && needsSar)
    return 'But closer than 20 cm a device is portable, and needs a SAR evaluation or an exemption (47 CFR 2.1093).';
  const { ratioSum } = row.exhibit.content;
  const [was, is] = [before.value / before.limit, after.value / after.limit];
  // A shorter distance raises every term of the sum.
  return endingForSum(ratioSum, distanceMm ? (ratioSum * is) / was : ratioSum + is - was);
}

/** By the row that comes out worst. Each reworking verifies the whole exhibit, so only the likeliest rows are tried. */
export function effectOnRows(
  rows: readonly ExhibitRow[],
  inputsFor: (row: ExhibitRow) => Inputs | undefined,
  figure: string,
): Effect {
  const candidates = rows.flatMap((row): Candidate[] => {
    const inputs = inputsFor(row);
    return inputs && row.evaluation ? [{ row, before: row.evaluation, inputs }] : [];
  });
  const outcomes = [...groupBy(candidates, ({ before }) => before.method).values()].flatMap((alike) => {
    const candidate = minBy(alike, (each) => -estimatedShare(each)) ?? alike[0];
    const { row, inputs } = candidate;
    const after = evaluateWith(unpackRecords(row.exhibit.content.packedRecords), row.recordId, inputs);
    return after ? { candidate, after } : [];
  });
  const worst = minBy(outcomes, ({ after }) => after.limit / after.value);
  if (!worst) return unknownEffect("rfaudit has no result of its own that rests on the exhibit's figure");
  const { candidate, after } = worst;
  const { method, value, limit, unit, passes } = after;
  const reworking = { method, before: candidate.before.value, value, limit, unit, passes };
  return effectOf(reworking, `With ${figure}`, endingFor(candidate, after), candidate.before.passes);
}

export interface OmittedRadio {
  band: Band;
  conductedDbm?: number;
  eirpDbm?: number;
}

/** For a radio that the exhibit omits: its own result, by the exhibit's method and distance. */
export function effectOfOmission({ band, conductedDbm, eirpDbm }: OmittedRadio, rows: readonly ExhibitRow[]): Effect {
  const distanceMm = Math.max(MIN_DISTANCE_MM, Math.min(...rows.flatMap(({ distance }) => distance?.value ?? [])));
  if (!Number.isFinite(distanceMm)) return unknownEffect('the exhibit gives no distance');
  const opening = `For this radio alone at ${formatNumber(distanceMm / 10)} cm`;
  const ratioSum = Math.max(...rows.map(({ exhibit }) => exhibit.content.ratioSum));
  const judged = (method: string, value: number, limit: number, unit: string): Effect =>
    effectOf(
      { method, value, limit, unit, passes: value <= limit },
      opening,
      endingForSum(ratioSum, ratioSum + value / limit),
    );
  const { lowMhz, highMhz } = band;

  if (distanceMm >= MOBILE_DISTANCE_MM) {
    const limit = Math.min(...[lowMhz, highMhz].map((end) => densityLimitMwCm2(end, 'general')));
    if (Number.isNaN(limit)) return unknownEffect('no limit of power density covers its frequency');
    if (eirpDbm === undefined) return unknownEffect("this radio's power and gain were not both found");
    return judged('Power density', densityMwCm2(fromDecibels(eirpDbm), distanceMm), limit, 'mW/cm²');
  }
  const powerDbm = conductedDbm ?? eirpDbm;
  if (powerDbm === undefined) return unknownEffect("this radio's power was not found");
  const usesExclusion = rows.some(({ evaluation }) => evaluation?.unit === '');
  if (usesExclusion && distanceMm <= NEAR_DISTANCE_MM && lowMhz >= MIN_FREQUENCY_MHZ && highMhz <= MAX_FREQUENCY_MHZ)
    return judged(
      'SAR test exclusion value',
      exclusionValueByRule(fromDecibels(powerDbm), distanceMm, highMhz),
      EXCLUSION_LIMIT_1G,
      '',
    );
  if (lowMhz < PTH_MIN_FREQUENCY_MHZ || highMhz > PTH_MAX_FREQUENCY_MHZ)
    return unknownEffect('no exemption formula covers its frequency');
  const greaterDbm = Math.max(powerDbm, (eirpDbm ?? -Infinity) - DIPOLE_GAIN_DB);
  return judged(
    'Power',
    fromDecibels(greaterDbm),
    Math.min(pthMw(lowMhz, distanceMm), pthMw(highMhz, distanceMm)),
    'mW',
  );
}
