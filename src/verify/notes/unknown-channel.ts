import { isChannelOf, radiosNamed } from '../../rf/channels.js';
import { listOf } from '../ledger/names.js';
import { hasTag, type Value } from '../ledger/value.js';
import { showPrinted } from '../terms/working.js';
import type { NoteRule } from './note-rule.js';

/** A frequency such as "2.4 GHz" names a band, and a mistyped one is reported already. */
const isExactChannel = (value: Value): boolean =>
  value.role === 'frequency' &&
  !hasTag(value, 'quoted', 'low', 'high', 'centre') &&
  value.roots.size === 0 &&
  value.reading.significantDigits > 3;

export const unknownChannel: NoteRule = {
  id: 'unknown-channel',
  title: 'A frequency on no channel of its radio',
  description:
    'A Wi-Fi, Bluetooth or 802.15.4 record gives a frequency that is no channel centre or band edge of that radio.',
  citation: 'IEEE 802.11; IEEE 802.15.4; Bluetooth Core Specification',
  remark({ ledger }) {
    for (const { record, values, family } of ledger.groups) {
      const radios = family ? radiosNamed(record.mode ?? '') : [];
      const stray = values.find(
        (value) =>
          radios.length > 0 && isExactChannel(value) && !radios.some((radio) => isChannelOf(radio, value.printed)),
      );
      if (stray)
        return {
          message: `${showPrinted(stray.quantity)} is no channel of ${listOf(radios.map(({ name }) => name))}.`,
          at: stray.quantity,
        };
    }
    return undefined;
  },
};
