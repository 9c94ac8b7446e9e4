import { plainSymbols } from '../symbols.js';

/** The engine's habitual misreadings of units and operators. None of these touches a quantity's digits. */
const MISREADINGS: [misread: RegExp, meant: string][] = [
  [/^[‘“]/, ''],
  [/(?<=\bcm|\/m)[?*°®™’”'"]2?/g, '2'],
  [/(?<=\b|\d)m[Ww][il1]\/?cm/g, 'mW/cm'],
  [/(?<=\b|\d)(m[Ww]{1,2}|mV[VW])(?![a-z])/g, 'mW'],
  [/^Ww$/, 'W'],
  [/(?<=[kMG]H)2\b/g, 'z'],
  [/\bmim\b/g, 'mm'],
  [/(?<=4)(n|TT|Tt)(?=[A-Zrd])/g, 'π'],
  [/(?<=\b[Dv])O0?(?=\d\b)/g, '0'],
  [/\{(?=[^{}]*\))/g, '('],
  [/(?<=\b|\d)dB[l1I](?![\w.])/g, 'dBi'],
  [/(?<=\b|\d)(dBrn|d8m)/g, 'dBm'],
];

export function respell(text: string): string {
  return MISREADINGS.reduce((result, [misread, meant]) => result.replace(misread, meant), plainSymbols(text));
}
