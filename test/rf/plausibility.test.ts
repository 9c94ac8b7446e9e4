import { expect, test } from '@jest/globals';
import { isChannelOf, radiosNamed } from '../../src/rf/channels.js';
import { isWellFormedFccId } from '../../src/rf/fcc-id.js';

const isChannel = (mode: string, frequencyMhz: number) =>
  radiosNamed(mode).some((radio) => isChannelOf(radio, frequencyMhz));

test.each([
  ['802.11b', 2412, 2472, 5],
  ['802.11b', 2484, 2484, 1],
  ['802.11a', 5180, 5320, 20],
  ['802.11a', 5500, 5720, 20],
  ['802.11a', 5745, 5885, 20],
  ['802.11n HT40', 5190, 5310, 40],
  ['802.11n HT40', 5510, 5710, 40],
  ['802.11n HT40', 5755, 5875, 40],
  ['802.11ac VHT80', 5210, 5290, 80],
  ['802.11ac VHT80', 5530, 5690, 80],
  ['802.11ac VHT80', 5775, 5855, 80],
  ['802.11ac VHT160', 5250, 5570, 320],
  ['802.11ac VHT160', 5815, 5815, 1],
  ['Wi-Fi 6E', 5935, 7115, 20],
  ['Wi-Fi 6E', 5965, 7085, 40],
  ['Wi-Fi 6E', 5985, 7025, 80],
  ['Wi-Fi 6E', 6025, 6985, 160],
  ['Wi-Fi 7', 6105, 6905, 160],
  ['Bluetooth EDR', 2402, 2480, 1],
  ['BLE', 2402, 2480, 2],
  ['Zigbee', 2405, 2480, 5],
  ['802.15.4', 906, 924, 2],
  ['802.15.4', 868.3, 868.3, 1],
])('%s has channels from %d to %d MHz, every %d', (mode, firstMhz, lastMhz, stepMhz) => {
  const centresMhz = Array.from({ length: (lastMhz - firstMhz) / stepMhz + 1 }, (_, step) => firstMhz + step * stepMhz);
  expect(centresMhz.filter((centreMhz) => isChannel(mode, centreMhz))).toHaveLength((lastMhz - firstMhz) / stepMhz + 1);
});

test.each([
  ['802.11n', 2520],
  ['802.11n', 2441],
  ['Bluetooth', 2481],
  ['Zigbee', 2402],
])('%s has no channel at %d MHz', (mode, frequencyMhz) => {
  expect(isChannel(mode, frequencyMhz)).toBe(false);
});

test.each([
  ['2XMPLTAG290', true],
  ['XM3-9700', true],
  ['2XMPL-1234567890123', true],
  ['2XMPL-12345678901234', false],
  ['2XM1LTAG290', false],
  ['X0M-9700', false],
  ['2XMPL', false],
  ['2xmpl-tag', false],
])('FCC ID %s is well formed: %s', (id, isWellFormed) => {
  expect(isWellFormedFccId(id)).toBe(isWellFormed);
});
