/** Works the verdict out again from a source's figure. */
import { formatNumber } from '../../math/number.js';
import { dimensionOf } from '../../math/units.js';
import type { Comparison, Reworking } from '../../model/filing.js';
import { minBy } from '../../model/lists.js';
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
import type { Band } from '../bands.js';
import { fromDecibels } from '../facts/figure.js';
import type { ExhibitRow } from './parties.js';

export type Effect = Pick<Comparison, 'changesVerdict' | 'effect' | 'reworking'>;

/** How a source's figure differs from a row's. */
export interface Change {
  morePowerDb?: number;
  moreGainDb?: number;
  distanceMm?: number;
}

const unknownEffect = (because: string): Effect => ({
  changesVerdict: false,
  effect: `The verdict could not be worked out again, because ${because}.`,
});

function effectOf(reworking: Reworking, opening: string, passedBefore = true): Effect {
  const { method, before, value, limit, unit, passes } = reworking;
  const withUnit = (amount: number): string => `${formatNumber(amount, 3)} ${unit}`.trim();
  const from = before === undefined ? '' : ` (was ${formatNumber(before, 3)})`;
  const ending = passes ? 'The verdict stands.' : passedBefore ? 'The verdict changes.' : 'It was above it already.';
  const name = method.replace(/^\p{Lu}(?=\p{Ll})/u, (initial) => initial.toLowerCase());
  return {
    changesVerdict: passedBefore && !passes,
    effect: `${opening}, the ${name} is ${withUnit(value)}${from}, ${passes ? 'within' : 'above'} the limit of ${withUnit(limit)}. ${ending}`,
    reworking,
  };
}

/** Each result is in proportion to the power. A density is to the gain too, and falls with the square of the distance. */
function reworked(
  { evaluation, distance }: ExhibitRow,
  { morePowerDb = 0, moreGainDb = 0, distanceMm }: Change,
): Reworking | undefined {
  if (!evaluation) return undefined;
  const { method, value: before, limit, unit } = evaluation;
  const isDensity = dimensionOf(unit) === 'density';
  if (!isDensity && (moreGainDb !== 0 || distanceMm !== undefined)) return undefined;
  const nearness = distanceMm === undefined ? 1 : ((distance?.value ?? NaN) / distanceMm) ** 2;
  const value = before * fromDecibels(morePowerDb + moreGainDb) * nearness;
  return Number.isFinite(value) ? { method, before, value, limit, unit, passes: value <= limit } : undefined;
}

/** By the row that comes out worst. */
export function effectOnRows(
  rows: readonly ExhibitRow[],
  changeFor: (row: ExhibitRow) => Change | undefined,
  figure: string,
): Effect {
  const outcomes = rows.flatMap((row) => {
    const change = changeFor(row);
    const reworking = change && reworked(row, change);
    return reworking ? { reworking, passedBefore: row.evaluation?.passes } : [];
  });
  const worst = minBy(outcomes, ({ reworking }) => reworking.limit / reworking.value);
  if (!worst) return unknownEffect("rfaudit has no result of its own that rests on the exhibit's figure");
  return effectOf(worst.reworking, `With ${figure}`, worst.passedBefore);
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
  const judged = (method: string, value: number, limit: number, unit: string): Effect =>
    effectOf({ method, value, limit, unit, passes: value <= limit }, opening);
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
