import { pthExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const channel = (cells: string) =>
  table('Frequency (MHz) | Power (mW) | Distance (cm) | Pth (mW) | Verdict', `${cells} | Exempt`);

testRule('sar-based-threshold', {
  valid: {
    'at 0.5 cm': [pthExhibit(channel('2480 | 1.50 | 0.5 | 2.72')), '2.72'],
    'below 1.5 GHz': [pthExhibit(channel('450 | 10.0 | 1 | 44.37')), '44.37'],
    'beyond 20 cm': [pthExhibit(channel('915 | 500 | 30 | 1866.6')), '1866.6'],
    'for an extremity': [
      pthExhibit('The device is worn on the wrist, an extremity.', channel('2480 | 1.50 | 0.5 | 6.79')),
      '6.79',
    ],
  },
  invalid: {
    'a wrong threshold': {
      text: pthExhibit(channel('450 | 10.0 | 1 | 47.34')),
      stated: '47.34',
      expected: 44.3725,
      changesVerdict: false,
    },
    'a threshold that hides a failure': {
      text: pthExhibit(channel('5800 | 2.00 | 0.5 | 2.72')),
      stated: '2.72',
      expected: 1.3758,
      changesVerdict: true,
    },
  },
});
