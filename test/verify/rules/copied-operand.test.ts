import { mpeExhibit } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

// 14 dBm is 25.12 mW. With a gain of 2 at 20 cm, that gives 0.0100 mW/cm², and 52.12 mW would give 0.0207.
const exhibit = (powerMw: string, density: string) =>
  mpeExhibit(`At 2437 MHz the power is 14 dBm = 25.12 mW.\nS = ${powerMw} × 2 / (4 × π × 20^2) = ${density} mW/cm2`);

testRule('copied-operand', {
  valid: {
    'a true copy': [exhibit('25.12', '0.0100')],
    'a rounded copy': [exhibit('25.1', '0.0100')],
    'a figure from somewhere else': [exhibit('39.81', '0.0158')],
  },
  invalid: {
    'a slip that the result follows': {
      text: exhibit('52.12', '0.0207'),
      stated: '52.12',
      expected: 25.12,
      cause: /transposed/,
      affects: ['0.0207'],
    },
    'a slip that the result does not follow': { text: exhibit('35.12', '0.0100'), stated: '35.12', expected: 25.12 },
  },
});
