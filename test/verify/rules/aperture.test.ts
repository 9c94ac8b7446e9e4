import { exhibitUnder } from '../../support/audit-text.js';
import { testObjection, testRule } from '../rule-tester.js';

const study = (...lines: string[]) =>
  exhibitUnder(
    'OET Bulletin 65 to this aperture antenna, for a radiation hazard study of a controlled area',
    ['Frequency: 14250 MHz', ...lines].join('\n'),
  );

const DIAMETER = 'Antenna diameter: 1.2 m';
const surface = (density: string) => `Power density at the reflector surface: ${density} mW/cm²`;

/** A = π × 1.2² / 4 = 1.131 m², and λ = 0.02104 m. */
const dish = (...lines: string[]) =>
  study(DIAMETER, 'Transmit power: 4 W', 'Antenna gain: 43.2 dBi', 'Aperture efficiency: 0.65', ...lines);
const withLineLoss = (density: string) => study(DIAMETER, 'Transmit power: 8 W', 'Line loss: 1.0 dB', surface(density));

testRule('aperture', {
  valid: {
    'the area': [dish('Antenna area: 1.131 m²', surface('1.415')), '1.131'],
    'at the surface, 4P/A': [dish(surface('1.415')), '1.415'],
    'at the surface, 2P/A': [dish(surface('0.707')), '0.707'],
    'between reflector and ground': [dish('Power density between reflector and ground: 0.354 mW/cm²'), '0.354'],
    'the near field': [
      dish('Near field distance: 17.11 m', 'Near field power density: 0.920 mW/cm²'),
      '17.11',
      '0.920',
    ],
    'the far field': [dish('Far field distance: 41.07 m', 'Far field power density: 0.394 mW/cm²'), '41.07', '0.394'],
    'the speed of light taken as 3 × 10⁸': [dish('Far field distance: 41.04 m', surface('1.415')), '41.04'],
    'the transition region': [
      dish('Near field distance: 17.11 m', 'Transition region power density at 25 m: 0.629 mW/cm²'),
      '0.629',
    ],
    'off the axis': [dish('Off-axis near field power density: 0.00920 mW/cm²'), '0.00920'],
    'the efficiency from the gain': [
      study(DIAMETER, 'Transmit power: 4 W', 'Antenna gain: 43.20 dBi', 'Aperture efficiency: 0.651', surface('1.415')),
      '0.651',
    ],
    // 10 dBW is 10 W.
    'a power in dBW': [study(DIAMETER, 'Transmit power: 10.00 dBW', surface('3.537')), '3.537'],
    // 4 ft is 1.2192 m, and the near field ends at 17.664 m.
    'lengths in feet': [
      study('Antenna diameter: 4.00 ft', 'Transmit power: 4 W', 'Near field distance: 57.95 ft', surface('1.371')),
      '57.95',
      '1.371',
    ],
    // 8 W less 1 dB is 6.355 W.
    'a line loss': [withLineLoss('2.247'), '2.247'],
  },
  invalid: {
    'a density at the surface that is ten times too low': {
      text: dish(surface('0.1415')),
      stated: '0.1415',
      expected: 1.4147,
    },
    'a mistyped density in the near field': {
      text: dish('Near field power density: 0.290 mW/cm²'),
      stated: '0.290',
      expected: 0.9196,
    },
    'a mistyped start of the far field': {
      text: dish('Far field distance: 14.07 m', surface('1.415')),
      stated: '14.07',
      expected: 41.068,
    },
    'a mistyped density after a line loss': { text: withLineLoss('2.427'), stated: '2.427', expected: 2.2475 },
  },
});

const concluding = (limit: string, verdict: string) => `${dish(surface('1.415'), limit)}\n${verdict}\n`;

testObjection('conclusion', {
  valid: {
    'a dish within the occupational limit, for workers': concluding(
      'Occupational limit: 5.0 mW/cm²',
      'The antenna complies with the limit for controlled exposure.',
    ),
  },
  invalid: {
    'a dish above the general limit, for the public': [
      concluding('General population limit: 1.0 mW/cm²', 'The antenna complies with the limit for the general public.'),
      /1\.41.*limit of 1/,
    ],
  },
});
