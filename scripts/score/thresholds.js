// What `npm run score` must reach: shares in percent, and counts. Each stands a little short of the level reached.

const NO_WRONG_VERDICT = { 'false-alarms': 0, 'wrong-status': 0 };

const exhibits = (atLeast, idleDoubts) => ({ atLeast, atMost: { ...NO_WRONG_VERDICT, 'idle-doubts': idleDoubts } });

/** By folder of test/exhibits. */
const sets = {
  pdf: exhibits({ verified: 98.5, found: 96, raised: 100, cleared: 85 }, 22),
  'clean-text': exhibits({ verified: 98, found: 90, raised: 100, cleared: 85 }, 2),
  'converted-text': exhibits({ verified: 92, found: 90, raised: 97, cleared: 71 }, 52),
  'reworded-filings': exhibits({ verified: 85, found: 44, raised: 92, cleared: 50 }, 32),
  drafts: exhibits({ verified: 99, found: 100, raised: 100, cleared: 85 }, 1),
  scans: exhibits({ verified: 95 }, 2),
  traps: exhibits({ verified: 97, found: 85, raised: 100, cleared: 90 }, 10),
  filings: { atLeast: { kinds: 100, confirmed: 98, 'conflicts-found': 100 }, atMost: { 'false-conflicts': 0 } },
};

/** By kind of change, over the faultless text exhibits of all the sets. */
const stress = {
  plain: { atLeast: { cleared: 69, verified: 88 }, atMost: { accused: 0, doubted: 13 } },
  reworded: { atLeast: { cleared: 59, verified: 83 }, atMost: { accused: 3 } },
  wordless: { atLeast: { cleared: 49, verified: 75 }, atMost: { accused: 4.5 } },
  gap: { atMost: { accused: 3 } },
  mistyped: { atLeast: { found: 70, raised: 85 }, atMost: { passed: 4 } },
  faulty: { atLeast: { found: 75, raised: 88 }, atMost: { passed: 2.5 } },
  'faulty-reworded': { atLeast: { found: 67, raised: 81 }, atMost: { passed: 5.5 } },
};

/** The part that `npm test` runs: a few small sets, and the stress test on one of them. */
const quick = {
  sets: {
    'clean-text': sets['clean-text'],
    'traps/proof': { atLeast: { raised: 100 }, atMost: NO_WRONG_VERDICT },
    'traps/rules': { atLeast: { raised: 100 }, atMost: NO_WRONG_VERDICT },
  },
  stressedSet: 'clean-text',
  stress: {
    reworded: { atLeast: { verified: 90 }, atMost: { accused: 0 } },
    wordless: { atLeast: { verified: 80 }, atMost: { accused: 0 } },
    gap: { atMost: { accused: 0 } },
    faulty: { atLeast: { raised: 85 }, atMost: { passed: 0 } },
  },
};

export const THRESHOLDS = { sets, stress, quick };
