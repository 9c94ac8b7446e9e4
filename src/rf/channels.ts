/** Channel centres of the radios that exhibits name most. */
export interface Radio {
  name: string;
  /** Matches the radio's name in a record's mode. */
  pattern: RegExp;
  /** First centre, last centre and spacing. Every channel width is covered. */
  plansMhz: readonly (readonly [number, number, number])[];
  /** Labs often calculate at a band's edge or at a row of a threshold table. */
  customaryMhz: readonly number[];
}

const ISM_2G4_MHZ = [2400, 2450, 2483.5, 2500];

const RADIOS: readonly Radio[] = [
  {
    name: 'Wi-Fi',
    pattern: /^(?!.*(?:11a[hdy]|halow|11p\b)).*(?:802\.11|wi-?fi|wlan)/i,
    plansMhz: [
      [2412, 2472, 5],
      [2484, 2484, 1],
      [5180, 5320, 10],
      [5500, 5720, 10],
      [5745, 5885, 10],
      [5935, 7115, 10],
    ],
    customaryMhz: [...ISM_2G4_MHZ, 5150, 5350, 5400, 5470, 5725, 5800, 5850, 5925, 7125],
  },
  { name: 'Bluetooth', pattern: /bluetooth|\b(BT|BLE|EDR)\b/i, plansMhz: [[2402, 2480, 1]], customaryMhz: ISM_2G4_MHZ },
  {
    name: '802.15.4',
    pattern: /zigbee|802\.15\.4|\bthread\b/i,
    plansMhz: [
      [2405, 2480, 5],
      [906, 924, 2],
      [868.3, 868.3, 1],
    ],
    customaryMhz: [...ISM_2G4_MHZ, 902, 915, 928],
  },
];

export const radiosNamed = (mode: string): Radio[] => RADIOS.filter(({ pattern }) => pattern.test(mode));

export function isChannelOf({ plansMhz, customaryMhz }: Radio, frequencyMhz: number): boolean {
  const rounded = Number(frequencyMhz.toFixed(3));
  const isCentre = plansMhz.some(
    ([first, last, step]) => rounded >= first && rounded <= last && (rounded - first) % step === 0,
  );
  return isCentre || customaryMhz.includes(rounded);
}
