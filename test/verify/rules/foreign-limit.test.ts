import { exhibitUnder, table } from '../../support/audit-text.js';
import { testObjection, testRule } from '../rule-tester.js';

const EUROPE = 'EN 62311, with the reference levels of Recommendation 1999/519/EC';
const AUSTRALIA = 'the ARPANSA reference levels for the general public';

/** At 20 cm, 100 mW gives 0.199 W/m², and 2500 mW gives 4.97. */
const densities = (rule: string, cells: string) =>
  exhibitUnder(
    rule,
    table(
      'Frequency (MHz) | EIRP (mW) | Distance (cm) | Power density (W/m²) | Limit (W/m²) | Verdict',
      `${cells} | Pass`,
    ),
  );
const field = (cells: string) => exhibitUnder(EUROPE, table('Frequency (MHz) | E-field (V/m) | Limit (V/m)', cells));
const lowPower = (powers: string) =>
  exhibitUnder(
    'the low-power exclusion of EN 62479',
    table('Frequency (MHz) | Power (dBm) | Power (mW) | Limit (mW) | Verdict', `2440 | ${powers} | 20 | Pass`),
  );

testRule('foreign-limit', {
  valid: {
    'below 400 MHz': [densities(EUROPE, '169.4 | 100 | 20 | 0.199 | 2.00'), '2.00'],
    'f/200': [densities(EUROPE, '868 | 100 | 20 | 0.199 | 4.34'), '4.34'],
    'above 2 GHz': [densities(EUROPE, '2440 | 100 | 20 | 0.199 | 10.0'), '10.0'],
    'in Australia': [densities(AUSTRALIA, '920 | 100 | 20 | 0.199 | 4.60'), '4.60'],
    '1.375·√f': [field('868 | 8.66 | 40.51'), '40.51'],
    'low power': [lowPower('10.00 | 10.00')],
  },
  invalid: {
    'a mistyped limit': {
      text: densities(EUROPE, '868 | 100 | 20 | 0.199 | 3.44'),
      stated: '3.44',
      expected: 4.34,
      changesVerdict: false,
    },
    'the limit of another band, which hides a failure': {
      text: densities(AUSTRALIA, '920 | 2500 | 20 | 4.97 | 10.0'),
      stated: '10.0',
      expected: 4.6,
      changesVerdict: true,
    },
  },
});

testObjection('conclusion', {
  valid: { 'below 20 mW': lowPower('12.90 | 19.50') },
  invalid: {
    'above 20 mW': [lowPower('14.00 | 25.12'), /25\.1.*20 mW/],
    'above the European limit, though within the FCC’s': [
      densities(EUROPE, '868 | 2500 | 20 | 4.97 | 4.34'),
      /0\.497.*0\.434/,
    ],
  },
});
