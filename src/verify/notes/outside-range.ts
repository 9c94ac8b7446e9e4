import { nearFieldDistanceMm, PTH_MIN_DISTANCE_MM } from '../../rf/exemptions.js';
import * as d01 from '../../rf/kdb-d01.js';
import { hasTag, type Value } from '../ledger.js';
import { leavesOf } from '../term.js';
import { showAmount } from '../working.js';
import type { NoteRule } from './note-rule.js';

type Objector = (frequencyMhz: number, distanceMm: number) => string | false;

const beyondD01: Objector = (frequencyMhz, distanceMm) =>
  (frequencyMhz < d01.MIN_FREQUENCY_MHZ || frequencyMhz > d01.MAX_FREQUENCY_MHZ || distanceMm > d01.NEAR_DISTANCE_MM) &&
  'The exclusion value holds from 100 MHz to 6 GHz and up to 50 mm';

const OBJECTORS: Record<string, Objector> = {
  'exclusion-value': beyondD01,
  'sar-based-threshold': (_, distanceMm) => distanceMm < PTH_MIN_DISTANCE_MM && 'Pth is defined from 0.5 cm',
  'erp-threshold': (frequencyMhz, distanceMm) =>
    distanceMm < nearFieldDistanceMm(frequencyMhz) && 'The ERP threshold holds only beyond λ/2π',
  'power-density': (frequencyMhz, distanceMm) =>
    distanceMm < d01.PORTABLE_DISTANCE_MM &&
    frequencyMhz <= d01.MAX_FREQUENCY_MHZ &&
    'Within 20 cm, and up to 6 GHz, a device is judged by SAR and not by power density',
};

export const outsideRange: NoteRule = {
  id: 'outside-range',
  title: 'A formula outside its range',
  description: 'A formula is used at a frequency or a distance for which its rule does not give it.',
  citation: 'KDB 447498 D01 v06, 4.3.1; 47 CFR 1.1307(b)(3)(i) and 2.1093',
  remark({ ledger }) {
    for (const value of ledger.values) {
      const { derivation, role, groups } = value;
      const objector = OBJECTORS[role === 'exclusion-value' ? role : (derivation?.rule ?? '')];
      if (!derivation || !objector) continue;
      const inputs = [...leavesOf(derivation.term), ...(groups[0]?.table ? groups[0].values : [])];
      const [frequency, distance] = ['frequency', 'distance'].map((each): Value | undefined =>
        inputs.find((input) => input.role === each),
      );
      const objection =
        frequency &&
        distance &&
        !hasTag(frequency, 'quoted') &&
        !hasTag(distance, 'quoted') &&
        objector(frequency.own, distance.own);
      if (objection)
        return {
          message: `${objection}; it is used at ${showAmount(frequency.own, 'MHz')} and ${showAmount(distance.own, 'mm')}.`,
          at: value.quantity,
        };
    }
    return undefined;
  },
};
