// `npm run score`: scores the built library on labelled documents. See test/exhibits/README.md.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { auditAll, crossCheck } from '../../dist/index.js';
import { fail, inProject } from '../command.js';
import { CHANGES } from './changes.js';
import { scoreExhibits } from './exhibits.js';
import { scoreFilings } from './filings.js';
import { findLabelled } from './labels.js';
import { changedCopies, scoreCopies, stressable } from './stress.js';
import { THRESHOLDS } from './thresholds.js';

const USAGE = 'Usage: npm run score -- [FOLDER...] [-v] [--stress] [--seed N] [--copies N] [--keep DIR]';

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      verbose: { type: 'boolean', short: 'v' },
      stress: { type: 'boolean' },
      seed: { type: 'string', default: '1' },
      copies: { type: 'string', default: '1' },
      keep: { type: 'string' },
    },
  });
  if (!/^[1-9]\d*$/.test(values.copies)) throw new Error('--copies takes a whole number above 0.');
  return { ...values, copies: Number(values.copies), folders: positionals };
}

async function auditEach(sources) {
  const results = new Map();
  for await (const result of auditAll(sources)) results.set(result.path, result);
  return sources.map((source) => results.get(source.name ?? source));
}

/** Prints a set's figures, and fails the run if one of its thresholds does not hold. */
function report(title, tally, thresholds, { verbose }) {
  const unmet = tally.unmet(thresholds ?? {});
  if (unmet.length > 0) process.exitCode = 1;
  console.log(`${title}: ${tally}`);
  if (verbose || unmet.length > 0) tally.misses.forEach((miss) => console.log(`  ${miss}`));
  unmet.forEach((threshold) => console.log(`  FAILED: ${threshold}`));
}

async function scoreSet({ folder, exhibits, filings, thresholds }, options) {
  if (exhibits.length + filings.length === 0) throw new Error(`${folder} holds no labelled document.`);
  if (exhibits.length > 0) {
    const results = await auditEach(exhibits.map(({ path }) => path));
    report(`${folder}, ${exhibits.length} documents`, scoreExhibits(exhibits, results), thresholds, options);
  }
  if (filings.length > 0) {
    const results = [];
    for (const { path } of filings) results.push(await crossCheck(path));
    report(`${folder}, ${filings.length} filings`, scoreFilings(filings, results), thresholds, options);
  }
}

async function stress(exhibits, thresholds, options) {
  if (exhibits.length === 0) throw new Error('The stress test needs a text exhibit with no labelled fault.');
  if (options.keep) mkdirSync(options.keep, { recursive: true });
  for (const kind of Object.keys(CHANGES)) {
    const copies = changedCopies(exhibits, kind, options);
    if (options.keep) copies.forEach(({ name, content }) => writeFileSync(join(options.keep, name), content));
    const tally = scoreCopies(copies, await auditEach(copies.map(({ name, content }) => ({ name, content }))));
    report(`stress, ${kind}`, tally, thresholds[kind], options);
  }
}

/** The project's own sets have thresholds. Folders that the user names have none. */
async function main(options) {
  const isOwn = options.folders.length === 0;
  const ownSet = ([name, thresholds]) => ({ folder: relative('.', inProject(`test/exhibits/${name}`)), thresholds });
  const chosen = isOwn ? Object.entries(THRESHOLDS.sets).map(ownSet) : options.folders.map((folder) => ({ folder }));
  const sets = chosen.map((set) => ({ ...set, ...findLabelled(set.folder) }));
  for (const set of sets) await scoreSet(set, options);
  if (isOwn || options.stress) {
    await stress(stressable(sets.flatMap(({ exhibits }) => exhibits)), isOwn ? THRESHOLDS.stress : {}, options);
  }
  if (isOwn) console.log(process.exitCode ? 'A threshold does not hold.' : 'Every threshold holds.');
}

try {
  await main(readArguments());
} catch (error) {
  fail(`${error.message}\n${USAGE}`);
}
