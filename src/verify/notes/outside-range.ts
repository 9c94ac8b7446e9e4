import * as cfr from '../../rf/exemptions.js';
import { showPrinted } from '../terms/working.js';
import type { NoteRule } from './note-rule.js';

export const outsideRange: NoteRule = {
  id: 'outside-range',
  title: 'A test outside its range',
  description:
    'A test is used at a frequency or a distance for which its rule does not give it. That is a doubt about the verdict, which names the test that would apply. Pth within 0.5 cm, where labs take the figure for 0.5 cm, only gets a note.',
  citation: 'KDB 447498 D01 v06, 4.3.1; 47 CFR 1.1307(b)(3)(i) and 2.1093',
  remark({ comparisons }) {
    const distance = comparisons.find(
      ({ test, radio, printed }) =>
        printed && test === 'pth' && (radio.distance?.own ?? Infinity) < cfr.PTH_MIN_DISTANCE_MM,
    )?.radio.distance;
    return (
      distance && {
        message: `Pth is defined from 0.5 cm; it is used at ${showPrinted(distance.quantity)}.`,
        at: distance.quantity,
      }
    );
  },
};
