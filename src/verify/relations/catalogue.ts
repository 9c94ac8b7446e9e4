/** The rules under which checks are reported. Their ids are published, and never change. */
import type { RuleInfo } from '../../model/result.js';

export const CHECK_RULES = {
  'printed-arithmetic': {
    title: 'Arithmetic printed with its operands',
    description:
      'An equation that shows its numbers, such as a square root, a product or a sum, is evaluated as printed. Where conversion to text has lost a root sign, an exponent, π or the brackets of a denominator, the repaired equation is tried too.',
    citation: 'The exhibit’s own equation',
  },
  'unit-conversion': {
    title: 'One amount in two units',
    description:
      'Two printings of one amount must convert into each other: mW = 10^(dBm/10), W and mW, dBi and numeric gain, a duty cycle as a fraction, a percentage or decibels, and units of length, time, frequency and power density (1 mW/cm² = 10 W/m²).',
    citation: 'Definitions of the units',
  },
  'consistent-frequency': {
    title: 'Frequency of a channel',
    description:
      'A channel’s frequency must be the same in its table row, its prose and its formula. The odd one out is reported where it is a typing slip of the others. A centre frequency midway between the edges of its band is confirmed. Elsewhere inside the band it is taken as the lab’s choice of channel, and outside the band it is reported.',
    citation: 'The exhibit’s own figures',
  },
  'duty-cycle': {
    title: 'Duty cycle',
    description:
      'A duty cycle is the on-time over the period. In decibels it is 10·log of the fraction, or 20·log where it corrects a field strength.',
    citation: 'KDB 447498 D01 v06, 4.3.1; 47 CFR 2.1093(d)',
  },
  mimo: {
    title: 'MIMO total power and directional gain',
    description:
      'Chains add in mW. Directional gain is 10·log[(Σ10^(G/20))²/N] for correlated signals, 10·log[Σ10^(G/10)/N] for uncorrelated ones, or the highest gain plus the array gain 10·log(N/Nss).',
    citation: 'KDB 662911 D01 v02r01, sections E and F',
    caveat: 'These formulas were not checked against their source.',
  },
  gain: {
    title: 'Antenna gain',
    description: 'Numeric gain = 10^(dBi/10); dBd = dBi − 2.15; and a gain net of its cable is the gain less the loss.',
    citation: 'OET Bulletin 65, edition 97-01, section 2',
  },
  'greater-power': {
    title: 'The greater of conducted and radiated power',
    description:
      'Where an exhibit takes the greater of the conducted power and the ERP or EIRP, it must be the greater.',
    citation: '47 CFR 1.1307(b)(3)(i)(B); RSS-102 Issue 5, 2.5.1',
  },
  power: {
    title: 'Power conversion',
    description:
      'Each form of power must follow from the one before: mW from dBm; the tune-up maximum from target plus tolerance; the time average from the duty cycle; EIRP from power, antenna gain and cable loss; and ERP as EIRP − 2.15 dB.',
    citation: 'KDB 447498 D01 v06, 4.3.1; 47 CFR 2.1091(d) and 2.1093(d)',
  },
  'field-strength': {
    title: 'Power from field strength',
    description:
      'EIRP in dBm is dBµV/m + 20·log(d) − 104.77, with d in metres. The customary constants 104.7, 104.8 and, at 3 m, 95.2 agree too. The result includes the antenna gain. A maximum field strength is the nominal one plus its tolerance.',
    citation: 'KDB 412172; ANSI C63.10',
    caveat: 'The citations, and the constant 104.8, were not checked against their source.',
  },
  'fixed-limit': {
    title: 'Limits that are constants',
    description:
      'The exclusion value is limited to 3.0, or 7.5 for limbs; SAR to 1.6 or 4 W/kg (8 or 20 for workers); SPLSR to 0.04 or 0.10; and a ratio to 1. The stricter category holds unless the exhibit claims the other for this device.',
    citation: 'KDB 447498 D01 v06, 4.3.1 a); 47 CFR 1.1310(b) and (c)',
  },
  'exclusion-value': {
    title: 'SAR test exclusion value',
    description:
      '(P / d) × √f, with P in mW, d in mm (at least 5) and f in GHz, from 100 MHz to 6 GHz and up to 50 mm. The limit is 3.0 for 1-g SAR and 7.5 for 10-g extremity SAR. The rule rounds P and d to whole numbers first; a value with or without that rounding agrees.',
    citation: 'KDB 447498 D01 v06, 4.3.1 a)',
  },
  'one-milliwatt': {
    title: '1 mW exemption',
    description: 'A source of at most 1 mW is exempt at any distance, and so are several whose powers add up to less.',
    citation: '47 CFR 1.1307(b)(3)(i)(A) and (ii)(A)',
  },
  'exclusion-threshold': {
    title: 'SAR test exclusion power threshold',
    description:
      'Up to 50 mm the threshold is 3.0 × d / √f in mW (7.5 for 10-g). Beyond 50 mm each mm adds f(MHz)/150 mW, or 10 mW above 1500 MHz. Below 100 MHz the threshold at 100 MHz is multiplied by 1 + log(100/f), and halved within 50 mm. Quoted threshold tables are checked cell by cell.',
    citation: 'KDB 447498 D01 v06, 4.3.1 a) to c) and Appendices A to C',
    caveat: 'That Appendices B and C round the threshold at 50 mm first was not checked against their source.',
  },
  'sar-based-threshold': {
    title: 'SAR-based exemption threshold, Pth',
    description:
      'From 0.3 to 6 GHz, Pth = ERP20 × (d / 20 cm)^x up to 20 cm and ERP20 up to 40 cm, where ERP20 is 2040·f mW below 1.5 GHz and 3060 mW above, and x = −log(60 / (ERP20·√f)). Extremities may have 2.5 times as much.',
    citation: '47 CFR 1.1307(b)(3)(i)(B); KDB 447498 D04 v01, Table B.2',
    caveat: 'The extremity factor, and the use of 0.5 cm for shorter distances, were not checked against their source.',
  },
  'erp-threshold': {
    title: 'MPE-based exemption threshold',
    description:
      'The threshold ERP in W is 1920·R², 3450·R²/f², 3.83·R², 0.0128·R²·f or 19.2·R², changing at 1.34, 30, 300 and 1500 MHz. It applies where R is at least λ/2π.',
    citation: '47 CFR 1.1307(b)(3)(i)(C)',
  },
  'ised-exemption': {
    title: 'ISED exemption limits',
    description:
      'Within 20 cm the limit comes from the table of the issue named, interpolated between frequencies, times 2.5 for limbs or 5 for controlled use. Beyond 20 cm the EIRP limit is 0.0131·f^0.6834 W from 300 MHz to 6 GHz, with the other ranges as the standard gives them.',
    citation: 'RSS-102 Issue 5, 2.5.1 Table 1 and 2.5.2; Issue 6, 6.3 Table 11 and 6.6',
    caveat:
      'Of the two tables, only the cells at 2450 MHz and 5 or 10 mm were checked against their source, and not the factors for limbs and controlled use.',
  },
  'legacy-threshold': {
    title: 'Former thresholds',
    description:
      'Older exhibits compare the power with 60 / f mW, f in GHz, or the ERP of a mobile device with 1.5 W up to 1.5 GHz and 3 W above.',
    citation: 'KDB 447498 before v05; KDB 616217; 47 CFR 2.1091(c) before 2021',
    caveat: 'The threshold 60 / f is taken from filed exhibits, and was not checked against its source.',
  },
  'estimated-sar': {
    title: 'Estimated SAR',
    description:
      'Up to 50 mm, the exclusion value divided by 7.5 (1-g) or 18.75 (10-g), in W/kg. Beyond, 0.4 or 1.0 W/kg.',
    citation: 'KDB 447498 D01 v06, 4.3.2 b)',
    caveat: 'This formula was not checked against its source.',
  },
  'density-limit': {
    title: 'Power density and field strength limits',
    description:
      'The FCC general limit in mW/cm² is 100, 180/f², 0.2, f/1500 or 1.0, changing at 1.34, 30, 300 and 1500 MHz; the occupational limit is 100, 900/f², 1.0, f/300 or 5. The ISED public limit is 0.02619·f^0.6834 W/m² from 300 MHz to 6 GHz, and the controlled one 0.6455·√f. A limit taken at the lower edge of the band agrees.',
    citation: '47 CFR 1.1310 Table 1; RSS-102 Issue 5 Tables 4 and 6',
  },
  'power-density': {
    title: 'Power density',
    description:
      'S = EIRP / (4πR²) in the far field, times 2.56 or 4 where the exhibit allows for ground reflection. The forms S = E²/3770 and E = √(30·EIRP) / d are the same relation.',
    citation: 'OET Bulletin 65, edition 97-01, section 2',
    caveat: 'The reflection factor 4 was not checked against its source.',
  },
  'safe-distance': {
    title: 'Safe distance',
    description: 'R = √(EIRP / (4π × limit)): the distance at which the power density falls to its limit.',
    citation: 'OET Bulletin 65, edition 97-01, section 2',
  },
  'max-gain': {
    title: 'Maximum antenna gain',
    description:
      'G = limit × 4πR² / P: the gain at which the power density reaches its limit. Under a limit on EIRP or ERP, the gain is that limit less the power; and where a row has both gains, the lower is allowed.',
    citation: 'OET Bulletin 65, edition 97-01, section 2',
  },
  ratio: {
    title: 'Ratio and margin to the limit',
    description:
      'A ratio is a result divided by its own limit or threshold, as a fraction or a percentage. A margin is the limit over the result in dB, or their difference.',
    citation: 'KDB 447498 D01 v06, 7.2; 47 CFR 1.1307(b)(3)(ii)(B)',
  },
  sum: {
    title: 'Sums for simultaneous transmission',
    description:
      'A total must be the sum of the ratios, SAR values or powers beside or above it. Ratios may add up to 1, and SAR to 1.6 W/kg (1-g) or 4.0 W/kg (10-g).',
    citation: 'KDB 447498 D01 v06, 4.3.2 and 7.2; 47 CFR 1.1307(b)(3)(ii)(B)',
    caveat: 'The 10-g figure, and sums that mix SAR with power density, were not checked against their source.',
  },
  splsr: {
    title: 'SAR to peak location separation ratio',
    description:
      '(SAR1 + SAR2)^1.5 / R, with R in mm between the two peaks. The limit is 0.04 for 1-g SAR and 0.10 for 10-g.',
    citation: 'KDB 447498 D01 v06, 4.3.2 c)',
    caveat: 'The 10-g limit and the rounding to two decimals were not checked against their source.',
  },
  'restated-value': {
    title: 'A quantity stated in several places',
    description:
      'A figure that a summary, a conclusion or a later table repeats must be the figure that was worked out.',
    citation: 'The exhibit’s own figures',
  },
  'copied-operand': {
    title: 'A figure copied into an equation',
    description:
      'An operand that stands for an earlier result must repeat it. One that differs from an unused result by a slip of the keyboard is an error, even if the equation is right as printed.',
    citation: 'The exhibit’s own figures',
  },
  aperture: {
    title: 'Dish antennas',
    description:
      'For a dish of diameter D and area A, fed with power P at efficiency η: the density is 4P/A at the surface, P/A between it and the ground, and 16ηP/(πD²) in the near field, which ends at D²/4λ. The far field starts at 0.6·D²/λ.',
    citation: 'OET Bulletin 65, edition 97-01, section 2',
    caveat: 'The efficiency from the gain, and the reduction off the axis, were not checked against their source.',
  },
  'measured-field': {
    title: 'Measured fields',
    description:
      'A flux density of 1 µT is a field of 0.796 A/m. The field of a wireless charger is held to half the limit, where its exhibit says so.',
    citation: 'KDB 680106 D01 v03r01; 47 CFR 1.1310 Table 1',
  },
  'foreign-limit': {
    title: 'European and Australian limits',
    description:
      'The public reference level is 2, f/200 or 10 W/m², changing at 400 and 2000 MHz. A source of at most 20 mW is excluded as low power. These apply only where a document names them.',
    citation: 'Recommendation 1999/519/EC; EN 62311; EN 62479',
    caveat: 'The reference levels were not checked against their source.',
  },
  conclusion: {
    title: 'Verdict against the results',
    description:
      'Each radio is judged from its base inputs by the rule that applies to it: the power that the rule counts, against the limit of its category, and against every limit printed beside it. A pass or an exemption that this contradicts is a discrepancy, even where all the arithmetic is right. An exhibit that rightly asks for a SAR test is consistent.',
    citation: 'KDB 447498 D01 v06, 4.3; 47 CFR 1.1307(b)(3) and 1.1310',
  },
  'printed-comparison': {
    title: 'A printed comparison is true',
    description: 'Where an exhibit prints that a result is below or above a limit, it must be.',
    citation: 'The exhibit’s own figures',
  },
  unexplained: {
    title: 'Every number is accounted for',
    description:
      'A number that no rule gives, no calculation uses, and nothing shows to be a date, a clause or the like is listed as unchecked. It keeps the document from being consistent.',
    citation: 'The exhibit’s own figures',
  },
} as const satisfies Record<string, Omit<RuleInfo, 'id'>>;

export type RuleId = keyof typeof CHECK_RULES;
