// The quick part of `npm run score`.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { inProject } from '../../scripts/command.js';
import { scoreExhibits } from '../../scripts/score/exhibits.js';
import { findLabelled } from '../../scripts/score/labels.js';
import { changedCopies, scoreCopies, stressable } from '../../scripts/score/stress.js';
import { THRESHOLDS } from '../../scripts/score/thresholds.js';
import { auditText } from '../support/audit-text.js';

const { sets, stressedSet, stress } = THRESHOLDS.quick;

const exhibitsIn = (set: string) => findLabelled(inProject(`test/exhibits/${set}`)).exhibits;

/** The misses are shown only beside a threshold that does not hold. */
function expectToHold(tally, thresholds) {
  const unmet = tally.unmet(thresholds);
  expect(unmet.length > 0 ? [...unmet, ...tally.misses] : []).toEqual([]);
}

test.each(Object.entries(sets))('the exhibits in %s reach their thresholds', async (set, thresholds) => {
  const exhibits = exhibitsIn(set).filter(({ path }) => path.endsWith('.txt'));
  const results = await Promise.all(exhibits.map(({ path }) => auditText(readFileSync(path, 'utf8'))));
  expectToHold(scoreExhibits(exhibits, results), thresholds);
});

test.each(Object.entries(stress))('the %s copies reach their thresholds', async (kind, thresholds) => {
  const copies = changedCopies(stressable(exhibitsIn(stressedSet)), kind, { seed: 1, copies: 1 });
  const results = await Promise.all(copies.map(({ content }) => auditText(content)));
  expectToHold(scoreCopies(copies, results), thresholds);
});
