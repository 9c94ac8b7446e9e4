import { exhibitUnder, mpeExhibit, table } from '../../support/audit-text.js';
import { testObjection, testRule } from '../rule-tester.js';

const charger = (header: string, cells: string) =>
  exhibitUnder(
    'KDB 680106 D01 v03r01 to this wireless charger',
    'The H-field at 15 cm must be less than 50% of the MPE limit.',
    table(`Frequency (kHz) | ${header} | Verdict`, `127.7 | ${cells} | Pass`),
  );
const withFlux = (cells: string) => charger('B-field (µT) | H-field (A/m) | Limit (A/m)', `${cells} | 1.63`);
const withHalfLimit = (cells: string) => charger('H-field (A/m) | 50% limit (A/m) | Limit (A/m)', `${cells} | 1.63`);

/** At 13.56 MHz the limits are 824/f = 60.767 V/m and 2.19/f = 0.1615 A/m. */
const reader = (header: string, cells: string) =>
  mpeExhibit(table(`Frequency (MHz) | ${header} | Verdict`, `13.56 | ${cells} | Pass`));
const electric = (cells: string) => reader('E-field (V/m) | Limit (V/m)', cells);
const magnetic = (cells: string) => reader('H-field (A/m) | Limit (A/m)', cells);

// 1 µT is 0.7958 A/m.
testRule('measured-field', {
  valid: {
    'µT to A/m': [withFlux('0.5200 | 0.4138'), '0.4138'],
    'µT divided by 1.25': [withFlux('0.5200 | 0.4160'), '0.4160'],
    'half the limit': [withHalfLimit('0.412 | 0.815'), '0.815'],
  },
  invalid: { 'a mistyped conversion': { text: withFlux('0.5200 | 0.1438'), stated: '0.1438', expected: 0.4138 } },
});

testRule('density-limit', {
  valid: {
    'a magnetic field': [magnetic('0.0420 | 0.1615'), '0.1615'],
    'the limits of 300 kHz for a charger below it': [charger('E-field (V/m) | Limit (V/m)', '12.4 | 614'), '614'],
  },
  invalid: {
    'the limit of another band, which hides a failure': {
      text: magnetic('0.420 | 1.63'),
      stated: '1.63',
      expected: 0.1615,
      changesVerdict: true,
    },
  },
});

const fromElectric = (density: string) => reader('E-field (V/m) | Power density (mW/cm²)', `12.00 | ${density}`);

// S = E²/3770 = 37.7·H².
testRule('power-density', {
  valid: {
    'from an electric field': [fromElectric('0.0382'), '0.0382'],
    'from a magnetic field': [reader('H-field (A/m) | Power density (mW/cm²)', '0.0730 | 0.2009'), '0.2009'],
  },
  invalid: { 'ten times too high for its field': { text: fromElectric('0.382'), stated: '0.382', expected: 0.038196 } },
});

testObjection('conclusion', {
  valid: {
    'an electric field below its limit': electric('35.2 | 60.77'),
    'a charger below half the limit': withHalfLimit('0.790 | 0.815'),
  },
  invalid: {
    'an electric field above its limit': [electric('75.2 | 60.77'), /75\.2.*60\.77/],
    'a charger above half the limit': [withHalfLimit('0.950 | 0.815'), /0\.95.*0\.815/],
    // Half the limit is 0.815 A/m, or 1.024 µT.
    'a charger above half the limit, which is not printed': [withFlux('1.300 | 1.035'), /1\.3 µT.*1\.024 µT/],
  },
});
