/** OET Bulletin 65 for aperture antennas. */
import * as aperture from '../../rf/aperture.js';
import { densityMwCm2 } from '../../rf/mpe.js';
import { constant, PI } from '../terms/term.js';
import { power } from './inputs.js';
import type { Input, Relation } from './relation.js';

const DIAMETER: Input = { role: 'diameter', shownIn: 'm' };
const WAVELENGTH: Input = { role: 'wavelength', shownIn: 'm', isDerivable: true };
const AREA: Input = { role: 'area', shownIn: 'm²', isDerivable: true };
const FEED_POWER = power('conducted', 'W');
const EFFICIENCY: Input = {
  role: 'efficiency',
  isDerivable: true,
  assumed: constant(1, { assumption: 'an efficiency of 1, the worst case' }),
};

const dish = (relation: Omit<Relation, 'rule'>): Relation => ({ rule: 'aperture', ...relation });

const overArea = (factor: number): Relation =>
  dish({
    result: 'density',
    calledFor: ['surface'],
    inputs: [FEED_POWER, AREA],
    compute: (p, area) => factor * aperture.meanDensityMwCm2(p, area),
    show: ([p, area]) => `${factor === 1 ? '' : `${factor} × `}${p} / ${area}`,
    unit: 'W/m²',
  });

const NEAR_FIELD_DENSITY = dish({
  result: 'density',
  calledFor: ['near-zone'],
  inputs: [FEED_POWER, DIAMETER, EFFICIENCY],
  compute: aperture.nearFieldDensityMwCm2,
  show: ([p, d, efficiency]) => `16 × ${efficiency} × ${p} / (π × (${d})²)`,
  unit: 'W/m²',
});

const FAR_FIELD_DENSITY = dish({
  result: 'density',
  calledFor: ['far-zone'],
  inputs: [power('eirp'), { role: 'far-field-distance', shownIn: 'cm', isDerivable: true }, PI],
  compute: densityMwCm2,
  show: ([p, r, pi]) => `${p} / (4 × ${pi} × (${r})²)`,
  unit: 'mW/cm²',
});

const offAxis = (onAxis: Relation): Relation => ({
  ...onAxis,
  isOptional: true,
  compute: (...amounts) => onAxis.compute(...amounts) / aperture.OFF_AXIS_FACTOR,
  show: (inputs, amounts) => `${onAxis.show(inputs, amounts)} / ${aperture.OFF_AXIS_FACTOR}`,
  caveat: () => 'The reduction off the axis was not checked against its source.',
});

export const DISH_RELATIONS: readonly Relation[] = [
  dish({
    result: 'area',
    inputs: [DIAMETER],
    compute: aperture.apertureAreaMm2,
    customs: { 'π taken as 3.14': (d) => (3.14 * d ** 2) / 4 },
    show: ([d]) => `π × (${d})² / 4`,
    unit: 'm²',
  }),
  // The diagonal of a square panel stands for its diameter.
  dish({
    result: 'area',
    isOptional: true,
    inputs: [DIAMETER],
    compute: (d) => d ** 2 / 2,
    show: ([d]) => `(${d})² / 2`,
    unit: 'm²',
  }),
  dish({
    result: 'near-field-extent',
    inputs: [DIAMETER, WAVELENGTH],
    compute: aperture.nearFieldExtentMm,
    show: ([d, wavelength]) => `(${d})² / (4 × ${wavelength})`,
    unit: 'm',
    slips: { 'it was divided by π as well': (d, wavelength) => aperture.nearFieldExtentMm(d, wavelength) / Math.PI },
  }),
  dish({
    result: 'far-field-distance',
    inputs: [DIAMETER, WAVELENGTH],
    compute: aperture.farFieldStartMm,
    show: ([d, wavelength]) => `0.6 × (${d})² / ${wavelength}`,
    unit: 'm',
  }),
  dish({
    result: 'far-field-distance',
    isOptional: true,
    inputs: [DIAMETER, WAVELENGTH],
    compute: (d, wavelength) => (2 * d ** 2) / wavelength,
    show: ([d, wavelength]) => `2 × (${d})² / ${wavelength}`,
    unit: 'm',
  }),
  dish({
    result: 'efficiency',
    isOptional: true,
    inputs: [{ role: 'gain', shownIn: 'numeric' }, WAVELENGTH, DIAMETER],
    compute: aperture.apertureEfficiency,
    show: ([gain, wavelength, d]) => `${gain} × (${wavelength})² / (π × ${d})²`,
    caveat: () => 'The formula for efficiency was not checked against its source.',
  }),
  ...[4, 2, 1].map(overArea),
  NEAR_FIELD_DENSITY,
  dish({
    result: 'density',
    calledFor: ['near-zone'],
    isOptional: true,
    inputs: [
      FEED_POWER,
      DIAMETER,
      EFFICIENCY,
      { role: 'near-field-extent', shownIn: 'm' },
      { role: 'distance', shownIn: 'm' },
    ],
    compute: (p, d, efficiency, extent, r) => (aperture.nearFieldDensityMwCm2(p, d, efficiency) * extent) / r,
    show: (inputs, amounts) => `${NEAR_FIELD_DENSITY.show(inputs, amounts)} × ${inputs[3]} / ${inputs[4]}`,
    unit: 'W/m²',
  }),
  FAR_FIELD_DENSITY,
  offAxis(NEAR_FIELD_DENSITY),
  offAxis(FAR_FIELD_DENSITY),
];
