import { ERP_AS_EIRP, GAIN_NOT_APPLIED } from '../relations/corrections.js';
import { showAmount, showPrinted } from '../terms/working.js';
import { holds } from '../verdict/comparison.js';
import { SAME_RESULT_SHARE } from '../verdict/limits.js';
import type { NoteRule } from './note-rule.js';

const OET_65 = 'OET Bulletin 65, edition 97-01, section 2';

export const erpAsEirp: NoteRule = {
  id: 'erp-as-eirp',
  title: 'ERP used as EIRP',
  description: 'The far-field formula takes EIRP, which is 1.64 times the ERP.',
  citation: OET_65,
  remark({ checks }) {
    const check = checks.find(({ conventions }) => conventions?.includes(ERP_AS_EIRP));
    return (
      check && {
        message: `The ${check.label} is calculated from the ERP. The formula takes the EIRP, which is 1.64 times as much.`,
        at: check.stated,
      }
    );
  },
};

export const gainNotApplied: NoteRule = {
  id: 'gain-not-applied',
  title: 'Antenna gain listed and not applied',
  description: 'A far-field result follows from the power alone, although the exhibit lists an antenna gain.',
  citation: OET_65,
  remark({ checks }) {
    const check = checks.find(({ conventions }) => conventions?.includes(GAIN_NOT_APPLIED));
    return (
      check && {
        message: `The ${check.label} follows from the power without the antenna gain. That is right only if the power is already the EIRP.`,
        at: check.stated,
      }
    );
  },
};

export const lesserPowerCompared: NoteRule = {
  id: 'lesser-power-compared',
  title: 'Radiated power compared where the conducted power is greater',
  description: 'The SAR-based exemptions compare the greater of the conducted and the radiated power.',
  citation: '47 CFR 1.1307(b)(3)(i)(B); RSS-102 Issue 5, 2.5.1',
  remark({ comparisons }) {
    for (const {
      test,
      involved: [power],
      own,
      printed,
    } of comparisons) {
      const isSarBased = test === 'pth' || test === 'ised-table';
      if (
        isSarBased &&
        printed &&
        power &&
        power.powerKind !== 'conducted' &&
        own.value > power.own * (1 + SAME_RESULT_SHARE) &&
        holds(own)
      ) {
        const message = `The radiated power of ${showPrinted(power.quantity)} is compared with the threshold, but the rule counts the greater ${showAmount(own.value, 'mW', 4)}. That passes too.`;
        return { message, at: power.quantity };
      }
    }
    return undefined;
  },
};
