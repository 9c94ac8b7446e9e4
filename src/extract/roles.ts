/** Labels propose: a label and a unit give a number its possible roles. The verifier's arithmetic decides. */
import { type Dimension, dimensionOf } from '../math/units.js';
import { type Aside, LABEL_TAGS, type Role, type Tag } from '../model/records.js';
import { namesParticulars } from './asides.js';
import { cuesIn } from './cues.js';
import type { Cue } from './vocabulary.js';

export interface Meaning {
  role: Role;
  otherRoles: Role[];
  tags: Tag[];
  unit?: string;
  aside?: Aside;
}

interface RoleRule {
  /** The likeliest first. */
  roles: [Role, ...Role[]];
  /** The label needs one cue of each group. */
  needs?: Cue[][];
  unless?: Cue[];
  /** What the printed unit stands for in this role. */
  unit?: string;
}

const CEILING: Cue[] = ['limit', 'threshold'];
const ANY_POWER: Cue[] = ['power', 'eirp', 'erp', 'conducted'];

const SHARES_OF_LIMIT: RoleRule[] = [
  { roles: ['duty-cycle'], needs: [['duty']], unless: ['limit', 'density'] },
  { roles: ['efficiency'], needs: [['efficiency']] },
  { roles: ['margin'], needs: [['margin']] },
  { roles: ['ratio-limit'], needs: [['ratio-limit']], unless: ['sum'] },
  { roles: ['ratio-sum', 'sar-sum', 'ratio'], needs: [['sum', 'simultaneous']], unless: ['limit', 'power'] },
  { roles: ['ratio-sum', 'ratio-limit'], needs: [['sum'], ['ratio']] },
  { roles: ['ratio', 'exclusion-value', 'ratio-sum'], needs: [['ratio']], unless: ['gain'] },
];

/** For each kind of unit, the first rule that fits the label holds. */
const ROLE_RULES: Record<Dimension, RoleRule[]> = {
  frequency: [
    { roles: ['other'], needs: [['bandwidth', 'table-entry']], unless: ['frequency'] },
    { roles: ['frequency'] },
  ],
  length: [
    { roles: ['near-field-distance'], needs: [['near-field']] },
    { roles: ['wavelength'], needs: [['wavelength']], unless: ['near-zone', 'far-zone'] },
    { roles: ['diameter'], needs: [['diameter']] },
    { roles: ['near-field-extent', 'near-field-distance'], needs: [['near-zone']] },
    { roles: ['far-field-distance', 'distance'], needs: [['far-zone']], unless: ['measuring', 'declared', 'safe'] },
    { roles: ['safe-distance', 'distance'], needs: [['safe']], unless: ['declared'] },
    {
      roles: ['safe-distance', 'distance'],
      needs: [['limit'], ['distance']],
      unless: ['declared', 'exclusion', 'min'],
    },
    { roles: ['measuring-distance'], needs: [['measuring', 'field']] },
    { roles: ['distance'] },
  ],
  power: [
    { roles: ['other'], needs: [['table-entry', 'spectral']] },
    { roles: ['margin'], needs: [['margin']] },
    { roles: ['erp-20cm', 'power-threshold'], needs: [['erp-20cm']] },
    { roles: ['power'], needs: [['tune-up']], unless: ['threshold', 'exclusion'] },
    { roles: ['power-threshold', 'power'], needs: [CEILING] },
    { roles: ['power-threshold', 'power'], needs: [['body', 'extremity']], unless: [...ANY_POWER, 'max'] },
    { roles: ['power', 'power-threshold'], needs: [['result', 'exclusion']], unless: ANY_POWER },
    { roles: ['power'] },
  ],
  gain: [
    { roles: ['max-gain', 'gain'], needs: [['allowed']] },
    { roles: ['gain', 'max-gain'], needs: [['density', 'eirp', 'erp']] },
    { roles: ['gain'] },
  ],
  decibel: [
    { roles: ['margin'], needs: [['margin']] },
    { roles: ['gain'], needs: [['gain', 'net']], unless: ['loss', 'power'], unit: 'dBi' },
    { roles: ['array-gain'], needs: [['array']], unless: ['power'] },
    { roles: ['loss'], needs: [['loss']] },
    { roles: ['duty-cycle'], needs: [['duty']] },
    { roles: ['tolerance'], needs: [['tolerance']] },
    { roles: ['power'], needs: [[...ANY_POWER, 'target']], unit: 'dBm' },
    { roles: ['tolerance'], needs: [['tune-up']] },
  ],
  density: [
    { roles: ['margin'], needs: [['margin']] },
    { roles: ['density-limit', 'density'], needs: [CEILING] },
    { roles: ['density-limit', 'density'], needs: [['general', 'occupational']], unless: ['density', 'result'] },
    { roles: ['density', 'density-limit'] },
  ],
  field: [
    { roles: ['field-limit', 'field-strength'], needs: [['limit']], unless: ['tune-up'] },
    { roles: ['field-strength'] },
  ],
  'magnetic-field': [{ roles: ['field-limit'], needs: [['limit']] }, { roles: ['field-strength'] }],
  sar: [
    { roles: ['sar-limit'], needs: [CEILING], unless: ['estimated'] },
    { roles: ['sar-sum'], needs: [['sum']] },
    { roles: ['estimated-sar', 'sar'], needs: [['estimated']] },
    { roles: ['sar-sum', 'sar'], needs: [['simultaneous']] },
    { roles: ['sar', 'estimated-sar', 'sar-sum'] },
  ],
  percent: [
    ...SHARES_OF_LIMIT,
    { roles: ['ratio-limit', 'ratio'], needs: [['limit']] },
    { roles: ['ratio'], needs: [['density', 'result']] },
  ],
  none: [
    { roles: ['splsr'], needs: [['splsr']], unless: ['limit'] },
    { roles: ['gain'], needs: [['gain'], ['ratio']], unless: ['limit', 'density'], unit: 'numeric' },
    { roles: ['ratio-limit'], needs: [['splsr']] },
    { roles: ['sar-sum', 'ratio-sum'], needs: [['sum'], ['sar']], unless: ['limit', 'ratio'] },
    { roles: ['count'], needs: [['antennas']] },
    ...SHARES_OF_LIMIT,
    { roles: ['gain'], needs: [['gain']], unit: 'numeric' },
    { roles: ['frequency'], needs: [['frequency']], unless: ['result'] },
    { roles: ['estimated-sar'], needs: [['estimated'], ['sar']] },
    { roles: ['power-threshold'], needs: [['legacy', 'pth']], unit: 'mW' },
    { roles: ['power-threshold'], needs: [CEILING, ['power']], unless: ['density', 'result'], unit: 'mW' },
    { roles: ['exclusion-value', 'exclusion-limit', 'power-threshold'], needs: [['threshold'], ['result']] },
    { roles: ['exclusion-limit', 'exclusion-value', 'power-threshold'], needs: [['threshold']] },
    { roles: ['exclusion-limit', 'ratio-limit', 'density-limit', 'sar-limit', 'power-threshold'], needs: [['limit']] },
    { roles: ['density', 'ratio', 'exclusion-value'], needs: [['density']] },
    { roles: ['exclusion-value', 'density', 'ratio', 'ratio-sum', 'estimated-sar'], needs: [['result', 'exclusion']] },
    { roles: ['factor'], needs: [['factor']] },
    { roles: ['tolerance'], needs: [['tolerance']], unless: ['power'], unit: 'dB' },
    { roles: ['power'], needs: [['tune-up', 'target']], unit: 'dBm' },
  ],
  area: [{ roles: ['area'] }],
  time: [{ roles: ['time'] }],
};

/** "Calculated value (limit 3.0)" names no limit. */
const LIMIT_IN_BRACKETS = /\(limit\W{1,3}[\d.,]+\)/i;

/** A figure in one of these is the radio's, whatever words stand before it. */
const UNITS_OF_RADIO: Dimension[] = ['power', 'gain', 'density', 'frequency', 'length', 'field', 'sar'];

/** A lone symbol is a label too. A footnote mark after it is ignored. */
const SYMBOL_WORDS = new Map([
  ['f', 'frequency'],
  ['p', 'power'],
  ['g', 'gain'],
  ['s', 'density'],
  ['d', 'distance'],
  ['r', 'distance'],
  ['e', 'field'],
]);

/** Words that name a number of each role that its unit gives it anyway. */
const NAMING_CUES: Partial<Record<Role, Cue[]>> = {
  power: [...ANY_POWER, 'measured', 'target', 'max', 'average', 'averaged'],
  density: ['density', 'result'],
  distance: ['distance', 'declared'],
  sar: ['sar', 'measured'],
};

const symbolOf = (label: string): string =>
  /^([a-z])(?:\^\d)?\s*(?:-?$|[(:[=])/i.exec(label.trim())?.[1]?.toLowerCase() ?? '';

export const withSymbolInWords = (label: string): string => `${label} ${SYMBOL_WORDS.get(symbolOf(label)) ?? ''}`;

function cuesOfLabel(label: string): Set<Cue> {
  const cues = cuesIn(withSymbolInWords(label.replace(LIMIT_IN_BRACKETS, '')));
  if (cues.has('radiated') && !cues.has('erp')) cues.add('eirp');
  // "A maximum of 11 dBm" chooses between nothing.
  if (/\bof\s*$/.test(label)) cues.delete('greater');
  if (cues.has('max')) cues.delete('target');
  return cues;
}

export function meaningOf(label: string, unit: string | undefined): Meaning {
  if ((symbolOf(label) === 'x' || /\sx$/.test(label)) && !unit)
    return { role: 'pth-exponent', otherRoles: [], tags: [] };
  const cues = cuesOfLabel(label);
  if (namesParticulars(label) && !UNITS_OF_RADIO.includes(dimensionOf(unit)))
    return { role: 'other', otherRoles: [], tags: [], unit };
  const has = (group: Cue[]): boolean => group.some((cue) => cues.has(cue));
  const rule = ROLE_RULES[dimensionOf(unit)].find(({ needs = [], unless = [] }) => needs.every(has) && !has(unless));
  // No safe distance is worked out in millimetres: that is the distance used in a calculation.
  const isSeparation = unit === 'mm' && rule?.roles[0] === 'safe-distance';
  const [role = 'other', ...otherRoles] = isSeparation ? (['distance'] as Role[]) : (rule?.roles ?? ['other']);
  const tags: Tag[] = LABEL_TAGS.filter((tag) => cues.has(tag));
  const naming = rule?.needs ? undefined : NAMING_CUES[role];
  if (naming && !has(naming)) tags.push('unlabelled');
  if (unit === 'dB' && role === 'power') tags.push('guessed-unit');
  return {
    role,
    otherRoles,
    tags,
    unit: rule?.unit ?? unit,
    aside: rule?.roles[0] === 'other' ? 'particulars' : undefined,
  };
}

const RESULT_ROLES = new Set<Role>([
  'exclusion-value',
  'density',
  'ratio',
  'estimated-sar',
  'power-threshold',
  'safe-distance',
]);

export const isResultRole = (role: Role): boolean => RESULT_ROLES.has(role);

export const UNNAMED_RESULT: Role[] = ['exclusion-value', 'density', 'ratio', 'ratio-sum', 'sar-sum', 'estimated-sar'];
