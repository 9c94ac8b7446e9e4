// For each method, the exhibit of a device at any share of its limit. The arithmetic is always right.
import type { Figure, Sheet } from './forms.js';
import * as limits from './reference-limits.js';

export interface Device {
  frequencyMhz: number;
  distanceMm: number;
  gainDbi: number;
  /** Its result over the limit that applies to it. Above 1, it fails. */
  shareOfLimit: number;
}

/** Chooses the limit to print, if any, from the right one and those of other categories and rules. */
export type LimitChoice = (right: number, others: [number, number]) => number | undefined;

export interface Method {
  frequenciesMhz: number[];
  distancesMm: number[];
  sheet: (device: Device, choose: LimitChoice) => Sheet;
}

const DIPOLE_GAIN_DB = 2.15;
const BANDS_MHZ = [915, 1880, 2412, 2462, 5180, 5745];
const MOBILE = { frequenciesMhz: BANDS_MHZ, distancesMm: [200, 250, 400] };
const PORTABLE = { frequenciesMhz: BANDS_MHZ, distancesMm: [5, 10, 15] };

const FCC_MPE = 'The device is a consumer product, held to the MPE limits of 47 CFR 1.1310 for the general population.';
const COMPLIES = 'The device complies with the RF exposure limits.';
const EXEMPT = 'The device is exempt, and no SAR evaluation is required.';

const fromDb = (decibels: number) => 10 ** (decibels / 10);
const toDb = (ratio: number) => 10 * Math.log10(ratio);
const sphereCm2 = (radiusMm: number) => 4 * Math.PI * (radiusMm / 10) ** 2;
const fourDigits = (value: number) => value.toFixed(Math.max(0, 3 - Math.floor(Math.log10(value))));

const declared = (label: string, value: number, unit?: string): Figure => ({ label, text: String(value), unit });
const worked = (label: string, value: number, unit?: string): Figure => ({ label, text: fourDigits(value), unit });

/** As labs print one: `3.0`, `0.61`, `2.788`. */
function limitFigures(label: string, value: number | undefined, unit?: string): Figure[] {
  if (value === undefined) return [];
  const rounded = Number(fourDigits(value));
  return [{ label, text: Number.isInteger(rounded) && rounded < 100 ? rounded.toFixed(1) : String(rounded), unit }];
}

/** A power near the one wanted, as declared in dBm, and the exact milliwatts of that. */
function conducted(wantedMw: number) {
  const text = toDb(wantedMw).toFixed(2);
  const powerMw = fromDb(Number(text));
  const label = 'Maximum tune-up power';
  return { powerMw, figures: [{ label, text, unit: 'dBm' }, worked(label, powerMw, 'mW')] };
}

const frequencyOf = ({ frequencyMhz }: Device) => declared('Frequency', frequencyMhz, 'MHz');
const gainOf = ({ gainDbi }: Device): Figure => ({ label: 'Antenna gain', text: gainDbi.toFixed(1), unit: 'dBi' });
const distanceOf = ({ distanceMm }: Device) =>
  distanceMm < 200
    ? declared('Separation distance', distanceMm, 'mm')
    : declared('Separation distance', distanceMm / 10, 'cm');

const oneRadio = (basis: string, conclusion: string, ...figures: (Figure | Figure[])[]): Sheet => ({
  basis,
  radios: { Main: figures.flat() },
  conclusion,
});

/** The inputs of a radio that reaches its share of this limit, and its power density. */
function farField(device: Device, limitMwCm2: number) {
  const perMw = fromDb(device.gainDbi) / sphereCm2(device.distanceMm);
  const { powerMw, figures } = conducted((device.shareOfLimit * limitMwCm2) / perMw);
  return { inputs: [frequencyOf(device), ...figures, gainOf(device), distanceOf(device)], mwCm2: powerMw * perMw };
}

type Limits = [right: number, other: number, another: number];

function powerDensity(basis: string, unit: 'mW/cm²' | 'W/m²', limitsAt: (frequencyMhz: number) => Limits): Method {
  const perMwCm2 = unit === 'W/m²' ? 10 : 1;
  return {
    ...MOBILE,
    sheet(device, choose) {
      const [right, ...others] = limitsAt(device.frequencyMhz);
      const { inputs, mwCm2 } = farField(device, right / perMwCm2);
      const limit = limitFigures('Limit', choose(right, others), unit);
      return oneRadio(basis, COMPLIES, inputs, worked('Power density', mwCm2 * perMwCm2, unit), limit);
    },
  };
}

function exclusionValue(use: string, [right, ...others]: Limits): Method {
  return {
    ...PORTABLE,
    sheet(device, choose) {
      const perMw = Math.sqrt(device.frequencyMhz / 1000) / device.distanceMm;
      const { powerMw, figures } = conducted((device.shareOfLimit * right) / perMw);
      return oneRadio(
        `We apply the SAR test exclusion of KDB 447498 D01 v06. ${use}`,
        'The device is excluded from SAR testing.',
        [frequencyOf(device), ...figures, distanceOf(device), worked('Exclusion value', powerMw * perMw)],
        limitFigures('Limit', choose(right, others)),
      );
    },
  };
}

interface PowerTest extends Omit<Method, 'sheet'> {
  basis: string;
  limitsMw: (device: Device) => Limits;
  /** The rule counts the greatest of these. */
  counts: ('conducted' | 'ERP' | 'EIRP')[];
  /** The exhibit gives the gain, and leaves the radiated power to the reader. */
  omitsRadiated?: boolean;
}

function powerAgainstThreshold({ basis, limitsMw, counts, omitsRadiated, ...range }: PowerTest): Method {
  return {
    ...range,
    sheet(device, choose) {
      const [right, ...others] = limitsMw(device);
      const factors = { conducted: 1, EIRP: fromDb(device.gainDbi), ERP: fromDb(device.gainDbi - DIPOLE_GAIN_DB) };
      const countedFactor = Math.max(...counts.map((kind) => factors[kind]));
      const { powerMw, figures } = conducted((device.shareOfLimit * right) / countedFactor);
      const radiated = counts
        .filter((kind) => kind !== 'conducted')
        .flatMap((kind) => [gainOf(device), ...(omitsRadiated ? [] : [worked(kind, powerMw * factors[kind], 'mW')])]);
      const limit = limitFigures('Exemption threshold', choose(right, others), 'mW');
      return oneRadio(basis, EXEMPT, frequencyOf(device), distanceOf(device), figures, radiated, limit);
    },
  };
}

const PTH: PowerTest = {
  ...PORTABLE,
  basis: 'We apply the SAR-based exemption of 47 CFR 1.1307(b)(3)(i)(B). The device is worn on the head.',
  counts: ['conducted', 'ERP'],
  limitsMw({ frequencyMhz, distanceMm }) {
    const pthMw = limits.pthMw(frequencyMhz, distanceMm);
    return [pthMw, 2.5 * pthMw, limits.pthMw(frequencyMhz, 200)];
  },
};

const isedSarExemption = (issue: 5 | 6): PowerTest => ({
  ...PORTABLE,
  basis: `We apply the SAR exemption limits of ISED RSS-102 Issue ${issue}. The device is worn on the head.`,
  counts: ['conducted', 'EIRP'],
  limitsMw({ frequencyMhz, distanceMm }) {
    const limitMw = limits.isedSarExemptionMw(issue, frequencyMhz, distanceMm);
    return [limitMw, 2.5 * limitMw, 1000 * limits.isedEirpLimitW(frequencyMhz)];
  },
});

/** Each radio takes about half of the sum, so that either alone would mostly pass. */
const SUM_OF_RATIOS: Method = {
  ...MOBILE,
  sheet(device, choose) {
    const radios = [
      { ...device, shareOfLimit: 0.55 * device.shareOfLimit },
      { ...device, shareOfLimit: 0.45 * device.shareOfLimit, frequencyMhz: 782 },
    ].map((radio) => {
      const limitMwCm2 = limits.fccDensityMwCm2(radio.frequencyMhz);
      const { inputs, mwCm2 } = farField(radio, limitMwCm2);
      const ratio = mwCm2 / limitMwCm2;
      const results = [worked('Power density', mwCm2, 'mW/cm²'), ...limitFigures('Limit', limitMwCm2, 'mW/cm²')];
      return { ratio, figures: [...inputs, ...results, worked('MPE ratio', ratio)] };
    });
    const ratios = radios.map(({ ratio }) => ratio);
    const sum = `${ratios.map(fourDigits).join(' + ')} = ${fourDigits(ratios[0]! + ratios[1]!)}`;
    const bound = limitFigures('Limit', choose(1, [1.6, 5])).map(({ text }) => ` The limit for the sum is ${text}.`);
    return {
      basis: FCC_MPE,
      radios: { Main: radios[0]!.figures, Cellular: radios[1]!.figures },
      summary: `Both radios transmit simultaneously. The sum of the MPE ratios is ${sum}.${bound.join('')}`,
      conclusion: COMPLIES,
    };
  },
};

/** The safe distance is worked out for the printed limit. The device fails if it is used nearer than the true one. */
const SAFE_DISTANCE: Method = {
  ...MOBILE,
  sheet(device, choose) {
    const right = limits.fccDensityMwCm2(device.frequencyMhz);
    const printed = choose(right, [5 * right, 10 * right]);
    const { inputs, mwCm2 } = farField(device, right);
    const safeDistanceCm = (device.distanceMm / 10) * Math.sqrt(mwCm2 / (printed ?? right));
    const limit = limitFigures('Limit', printed, 'mW/cm²');
    return oneRadio(FCC_MPE, COMPLIES, inputs, limit, worked('Safe distance', safeDistanceCm, 'cm'));
  },
};

/** OET Bulletin 65: the density is highest at the reflector's surface, 4P/A. */
const DISH: Method = {
  frequenciesMhz: [6175, 14250, 29750],
  distancesMm: [900, 1200, 2400],
  sheet({ frequencyMhz, distanceMm: diameterMm, shareOfLimit }, choose) {
    const efficiency = 0.65;
    const areaCm2 = (Math.PI * (diameterMm / 10) ** 2) / 4;
    const powerW = Number(((shareOfLimit * areaCm2) / 4000).toFixed(2));
    const surfaceMwCm2 = (4000 * powerW) / areaCm2;
    return oneRadio(
      'Radiation hazard study of an aperture antenna by OET Bulletin 65. The general public can reach the antenna.',
      'The antenna complies with the limit in every region.',
      declared('Frequency', frequencyMhz, 'MHz'),
      declared('Antenna diameter', diameterMm / 1000, 'm'),
      declared('Transmit power', powerW, 'W'),
      declared('Aperture efficiency', efficiency),
      worked('Near field power density', efficiency * surfaceMwCm2, 'mW/cm²'),
      worked('Power density at the reflector surface', surfaceMwCm2, 'mW/cm²'),
      limitFigures('Limit', choose(1, [5, 10]), 'mW/cm²'),
    );
  },
};

function measuredField(basis: string, frequencyMhz: number, label: string, unit: string, fieldLimits: Limits): Method {
  const [right, ...others] = fieldLimits;
  return {
    frequenciesMhz: [frequencyMhz],
    distancesMm: [150],
    sheet: (device, choose) =>
      oneRadio(
        basis,
        COMPLIES,
        frequencyMhz < 1 ? declared('Frequency', 1000 * frequencyMhz, 'kHz') : frequencyOf(device),
        worked(label, device.shareOfLimit * right, unit),
        limitFigures('Limit', choose(right, others), unit),
      ),
  };
}

export const METHODS: Record<string, Method> = {
  'FCC power density': powerDensity(FCC_MPE, 'mW/cm²', (f) => [
    limits.fccDensityMwCm2(f),
    limits.fccDensityMwCm2(f, 'occupational'),
    limits.isedDensityWM2(f),
  ]),
  'ISED power density': powerDensity(
    'The device is a consumer product, held to the limits of ISED RSS-102 Issue 5 for the general public.',
    'W/m²',
    (f) => [limits.isedDensityWM2(f), limits.isedDensityWM2(f, 'occupational'), 10 * limits.fccDensityMwCm2(f)],
  ),
  'European power density': powerDensity(
    'We apply EN 62311, with the reference levels of Recommendation 1999/519/EC for the general public.',
    'W/m²',
    (f) => [limits.europeanDensityWM2(f), 50, 10 * limits.fccDensityMwCm2(f)],
  ),
  'European low-power exclusion': powerAgainstThreshold({
    ...PORTABLE,
    basis: 'We apply the low-power exclusion of EN 62479 for the general public. The device is worn on the head.',
    counts: ['conducted'],
    limitsMw: () => [20, 40, 100],
  }),
  '1-g exclusion value': exclusionValue('The device is worn on the head.', [3, 7.5, 10]),
  '10-g exclusion value': exclusionValue(
    'The device is worn on the wrist, so the 10-g extremity limit applies.',
    [7.5, 18.75, 20],
  ),
  'exclusion threshold beyond 50 mm': powerAgainstThreshold({
    frequenciesMhz: [2412, 5180],
    distancesMm: [55, 60, 100],
    basis: 'We apply the SAR test exclusion of KDB 447498 D01 v06. The device is worn on the body.',
    counts: ['conducted'],
    limitsMw: ({ frequencyMhz, distanceMm }) => [
      limits.exclusionThresholdMw(frequencyMhz, distanceMm, 3),
      limits.exclusionThresholdMw(frequencyMhz, distanceMm, 7.5),
      3060,
    ],
  }),
  Pth: powerAgainstThreshold(PTH),
  'Pth, with no ERP printed': powerAgainstThreshold({ ...PTH, omitsRadiated: true }),
  'ERP threshold': powerAgainstThreshold({
    ...MOBILE,
    basis: 'We apply the MPE-based exemption of 47 CFR 1.1307(b)(3)(i)(C).',
    counts: ['ERP'],
    limitsMw({ frequencyMhz, distanceMm }) {
      const thresholdMw = 1000 * limits.erpThresholdW(frequencyMhz, distanceMm / 1000);
      return [thresholdMw, 1000 * limits.erpThresholdW(frequencyMhz, 1), 5 * thresholdMw];
    },
  }),
  '1 mW exemption': powerAgainstThreshold({
    ...PORTABLE,
    basis: 'We apply the 1 mW exemption of 47 CFR 1.1307(b)(3)(i)(A).',
    counts: ['conducted'],
    limitsMw: () => [1, 3, 20],
  }),
  'RSS-102 Issue 5 SAR exemption': powerAgainstThreshold(isedSarExemption(5)),
  'RSS-102 Issue 6 SAR exemption': powerAgainstThreshold(isedSarExemption(6)),
  'RSS-102 SAR exemption, with no EIRP printed': powerAgainstThreshold({ ...isedSarExemption(6), omitsRadiated: true }),
  'RSS-102 EIRP exemption': powerAgainstThreshold({
    frequenciesMhz: BANDS_MHZ,
    distancesMm: [250, 400],
    basis: 'We apply the exemption limits of ISED RSS-102 Issue 5, section 2.5.2.',
    counts: ['EIRP'],
    limitsMw: ({ frequencyMhz }) => [1000 * limits.isedEirpLimitW(frequencyMhz), 5000, 3060],
  }),
  'sum of ratios': SUM_OF_RATIOS,
  'safe distance': SAFE_DISTANCE,
  dish: DISH,
  'measured electric field': measuredField(FCC_MPE, 13.56, 'Measured E-field', 'V/m', [824 / 13.56, 1842 / 13.56, 614]),
  'measured magnetic field': measuredField(FCC_MPE, 13.56, 'Measured H-field', 'A/m', [
    2.19 / 13.56,
    4.89 / 13.56,
    1.63,
  ]),
  'wireless charger': measuredField(
    'This wireless charger is evaluated by KDB 680106 D01 v03r01. The H-field at 15 cm must be less than 50% of the MPE limit.',
    0.128,
    'Measured H-field',
    'A/m',
    [0.815, 1.63, 90],
  ),
};
