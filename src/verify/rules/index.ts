import type { Rule } from '../rule.js';
import { consistentFrequency } from './consistent-frequency.js';
import { copiedOperand } from './copied-operand.js';
import { densityLimit } from './density-limit.js';
import { dutyCycle } from './duty-cycle.js';
import { erpThreshold } from './erp-threshold.js';
import { estimatedSar } from './estimated-sar.js';
import { exclusionThreshold } from './exclusion-threshold.js';
import { exclusionValueRule } from './exclusion-value.js';
import { fieldStrength } from './field-strength.js';
import { fixedLimit } from './fixed-limit.js';
import { gain } from './gain.js';
import { greaterPower } from './greater-power.js';
import { isedExemption } from './ised-exemption.js';
import { legacyThreshold } from './legacy-threshold.js';
import { maxGain } from './max-gain.js';
import { mimo } from './mimo.js';
import { oneMilliwatt } from './one-milliwatt.js';
import { power } from './power.js';
import { powerDensity } from './power-density.js';
import { printedArithmetic } from './printed-arithmetic.js';
import { ratio } from './ratio.js';
import { restatedValue } from './restated-value.js';
import { safeDistance } from './safe-distance.js';
import { sarBasedThreshold } from './sar-based-threshold.js';
import { splsr } from './splsr.js';
import { sum } from './sum.js';
import { unitConversion } from './unit-conversion.js';

/** Where two rules account for a number equally well, the earlier one does. */
export const ARITHMETIC_RULES: readonly Rule[] = [
  printedArithmetic,
  unitConversion,
  consistentFrequency,
  dutyCycle,
  mimo,
  gain,
  greaterPower,
  power,
  fieldStrength,
  fixedLimit,
  exclusionValueRule,
  oneMilliwatt,
  exclusionThreshold,
  sarBasedThreshold,
  erpThreshold,
  isedExemption,
  legacyThreshold,
  estimatedSar,
  densityLimit,
  powerDensity,
  safeDistance,
  maxGain,
  ratio,
  sum,
  splsr,
  restatedValue,
  copiedOperand,
];
