/** For one radio and one test: does the test apply, which power counts, and what is the limit? */
import { europeanDensityLimitMwCm2, europeanFieldLimitVm, LOW_POWER_EXCLUSION_MW } from './europe.js';
import * as cfr from './exemptions.js';
import * as ised from './ised.js';
import * as d01 from './kdb-d01.js';
import { densityLimitMwCm2, DIPOLE_GAIN_DB, fieldLimit, type Population } from './mpe.js';

export type Agency = 'fcc' | 'ised' | 'europe';

export interface Category {
  population: Population;
  isLimb: boolean;
  issue: ised.Issue;
}

export interface Position {
  frequencyMhz: number;
  /** Absent where the exhibit gives none. */
  distanceMm?: number;
}

export type PowerKind = 'conducted' | 'erp' | 'eirp';

/** A test that sets a power against a threshold. */
export interface PowerTest {
  agency: Agency;
  /** The greatest of these counts, as far as they are known. */
  powers: readonly PowerKind[];
  /** NaN where the rule gives none, or needs a distance that is unknown. */
  limitMw(position: Position, category: Category): number;
  citation(position: Position, category: Category): string;
  /** Says why the test doesn't apply here. */
  outOfRange?(position: Position): RangeFault | undefined;
}

export interface RangeFault {
  input: 'frequency' | 'distance' | 'result';
  /** The edge that is passed, in MHz or mm. */
  edge: number;
  /** The test's range, as a clause. */
  range: string;
}

export const DIPOLE_GAIN = 10 ** (DIPOLE_GAIN_DB / 10);
const MAX_LIMITED_MHZ = 100_000;
const MIN_LIMITED_MHZ = 0.3;

function outside(
  input: RangeFault['input'],
  amount = NaN,
  low: number,
  high: number,
  range: string,
): RangeFault | undefined {
  return amount < low || amount > high ? { input, edge: amount < low ? low : high, range } : undefined;
}

export const exclusionLimit = ({ isLimb }: Category): number =>
  isLimb ? d01.EXCLUSION_LIMIT_10G : d01.EXCLUSION_LIMIT_1G;

/** 47 CFR 1.1310(b) and (c): workers may have five times as much. */
export const sarLimitWKg = ({ isLimb, population }: Category): number =>
  (isLimb ? d01.SAR_LIMIT_10G_W_KG : d01.SAR_LIMIT_1G_W_KG) * (population === 'occupational' ? 5 : 1);

const isNear = ({ distanceMm = Infinity }: Position): boolean => distanceMm < d01.PORTABLE_DISTANCE_MM;

function isedTableMw({ frequencyMhz, distanceMm = NaN }: Position, { isLimb, population, issue }: Category): number {
  const factor = population === 'occupational' ? ised.CONTROLLED_USE_FACTOR : isLimb ? cfr.EXTREMITY_FACTOR : 1;
  // Issue 6 allows interpolation between distances, and Issue 5 doesn't forbid it.
  return Number.isNaN(distanceMm) ? NaN : factor * ised.sarExemptionMw(frequencyMhz, distanceMm, issue);
}

const isedTableCitation = (_: Position, { issue }: Category): string =>
  issue === 5 ? 'RSS-102 Issue 5, 2.5.1 Table 1' : 'RSS-102 Issue 6, 6.3 Table 11';

const isedTableRange = ({ frequencyMhz }: Position): RangeFault | undefined =>
  outside('frequency', frequencyMhz, 0, d01.MAX_FREQUENCY_MHZ, 'the RSS-102 table of exemptions ends at 6 GHz');

export const POWER_TESTS = {
  'exclusion-threshold': {
    agency: 'fcc',
    powers: ['conducted'],
    limitMw: ({ frequencyMhz, distanceMm = NaN }, category) =>
      d01.exclusionThresholdMw(frequencyMhz, distanceMm, exclusionLimit(category)),
    citation: () => 'KDB 447498 D01 v06, 4.3.1',
    outOfRange: ({ frequencyMhz }) =>
      outside('frequency', frequencyMhz, 0, d01.MAX_FREQUENCY_MHZ, 'the SAR test exclusion ends at 6 GHz'),
  },
  'one-milliwatt': {
    agency: 'fcc',
    powers: ['conducted'],
    limitMw: () => cfr.BLANKET_EXEMPTION_MW,
    citation: () => '47 CFR 1.1307(b)(3)(i)(A)',
  },
  pth: {
    agency: 'fcc',
    powers: ['conducted', 'erp'],
    limitMw: ({ frequencyMhz, distanceMm = NaN }, { isLimb }) =>
      cfr.pthMw(frequencyMhz, distanceMm) * (isLimb ? cfr.EXTREMITY_FACTOR : 1),
    citation: () => '47 CFR 1.1307(b)(3)(i)(B)',
    outOfRange: ({ frequencyMhz, distanceMm }) =>
      outside(
        'frequency',
        frequencyMhz,
        cfr.PTH_MIN_FREQUENCY_MHZ,
        cfr.PTH_MAX_FREQUENCY_MHZ,
        'Pth holds from 0.3 to 6 GHz',
      ) ?? outside('distance', distanceMm, 0, cfr.PTH_MAX_DISTANCE_MM, 'Pth holds up to 40 cm'),
  },
  'erp-threshold': {
    agency: 'fcc',
    powers: ['erp'],
    limitMw: ({ frequencyMhz, distanceMm = NaN }) => cfr.erpThresholdMw(frequencyMhz, distanceMm),
    citation: () => '47 CFR 1.1307(b)(3)(i)(C)',
    outOfRange({ frequencyMhz, distanceMm }) {
      const edgeMm = cfr.nearFieldDistanceMm(frequencyMhz);
      const range = `the ERP threshold holds only beyond λ/2π, which is ${(edgeMm / 1000).toPrecision(3)} m here`;
      return (
        outside(
          'frequency',
          frequencyMhz,
          MIN_LIMITED_MHZ,
          MAX_LIMITED_MHZ,
          'the ERP threshold holds from 0.3 MHz to 100 GHz',
        ) ?? outside('distance', distanceMm, edgeMm, Infinity, range)
      );
    },
  },
  'ised-table': {
    agency: 'ised',
    powers: ['conducted', 'eirp'],
    limitMw: isedTableMw,
    citation: isedTableCitation,
    outOfRange: isedTableRange,
  },
  'ised-eirp': {
    agency: 'ised',
    powers: ['eirp'],
    limitMw: ({ frequencyMhz }) => ised.eirpExemptionMw(frequencyMhz),
    citation: (_, { issue }) => (issue === 5 ? 'RSS-102 Issue 5, 2.5.2' : 'RSS-102 Issue 6, 6.6'),
  },
  'former-power': {
    agency: 'fcc',
    powers: ['conducted'],
    limitMw: ({ frequencyMhz }) => d01.legacyThresholdMw(frequencyMhz),
    citation: () => 'KDB 447498 before v05',
  },
  'former-erp': {
    agency: 'fcc',
    powers: ['erp'],
    limitMw: ({ frequencyMhz }) => d01.legacyErpThresholdMw(frequencyMhz),
    citation: () => '47 CFR 2.1091(c) before 2021',
  },
  'low-power': {
    agency: 'europe',
    powers: ['eirp'],
    limitMw: () => LOW_POWER_EXCLUSION_MW,
    citation: () => 'EN 62479',
  },
} as const satisfies Record<string, PowerTest>;

export type PowerTestId = keyof typeof POWER_TESTS;

/** RSS-102 has one exemption within 20 cm and another beyond. At exactly 20 cm either will do. */
export function applicableTest(used: PowerTestId, position: Position): PowerTestId {
  if (used === 'ised-eirp' && isNear(position) && !isedTableRange(position)) return 'ised-table';
  return used === 'ised-table' && (position.distanceMm ?? 0) > d01.PORTABLE_DISTANCE_MM ? 'ised-eirp' : used;
}

/** The exclusion value covers less than the thresholds that grow out of it. */
export const exclusionValueRange = ({ frequencyMhz, distanceMm }: Position): RangeFault | undefined =>
  outside(
    'frequency',
    frequencyMhz,
    d01.MIN_FREQUENCY_MHZ,
    d01.MAX_FREQUENCY_MHZ,
    'the exclusion value holds from 100 MHz to 6 GHz',
  ) ?? outside('distance', distanceMm, 0, d01.NEAR_DISTANCE_MM, 'the exclusion value holds up to 50 mm');

export const densityRange = (position: Position): RangeFault | undefined =>
  position.frequencyMhz <= d01.MAX_FREQUENCY_MHZ && isNear(position)
    ? { input: 'distance', edge: d01.PORTABLE_DISTANCE_MM, range: 'up to 6 GHz, power density counts only from 20 cm' }
    : undefined;

/** What a radio can be judged by, where the exhibit's own test doesn't reach it. */
export function testThatApplies(position: Position, agency: Agency): string {
  const { frequencyMhz, distanceMm = Infinity } = position;
  const density = agency === 'ised' ? 'the power density limit of RSS-102' : 'the MPE limits of 47 CFR 1.1310';
  if (frequencyMhz > d01.MAX_FREQUENCY_MHZ || !isNear(position)) return density;
  if (agency === 'ised') return 'the SAR exemption table of RSS-102';
  if (frequencyMhz < d01.MIN_FREQUENCY_MHZ) return 'the threshold of KDB 447498 D01 4.3.1 c)';
  return distanceMm > d01.NEAR_DISTANCE_MM
    ? 'the threshold of KDB 447498 D01 4.3.1 b), or Pth'
    : 'the SAR test exclusion of KDB 447498 D01 4.3.1 a), or Pth';
}

interface ExposureLimits {
  name: string;
  citation: string;
  /** Each gives NaN where the rule has no limit. */
  densityMwCm2(frequencyMhz: number, population: Population): number;
  field(frequencyMhz: number, population: Population, unit: 'V/m' | 'A/m'): number;
}

export const EXPOSURE_LIMITS: Record<Agency, ExposureLimits> = {
  fcc: { name: 'FCC', citation: '47 CFR 1.1310 Table 1', densityMwCm2: densityLimitMwCm2, field: fieldLimit },
  ised: {
    name: 'ISED',
    citation: 'RSS-102 Table 4',
    densityMwCm2: ised.isedDensityLimitMwCm2,
    field: ised.isedFieldLimit,
  },
  europe: {
    name: 'European',
    citation: 'Recommendation 1999/519/EC',
    densityMwCm2: (frequencyMhz, population) =>
      population === 'general' ? europeanDensityLimitMwCm2(frequencyMhz) : NaN,
    field: (frequencyMhz, population, unit) =>
      population === 'general' && unit === 'V/m' ? europeanFieldLimitVm(frequencyMhz) : NaN,
  },
};
