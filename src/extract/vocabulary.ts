/**
 * The words by which labs name things. A wording matches whole words in any letter case; a space in it stands for any
 * spacing or hyphen, or none, and a final `*` for any ending. To teach rfaudit a new wording, add it here.
 */
export const WORDINGS = {
  frequency: ['freq*', 'fréquence', '频率', '頻率', '周波数', '주파수'],
  centre: ['center freq*', 'centre freq*', 'mid freq*'],
  bandwidth: ['bandwidth', 'BW', 'RBW', 'VBW', 'channel spacing', 'channel separation', 'apart'],
  channel: ['channel', 'CH'],
  distance: ['distance*', 'dist', 'separation', 'sep', 'spacing', 'radius', 'gap', 'away', 'from', 'closest', '距离'],
  measuring: ['measur* distance', 'measurement', 'range of the measur*'],
  safe: [
    'safe*',
    'MPE distance',
    'compliance distance',
    'compliance boundary',
    'compliant distance',
    'keep out',
    'calculated distance',
    'calculated min*',
    'calculated sep*',
    'computed distance',
    'distance where',
    'distance at which',
    'distance to limit',
    'distance to meet',
    'distance at limit',
    'distance for compl*',
    'distance to compl*',
    'required',
  ],
  declared: ['declared', 'manual', 'specified', 'based on', 'at a'],
  wavelength: ['wavelength', 'λ', 'lambda'],
  diameter: ['diameter', 'dia', 'antenna size', 'dish size'],
  efficiency: ['efficiency', 'η'],
  surface: ['surface', 'Ssurface', 'reflector', 'subreflector', 'aperture'],
  'near-zone': ['near field', 'near zone', 'Rnf', 'Snf*', 'transition', 'St max'],
  'far-zone': ['far field', 'far zone', 'Rff', 'Sff'],
  antennas: ['number of ant*', 'number of chains', 'number of transmit*', 'no. of ant*', 'Nant'],
  array: ['multiple antennas', 'MIMO factor', 'MIMO correction'],
  spacing: ['antennas are', 'between the antennas', 'between antennas', 'antenna spacing'],
  spectral: ['spectral'],
  'near-field': ['λ / 2 π', 'λ / 2 pi', 'lambda / 2 pi', 'lambda / 2 π', 'λ / ( 2 π'],

  power: ['power', 'pwr', 'Pout', 'Pt', 'Pmax', 'Pavg', 'output', 'puissance', 'leistung', '功率', '電力', '출력'],
  conducted: ['conducted', 'to antenna', 'to the antenna', 'antenna terminal', 'antenna port', 'antenna input'],
  eirp: ['EIRP', 'e.i.r.p', 'p.i.r.e', 'isotropic* radiated', 'PG', 'P * G', 'P x G', 'P × G'],
  erp: ['ERP', 'e.r.p', 'effective radiated'],
  radiated: ['radiated'],
  measured: ['measured', 'meas', 'reading', 'tested', 'reported', 'evaluated'],
  'tune-up': [
    'tune up',
    'turn up',
    'tune',
    'tuned',
    'tolerance',
    'upper limit',
    'upper bound',
    'incl. tol',
    'power limit incl*',
  ],
  tolerance: ['tolerance', 'tol', 'accuracy', 'variation', '±', '公差'],
  target: ['target', 'nominal', 'rated', 'typical'],
  max: ['max*', 'highest', 'top', 'worst', 'largest', 'upper'],
  min: ['min', 'minimum', 'lowest', 'lower', 'weakest'],
  averaged: ['time averag*', 'frame averag*', 'source based', 'averaged', 'with duty', 'incl* duty', 'duty corrected'],
  average: ['average', 'avg', 'AV', 'mean', 'corrected', 'adjusted'],
  greater: [
    'greater of',
    'higher of',
    'larger of',
    'whichever is',
    'max of',
    'maximum of',
    'max ( P',
    'greater',
    'higher',
  ],
  inferred: ['so', 'therefore', 'thus', 'hence', 'giving', 'leaving', 'resulting'],
  rounded: ['round*', 'nearest'],
  chain: ['chain #', 'ant #', 'ant. #', 'antenna #', 'port #', 'core #', 'path #', 'main', 'aux'],
  'table-entry': ['table entry', 'table value', 'table row'],

  gain: ['gain', '增益', '利得', '이득'],
  directional: ['directional', 'array gain', 'beamforming', 'composite', 'combined gain', 'correlated'],
  net: ['minus', 'net gain', 'less cable', 'incl* cable', 'effective gain'],
  allowed: ['allow*', 'permitted', 'permissible gain', 'permissible ant*', 'to meet', 'to comply'],
  loss: ['loss', 'loses', 'attenuation', 'cable', 'coax*', 'feeder'],
  duty: ['duty', 'DC', 'DCF', 'division factor*', 'slots used', 'cycle de service', '占空比'],
  factor: ['factor', 'multiplier'],
  field: ['field', 'emission', 'FS'],

  limit: [
    'limit*',
    'Slim',
    'Smax',
    'requirement',
    'criteri*',
    'reference level',
    'not exceed',
    'against',
    'allowed',
    'allowable',
    'grenzwert',
    '限值',
    '限度',
    '기준',
  ],
  threshold: [
    'threshold*',
    'Pth',
    'P th',
    'ERPth',
    'ERP th',
    'exemption level',
    'exclusion level',
    'exclusion power',
    '阈值',
  ],
  pth: ['Pth', 'P th', 'SAR based'],
  'erp-threshold': ['threshold ERP', 'ERP threshold', 'ERPth', 'ERP th', 'ERP limit', 'MPE based'],
  'erp-20cm': ['ERP 20 cm', 'ERP20'],
  legacy: ['60 / f'],
  result: ['result*', 'calc*', 'value', 'answer', 'computed', 'exposure', 'evaluation', '结果', '結果', '결과'],
  exclusion: ['exclusion', 'exclu*', '√ f', '√ ( f', 'sqrt f', 'sqrt ( f'],
  density: ['density', 'Pd', 'PSD', 'MPE', 'densité', '密度'],
  ratio: [
    'ratio*',
    'fraction*',
    'percent*',
    'of limit',
    'of the limit',
    'of MPE',
    'contribution',
    'share*',
    '/ limit',
    '/ threshold',
    '/ Pth',
    '/ P th',
    '/ ERPth',
    '/ ERP th',
    '/ exemption',
    'quotient',
    'rapport',
  ],
  'ratio-limit': ['limit of ratio*', 'limit of the ratio*', 'ratio limit'],
  sum: ['sum', 'sums', 'summed', 'summation', 'total', 'Σ', '∑', 'combined', 'aggregate', 'cumulative', 'TER', 'MIMO'],
  simultaneous: ['simultaneous*', 'co locat*', 'colloc*'],
  margin: ['margin', 'headroom'],
  sar: ['SAR', 'SAR1g', 'SAR10g'],
  estimated: ['estimat*', 'est'],
  splsr: ['SPLSR', 'separation ratio'],

  fcc: ['FCC', 'USA', 'KDB'],
  ised: ['ISED', 'IC', 'RSS*', 'Canad*'],
  europe: ['EU', 'CE', 'Europe*', 'EN 62*', 'EN 50*', 'ICNIRP', 'ARPANSA', 'Australia*', 'NZS', '1999 / 519'],
  occupational: ['occupational', 'controlled', 'worker*'],
  general: ['general pop*', 'general public', 'uncontrolled', 'public'],
  extremity: ['10 g', 'SAR10g', 'extremit*', 'limb*', 'wrist'],
  body: ['1 g', 'SAR1g'],

  mode: ['mode*', 'band', 'modulation', 'technology', 'radio', 'RAT', 'transmitter', 'source', 'protocol'],
  asks: ['requir*', 'need*', 'necessary', 'testing'],
  waives: ['exclu*', 'exempt*', 'compl*', 'pass*', 'meet*', 'verdict', 'result', 'conclusion', 'waive*'],
} as const satisfies Record<string, readonly string[]>;

export type Cue = keyof typeof WORDINGS;

/** What the document as a whole speaks of. Written like `WORDINGS`. */
export const TOPIC_WORDINGS = {
  exposure: ['RF exposure', 'radiation exposure', 'human exposure', 'exposure', 'MPE', 'SAR', '447498', 'RSS 102'],
  'kdb-d01': ['D01', '4.3.1', 'test exclusion', 'exclusion threshold*', 'v05*', 'v06', '√ f', 'sqrt ( f*'],
  mpe: ['power density', 'MPE', 'OET', 'safe distance*', 'mW / cm*', 'W / m'],
  pth: ['Pth', 'P th', 'SAR based', 'ERP 20 cm', '( 3 ) ( i ) ( B )', 'D04'],
  'erp-threshold': ['MPE based', 'threshold ERP', 'ERP threshold', '( 3 ) ( i ) ( C )', 'λ / 2 π', '19.2 R*'],
  '1-mw': ['( 3 ) ( i ) ( A )', '1 mW test', '1 mW exempt*', 'more than 1 mW', 'blanket'],
  ised: ['RSS 102', 'ISED', 'Industry Canada'],
  fcc: ['CFR', '1.1310', '1.1307', '2.1091', '2.1093', 'KDB', '447498', 'OET', 'USA', 'United States'],
  europe: [
    'EN 62311',
    'EN 62479',
    'EN 50663',
    'EN 50385',
    'EN 50665',
    'IEC 62311',
    'ICNIRP',
    'ARPANSA',
    'AS / NZS',
    '1999 / 519',
    'council recommendation',
    'EU limit*',
  ],
  grant: [
    'grant of equipment',
    'name of grantee',
    'grant notes',
    'acceptance certificate',
    'certificate of',
    'examination certificate',
  ],
  density: ['power density', 'mW / cm*', 'W / m'],
  sar: ['W / kg'],
  d04: ['D04'],
  'former-erp': ['2.1091 ( c )', 'categorical*'],
  charger: ['680106', 'wireless charg*', 'wireless power', 'WPT'],
  'half-limit': ['50 %', 'half of the', 'half the'],
  simultaneous: ['simultaneous*', 'at the same time', 'at once'],
  'not-simultaneous': [
    'not transmit',
    'not simultaneous*',
    'no simultaneous*',
    'never',
    'cannot',
    "can't",
    'not operate',
    'not support*',
    'not applicable',
  ],
  'one-antenna': [
    'one antenna',
    'same antenna',
    'single antenna',
    'shar* antenna',
    'share an antenna',
    'common antenna',
  ],
  'antennas-apart': [
    'apart',
    'between the antennas',
    'between antennas',
    'separated by',
    'antenna separation',
    'antenna spacing',
  ],
  'for-public': ['consumer', 'against the general', 'household', 'home use', 'residential'],
  'for-workers': [
    'occupational use',
    'trained',
    'professional*',
    'work related',
    'occupational only',
    'controlled environment only',
    'aware of',
  ],
  'head-worn': ['earphone*', 'earbud*', 'headset*', 'headphone*', 'hearing aid*', 'worn on the head', 'glasses'],
  'ised-issue-5': ['issue 5'],
  'ised-issue-6': ['issue 6'],
  legacy: ['60 / f', '616217', 'exclusion list'],
  'maybe-occupational': ['controlled', 'workers', 'trained'],
  occupational: [
    'occupational',
    'controlled exposure',
    'controlled environment*',
    'controlled use',
    'controlled limit*',
    'controlled area*',
    'for workers',
  ],
  general: ['general pop*', 'public', 'uncontrolled'],
  extremity: ['10 g', 'extremit*', 'limb*', 'wrist'],
  body: ['1 g', 'head', 'body'],
  'limb-worn': [
    'limb worn',
    'wrist*',
    'hand held',
    'handheld',
    'held in the hand',
    'ankle',
    'finger',
    'fingers',
    'extremity exposure',
    'extremity use',
  ],
  'ground-reflection': ['ground reflection', 'reflection factor', 'reflection coefficient', '2.56'],
  'own-limit': ['practice', 'company', 'own limit', 'stricter', 'more stringent', 'more conservative', 'policy'],
  'quotes-rounding': ['nearest mW', 'whole mW', 'nearest milliwatt'],
} as const satisfies Record<string, readonly string[]>;

/** Labels of numbers that say nothing of exposure. */
export const PARTICULAR_WORDINGS = [
  ...['uncertainty', 'calibration', 'cal. due', 'temperature', 'temp', 'humidity', 'pressure', 'voltage', 'battery'],
  ...['version', 'ver', 'revision', 'rev', 'firmware', 'hardware', 'software', 'HW', 'SW', 'model', 'serial', 'S / N'],
  ...['date', 'dated', 'tel', 'phone', 'fax', 'address', 'report no', 'report number', 'certificate', 'cert', 'ref'],
  ...['averaging time', 'average time', 'reference period', 'data rate', 'Mbps', 'bit rate', 'weight', 'file info'],
  ...['coverage factor', 'confidence', 'registration', 'accredit*', 'designation', 'lab code', 'project no', 'job no'],
];

/** Units that no exposure figure has, as patterns. */
export const FOREIGN_UNITS = [
  ...['°', '℃', 'deg', 'RH', '[kh]Pa', 'V(?:[ad]c)?(?!/)', 'm?Ah?(?![/ ]\\w)', 'Wh', 'ohms?', 'Ω', 'Hz'],
  ...['[kMG]bps', '[kMG]b(?:it)?/s', '[kMG]B', 'kg', 'min(?:ute)?s?', 'hours?', 'days?', 'years?', 'pages?'],
];

/** Words whose number is a name, not an amount. */
export const NUMBERED_THINGS = [
  ...['§', 'part', 'parts', 'section', 'sec', 'clause', 'KDB', 'CFR', 'bulletin', 'OET', 'edition', 'issue'],
  ...['table', 'figure', 'page', 'step', 'note', 'annex', 'appendix', 'rev', 'version'],
];

/** The same, but only for a short number: "Band 12" is a name, and "Band 2412" a frequency. */
export const COUNTED_THINGS = [
  ...[
    'channel',
    'ch',
    'band',
    'chain',
    'ant',
    'antenna',
    'port',
    'core',
    'edge',
    'case',
    'class',
    'bluetooth',
    'FDD',
    'TDD',
  ],
];

/** Words that join two printings of one amount, as an equals sign does. */
export const SAME_AMOUNT = [
  ...['or', 'i.e', 'equal*', 'equivalent', 'correspond*', 'convert*', 'comes to', 'makes', 'that is', 'which is'],
  ...['gives', 'rounds to', 'rounded to', 'nearly', 'approx*', 'resp'],
];

/** A verdict in a table cell. Yes and no depend on the header. */
export const VERDICT_WORDINGS = {
  passes: ['pass*', 'compl*', 'exempt*', 'exclu*', 'OK', 'not required', 'no SAR', 'meet*', 'conform*', '合格'],
  fails: [
    'fail*',
    'not exempt*',
    'not exclu*',
    'non compl*',
    'not compl*',
    'required',
    'exceed*',
    'SAR test',
    '不合格',
  ],
} as const;

/** A closing sentence. Denials are tried first, since "SAR is not required" also holds "required". */
export const CONCLUSION_WORDINGS = {
  waived: [
    'not required',
    'no SAR',
    'no need',
    'no standalone',
    'not necessary',
    'not needed',
    'waived',
    'no further',
    'no test',
    'not have to',
    'no routine',
    'no more test*',
  ],
  fails: [
    ...[
      'is required',
      'are required',
      'SAR required',
      'test* required',
      'is needed',
      'must be measured',
      'must be tested',
    ],
    ...['not exempt*', 'not exclu*', 'not comply', 'not meet', 'not qualify', 'fail*', 'exceeds'],
  ],
  passes: [
    'complies',
    'complied',
    'comply',
    'compliant',
    'compliance with',
    'in compliance',
    'exempt*',
    'excluded',
    'pass*',
    'meet*',
    'met',
    'satisf*',
    'below the',
    'less than the',
    'under the',
    'qualifies',
  ],
  /** A sentence with one of these quotes the rule, and concludes nothing. */
  conditional: ['if', 'when', 'unless', 'where', 'shall', 'except', 'provided', 'whether', 'only once'],
} as const;

/** The full stop after one of these ends no sentence. */
export const ABBREVIATIONS = new Set(
  'max min ant freq approx no calc avg incl est sep dist cond gen pop resp'.split(' '),
);

/** What sets a distance or a frequency inside a label: "density at 20 cm". */
export const CONDITION_OPENERS = new Set(['at', '@', '(', 'for', 'on']);

/** In a flattened header, a label without a unit ends with one of these words, unless a continuation follows. */
export const HEADER_ENDINGS = new Set(
  'power eirp erp pg pth gain loss tolerance cycle frequency distance density result value threshold limit ratio ratios mode channel'.split(
    ' ',
  ),
);
export const HEADER_CONTINUATIONS = new Set(
  'density value level range band factor incl including with and or of to for at in less minus from'.split(' '),
);
export const HEADER_COMPOUNDS = new Set([
  'threshold power',
  'threshold erp',
  'threshold pth',
  'limit pth',
  'limit threshold',
  'power threshold',
  'erp limit',
  'eirp limit',
  'power limit',
  'density limit',
]);

/** What stands between a label and its number in a sentence. */
export const LINKING_WORDS = new Set(['is', 'of', 'was', 'to']);
export const COPULAS = new Set(['is', 'was']);

export const BOUNDING_WORDS = new Set(['under', 'below', 'than', 'above', 'within', 'exceeds', 'exceed', 'exceeded']);

/** A short line with one of these names the radio that the text below it is about. */
export const RADIO_WORDINGS = [
  ...['802.11*', '802.15', 'wi fi*', 'WLAN', 'bluetooth', 'BT', 'BLE', 'EDR', 'zigbee', 'thread', 'Z wave', 'LoRa*'],
  ...[
    'LTE',
    'GSM',
    'WCDMA',
    'NB IoT',
    'DECT',
    'NFC',
    'UWB',
    'RFID',
    'SRD',
    'GFSK',
    'QPSK',
    'DQPSK',
    '2.4 G',
    '5 G',
    '5.2 G',
    '5.8 G',
    '4 G',
  ],
  ...['mode', 'band'],
];
