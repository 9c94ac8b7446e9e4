/** The words of test reports, grants, manuals and antenna sheets, written as `extract/vocabulary.ts` describes. */
import { matchersOf } from '../extract/cues.js';

/** A list of wordings, with commas between them. */
const list = (...lines: string[]): string[] => lines.flatMap((line) => line.split(', '));

const RECEIVING = list('receiv*, rx, downlink, DL, GPS, GNSS, GLONASS, Galileo, BeiDou, sensitivity, passive tag');
const BOUNDING = list(
  'limit*, exceed*, up to, at most, less than, greater than, more than, higher than, lower than, above, below, over',
  'allow*, permit*, shall, must, may, should, if, unless, threshold*, upper bound, reduc*',
);
const UNCORRECTED = list('reading, read, meter, raw, PMea');
const LABORATORY = list(
  'substitut*, horn, reference, ref, generator, SG, S.G., analy*, pre amp*, amplifier, attenuat*, calibrat*',
  'uncertaint*, test antenna, measur* antenna, bilog, biconical, log periodic, probe, instrument*, chamber',
  'master device, companion, support* device, support* equipment',
);

/** What the words beside a number say about it. */
export const SAYS = matchersOf({
  receiving: RECEIVING,
  transmitting: list('tx, uplink, UL, transmit*'),
  transceiving: list('tx/rx, rx/tx, tx / rx, tx & rx, tx and rx, transmit* and receiv*, transmit/receive, transceiver'),
  bounding: BOUNDING,
  laboratory: LABORATORY,
  limitsHeading: list('limit, limits, requirement*, applicable standard*, standard applicable, regulation*'),
  resultsHeading: list('result*, data, record*'),
  /** The subheadings that follow a test's list of instruments. */
  testHeading: list(
    'result*, test data, measurement data, procedure*, test description, setup, set up, gain, efficiency, 增益',
  ),
  /** The verbs that open the steps of a procedure. */
  instruction: list('set, add, use, measure, allow, connect, place, compute, calculate, ensure, adjust, repeat'),
  adjustable: list('depend*, region*, countr*, configurable, adjustable, programmable, selectable'),
  measured: list('measured, result*'),
  superseded: list('original*, previous*, former*, earlier, changed, old, revised, replaced by, replaces'),
  condition: list('if, unless, when, where, provided that'),
  loss: list('loss, losses'),
  example: list('example*, e.g., sample calculation, assum*'),
  fccRules: list('FCC, CFR, KDB, OET, 1.1310, 1.1307, 2.1091, 2.1093'),
  abroad: list('EU, CE, ETSI, Europe*, UKCA, UK, Japan*, China, Korea*, Australia*, 2014/53'),
  canada: list('IC, ISED, ISEDC, RSS, Canad*'),
  /** A page that declares its figures under another country's rules, as opposed to one that lists a CE mark. */
  foreignDeclaration: list(
    '2014/53, directive, EU declaration*, EU conformity, EU regulat*, EU compliance, European Union, ETSI, EN 300, EN 301',
    'CE statement*, CE warning*, CE caution*, CE declaration*, CE compliance, CE mark warning, radio equipment',
  ),
  foreignStandard: list('ETSI, EN 300, EN 301, EN 302, EN 303, 2014/53, ARIB, AS/NZS'),

  power: list('power, pwr, EIRP, E.I.R.P, ERP, E.R.P, RF output, 功率'),
  outputPower: list(
    'output power, conducted power, transmit* power, tx power, RF power, RF output, peak power, average power',
    'radiated power, carrier power, total power, max* power, rated power, power conducted, power output, Pout, 发射功率, 输出功率',
  ),
  /** Headers that leave it to their section to say what was measured. */
  result: list(
    'result*, value*, measure*, level, total, sum, chain, ant, antenna, port, peak, PK, average, AV, AVG, output',
    'conducted, low*, mid*, high*, SISO, MIMO, GFSK, DQPSK, 8DPSK, QPSK, 16 QAM, 64 QAM, FSK',
  ),
  otherPower: list(
    'densit*, PSD, PPSD, spectral, spurious, harmonic*, unwanted, noise, margin, setting*, set, index, loss, factor',
    'input, consum*, suppl*, adapter, adaptor, charg*, audio, speaker, standby, battery, PoE, load, heat*, lamp, LED',
    'tolerance, tune up, target, offset, marker, mkr, radar, interfer*, jam*, wanted, detect* level, handling, delta',
    'ratio, PAR, PAPR, adjacent, leakage, elevation, amplitude, /MHz, /3kHz, /3 kHz, /10kHz, /100kHz, /500kHz, /500 kHz',
  ),
  /** A level before the corrections that give the result. */
  uncorrected: UNCORRECTED,
  setting: list('level, software, parameter*, step'),
  radio: list('RF, transmit*, tx, radio, EIRP, E.I.R.P, ERP, conducted, radiated'),
  rated: list('rated, nominal, typical*, typ, declared, class'),
  conducted: list('conducted, antenna port, antenna terminal*'),
  eirp: list('EIRP, E.I.R.P, isotropic*'),
  erp: list('ERP, E.R.P, effective radiated'),
  radiated: list('radiated'),
  peak: list('peak, PK, PEP'),
  average: list('average, AV, AVG, AVE, RMS, mean, AVGSA, AVGPM'),
  total: list('total, sum, Σ, ∑, combined, aggregate*, MIMO'),
  chain: list('chain #, ant #, ant. #, antenna #, port #, core #, path #'),
  fieldLevel: list('level, result*, field strength, emission*, corrected, measure*, actual, peak, average, PK, AV'),

  gain: list('gain*, 增益'),
  antenna: list('antenna*, ant, aerial*, 天线'),
  /** The headers of a table in which a radiated power is found by substitution. */
  substitution: [...UNCORRECTED, ...list('loss, pol, polar*, H/V')],
  otherGain: list(
    'efficien*, effi, directivity, average, avg, min, minimum, isolation, loss, factor, VSWR, S11, ripple, front to back',
    'LNA, array, PSD, densit*, correction, 效率, 平均',
  ),
  directional: list('directional, beamform*, TxBF, composite, combined, correlated, total, DG'),

  unit: list('unit, units'),
  frequency: list('freq*, 频率, 频段, 频点'),
  channel: list('channel*, chan, ch'),
  operatingBand: list(
    'operat* freq*, operat* band*, operat* range, freq* of operation, working freq*, transmit* freq*, transmit* band*',
    'tx freq*, tx, uplink, UL, freq* range*, freq* band*, carrier freq*, fundamental freq*, RF freq*, channel freq*',
    'operat* from, operat* at, operat* on, operat* in, transmit* at, transmit* on, transmit* from, transmit* in',
  ),
  otherFrequency: list(
    'spacing, separation, bandwidth, BW, RBW, VBW, span, step, clock, crystal, oscillator, highest, CPU, processor',
    'restricted, spurious, emission*, investigat*, scan*, sweep, measure*, stability, deviation, not support*, within',
  ),

  person: list(
    'body, bodies, person*, people, human*, user, users, bystander*, operator*, everyone, anyone, nobody, head, passenger*',
    'public, exposure, 人体',
  ),
  separation: list(
    'distance*, separat*, away, at least, minimum, closer, clearance, apart, keep*, kept, maintain*, more than, greater than',
  ),
  /** Words that name the distance from people by themselves. */
  safeDistance: list('separation distance*, safe* distance*, compliance distance*, MPE distance*'),
  otherDistance: list(
    'pacemaker*, implant*, medical, defibrillator*, ground, floor, ceiling, wall*, height, high, microphone, mouth, lips',
    'ventilat*, cable*, cord, screen, eye*, detect*, sens*, range, magnet*, other antenna*, heat*, laser, metal',
  ),
  exposure: list('exposure, radiat*, RF, SAR, MPE, antenna*, transmit*'),
  /** Of those, the words that can mean nothing else. */
  hazard: list('exposure, radiat*, SAR, MPE'),
  worstCase: list('worst, highest, only the max*'),
});

/** What a heading says that its section is about. The first that fits holds. */
export const SECTIONS = matchersOf({
  exposure: list('exposure, MPE, SAR'),
  laboratory: list(
    'equipment list, list of * equipment, test equipment*, measur* equipment*, equipment used, instrument*, uncertaint*',
    'support* equipment, support* unit*, peripheral*, auxiliary, ancillary, test site, test facilit*',
    'calibration, standard gain, reference antenna*',
  ),
  /** This test is run with another maker's access point, whose power and gain are given. */
  radar: list('DFS, dynamic frequency'),
  'other-test': list(
    'densit*, PSD, spurious, harmonic*, unwanted, undesirable, band edge*, bandedge*, out of band, bandwidth, mask',
    'stability, dwell, hopping, channel separation, duty cycle, peak to average, blocking',
    'conducted emission*, power line, restricted, contention, power control, modulation characteristic*, transient',
  ),
  power: list(
    'output power, conducted power, transmit* power, tx power, RF power, peak power, average power, radiated power',
    'power output, carrier power, power measurement*, EIRP, E.I.R.P, ERP, E.R.P',
  ),
  emission: list('fundamental, field strength, radiated emission*'),
  product: list(
    'general information, general description, description of EUT, EUT description, product information',
    'product description, technical description, technical data, specification*, test item, equipment under test',
    'EUT information, device information, antenna requirement*, antenna information, summary',
    'details of E.U.T, details of EUT, EUT details, E.U.T. description, description of device, device description',
  ),
});

export type Section = keyof typeof SECTIONS;

/** How each kind of document names itself on its first pages. */
export const TITLES = matchersOf({
  exposure: list('exposure, MPE, SAR exclusion, SAR test exclusion, SAR exemption, SAR evaluation'),
  sarReport: list('SAR test report, SAR report, SAR evaluation report, specific absorption rate'),
  report: list(
    'test report, FCC report, measurement report, certification report, radio report, report no, report number',
  ),
  manual: list(
    "manual, user guide, user's guide, users guide, quick start, quick guide, install* guide, setup guide, handbook",
    'operating instruction*, install* instruction*, safety information, regulatory information, 说明书',
  ),
  antenna: list(
    'antenna test, antena test, antenna report, antenna spec*, antenna data*, antenna measurement*, OTA, data sheet',
    'datasheet, approval sheet, specification for approval, 天线, 承认书',
  ),
  letter: list('dear, sincerely, to whom it may concern, yours faithfully, attestation, power of attorney'),
});

/** Each entry is one sign of a kind of document, in any of its wordings. */
export const SIGNS = {
  grant: [
    'grant of equipment',
    'name of grantee, named grantee',
    'equipment class',
    'date of grant',
    'grant notes',
    'FCC identifier',
    'not transferable',
  ],
  'test-report': [
    'spurious, unwanted emission*',
    'occupied bandwidth, dB bandwidth, emission bandwidth, OBW',
    'band edge*, bandedge*',
    'conducted emission*, power line conducted',
    'radiated emission*',
    'spectral density',
    'frequency stability',
    'antenna requirement*',
    'C63.10, C63.4, C63.26, TIA 603',
    'RBW, VBW, spectrum analy*',
    'test procedure*, test setup, test method*',
    'dwell time, hopping channel*, duty cycle of',
  ],
  sarReport: [
    'phantom',
    'tissue, liquid',
    'zoom scan, area scan',
    'system check, system validation, system verification',
  ],
  manual: [
    'harmful interference',
    'authority to operate, authority to use, void*',
    'receiving antenna',
    'your',
    'warranty',
    'troubleshoot*, FAQ',
    'getting started, package contents, box contents, in the box, unpack',
    'press, tap, click',
    'warning*, caution',
  ],
  antenna: [
    'VSWR, SWR, return loss, S11, 驻波',
    'efficiency, 效率',
    'radiation pattern*, 2D pattern*, 3D pattern*, H plane, E plane, beamwidth, 方向图',
    'impedance, ohm*, 阻抗',
    'polari*, 极化',
    'peak gain, gain dBi, gain (dBi), dBi, dBd, 增益',
    'anechoic, free space, OTA',
  ],
};

export const wordingsOf = list;
