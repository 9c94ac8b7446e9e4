import { malformedFccId } from './fcc-id.js';
import { mixedGuidance } from './mixed-guidance.js';
import type { NoteRule } from './note-rule.js';
import { outsideRange } from './outside-range.js';
import { erpAsEirp, gainNotApplied, lesserPowerCompared } from './radiated-power.js';
import { skippedRounding } from './skipped-rounding.js';
import { sumLimit } from './sum-limit.js';
import { tuneUpAbsent, tuneUpBelowMeasured, tuneUpNotUsed } from './tune-up.js';
import { unknownChannel } from './unknown-channel.js';
import { worstCase } from './worst-case.js';

export const NOTE_RULES: readonly NoteRule[] = [
  skippedRounding,
  tuneUpBelowMeasured,
  tuneUpNotUsed,
  tuneUpAbsent,
  erpAsEirp,
  gainNotApplied,
  lesserPowerCompared,
  outsideRange,
  mixedGuidance,
  sumLimit,
  unknownChannel,
  worstCase,
  malformedFccId,
];
