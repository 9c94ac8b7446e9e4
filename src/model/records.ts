/** What `extract/` produces and `rfaudit extract` prints: numbers with roles, grouped into channel records. */
import type { Place, UnreadPage } from './page.js';

export const ROLES = [
  'frequency',
  'distance',
  'measuring-distance',
  'power',
  'tolerance',
  'gain',
  'loss',
  'duty-cycle',
  'time',
  'field-strength',
  'exclusion-value',
  'exclusion-limit',
  'power-threshold',
  'density',
  'density-limit',
  'field-limit',
  'safe-distance',
  'max-gain',
  'margin',
  'ratio',
  'ratio-sum',
  'ratio-limit',
  'sar',
  'estimated-sar',
  'sar-sum',
  'sar-limit',
  'splsr',
  'wavelength',
  'near-field-distance',
  'pth-exponent',
  'erp-20cm',
  'factor',
  'count',
  'array-gain',
  'diameter',
  'area',
  'efficiency',
  'near-field-extent',
  'far-field-distance',
  'other',
] as const;

export type Role = (typeof ROLES)[number];

/** What a label says of a number beyond its role. Each is a cue of the vocabulary too. */
export const LABEL_TAGS = [
  ...([
    'power',
    'conducted',
    'eirp',
    'erp',
    'measured',
    'tune-up',
    'target',
    'averaged',
    'average',
    'greater',
  ] as const),
  ...(['centre', 'max', 'min', 'rounded', 'inferred', 'chain', 'sum', 'directional', 'net', 'declared'] as const),
  ...(['density', 'result', 'pth', 'erp-threshold', 'legacy', 'surface', 'near-zone', 'far-zone', 'spacing'] as const),
  ...(['fcc', 'ised', 'europe', 'occupational', 'general', 'extremity', 'body'] as const),
] as const;

/** How a number is set, and how surely it was read. */
type SettingTag =
  /** The ends of a range. */
  | 'low'
  | 'high'
  /** It has a label of its own, as an entry of a list has. */
  | 'listed'
  /** A sentence gives it as what its subject is: "the distance is 40 cm". */
  | 'stated'
  | 'operand'
  /** It follows an equals sign; and, for `calculated`, a formula in symbols. */
  | 'derived'
  | 'calculated'
  /** It follows "below" or "<"; and, for `compared`, a number that is set against it. */
  | 'bound'
  | 'compared'
  /** It is the rule's figure and not the device's; for `tabulated`, in a table of thresholds. */
  | 'quoted'
  | 'tabulated'
  /** Its role comes from its unit alone. */
  | 'unlabelled'
  /** It is printed in dB, and taken for dBm. */
  | 'guessed-unit'
  /** Which rows its cell spans is a guess. */
  | 'spread'
  /** Its equation has holes. */
  | 'garbled'
  /** Its table was put together from flattened text; for `scrambled`, with a guess at the headings. */
  | 'rebuilt'
  | 'scrambled'
  /** It belongs to no row or sentence that could be read. */
  | 'unplaced';

export type Tag = (typeof LABEL_TAGS)[number] | SettingTag;

/** What shows that a number is no exposure figure. */
export const ASIDES = ['name', 'numbering', 'count', 'foreign-unit', 'particulars', 'formula', 'total'] as const;
export type Aside = (typeof ASIDES)[number];

/** A number or a word exactly as the document prints it, with its address. */
export interface Printed extends Place {
  /** A number comes without its unit. */
  text: string;
  unit?: string;
}

export interface Quantity extends Printed {
  /** Unique in the document. */
  id: string;
  role: Role;
  /** Further roles that an ambiguous label allows; the arithmetic chooses among them. */
  otherRoles?: Role[];
  /** The header or words that name it. */
  label: string;
  /** What the label says beyond the role, such as `tune-up`, `eirp` or `occupational`. */
  tags: string[];
  /** Why it is no exposure figure, unless the arithmetic shows otherwise. */
  aside?: Aside;
  /** The table row or stretch of prose in which it stands. */
  group: string;
  /** The table column in which it stands, as `table.column`. */
  series?: string;
  /** The id of a number that the document presents as the same amount: `9.21 dBm = 8.34 mW`. */
  equals?: string;
  /** The printed arithmetic that gives it, with operands named by id: `({q4}/{q5})*√{q6}`. */
  equation?: string;
  /** The ids of numbers that hold for this one alone, such as the 20 cm of a header "Density at 20 cm". */
  conditions?: string[];
  /** A comparison printed after it: `≤ 3.0`. */
  comparison?: { sign: '<' | '>'; with: string };
}

/** A verdict in the document's words. `passes` means that it claims compliance or exemption. */
export interface Claim extends Printed {
  passes: boolean;
  /** The table column in which it stands. */
  series?: string;
}

export interface ChannelRecord {
  id: string;
  /** The radio, band or modulation, as the document names it. */
  mode?: string;
  /** Frequency, each form of power, tune-up, gain, distance, result and limit, in reading order. */
  values: Quantity[];
  claims: Claim[];
}

export interface Extraction {
  fccIds: Printed[];
  /** The rules and conditions that the document names, such as `kdb-d01`, `mpe` or `extremity`. */
  topics: string[];
  records: ChannelRecord[];
  /** Numbers that belong to no single channel: remarks, sums and quoted threshold tables. */
  shared: ChannelRecord[];
  /** The document's closing verdict. */
  conclusion?: Claim;
  unreadPages: UnreadPage[];
}

/** For each kind of result, the role of the limit that it is set against. */
export const LIMIT_OF: Partial<Record<Role, Role>> = {
  'exclusion-value': 'exclusion-limit',
  density: 'density-limit',
  power: 'power-threshold',
  ratio: 'ratio-limit',
  'ratio-sum': 'ratio-limit',
  sar: 'sar-limit',
  'estimated-sar': 'sar-limit',
  'sar-sum': 'sar-limit',
  'field-strength': 'field-limit',
};
