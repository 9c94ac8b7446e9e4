/**
 * Words that change nothing about what a figure is. No list of the words that do ("limit", "original", "including gain")
 * can be complete, so where a misreading is likely, a figure proves a conflict only if all its words are among these.
 */
import { bandsNamedIn, radiosIn } from './radios.js';

const wordsIn = (...lines: string[]): string[] => lines.join(' ').split(' ');

const COMMON = wordsIn(
  'the a an of in at for on to is are its this and with per max maximum highest peak pk worst best case',
  'ant antenna antennas chain port core siso mimo tx rf band mode mhz ghz g b n ac ax be ht vht he le i ii iii iv v',
);

const KNOWN = {
  power: new Set([
    ...COMMON,
    ...wordsIn(
      'power pwr output conducted cond transmit transmitter measured measurement meas result results value level test',
      'total sum combined corrected corr d final average avg av ave rms mean burst duty factor dbm mw w watt watts mwatt',
      'channel ch low lowest mid middle high data rate mbps m mcs dh gfsk fsk qpsk dqpsk dpsk bpsk qam ofdm cck dsss rb',
    ),
  ]),
  gain: new Set([
    ...COMMON,
    ...wordsIn(
      'gain gains dbi dbd db directional declared typical about only has have uses use used using which that whose it',
      'eut device product unit equipment one two each both by applicant manufacturer client customer provided as',
      'internal external integral integrated permanently attached fixed unique pcb fpc pifa chip ceramic dipole',
      'monopole patch whip rod spring helical wire printed omni board trace type comes includes supplied equipped built',
    ),
  ]),
};

const namesRadio = (word: string): boolean => radiosIn(word).length + bandsNamedIn(word).length > 0;

export function hasOnlyKnownWords(text: string, quantity: keyof typeof KNOWN): boolean {
  const terms = text.toLowerCase().split(/[\s,;:()[\]/]+/);
  const isKnown = (term: string): boolean => (term.match(/[a-z]+/g) ?? []).every((word) => KNOWN[quantity].has(word));
  return terms.every((term) => isKnown(term) || namesRadio(term));
}
