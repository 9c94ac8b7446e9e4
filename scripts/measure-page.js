// Times the browser edition from disk, each run in a fresh Chromium. Name a document to time it in place of the sample.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.js';
import { inProject } from './command.js';

const RUNS = 5;
const EDITION = inProject('dist/rfaudit.html');
const [named] = process.argv.slice(2);
// npm runs scripts from the project's root, and names the user's folder in INIT_CWD.
const exhibit = named
  ? resolve(process.env.INIT_CWD ?? '.', named)
  : inProject('samples/gateway-landscape-slipped-decimal.pdf');

async function secondsFor(work) {
  const startMs = performance.now();
  await work();
  return (performance.now() - startMs) / 1000;
}

/** The file is chosen the moment that the page has loaded, so its time includes starting the worker. */
async function measure() {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const opening = await secondsFor(() => page.goto(pathToFileURL(EDITION).href));
    const report = await secondsFor(async () => {
      await page.setInputFiles('#files', exhibit);
      await page.waitForFunction(() => !globalThis.document.querySelector('#reports').hidden, undefined, {
        timeout: 0,
      });
    });
    return { opening, report };
  } finally {
    await browser.close();
  }
}

const runs = [];
while (runs.length < RUNS) runs.push(await measure());
const median = (name) => runs.map((run) => run[name]).sort((one, other) => one - other)[Math.floor(RUNS / 2)];

console.log(`Size: ${(statSync(EDITION).size / 1e6).toFixed(1)} MB`);
console.log(`Opening: ${median('opening').toFixed(2)} s`);
console.log(`From choosing the file to its report: ${median('report').toFixed(2)} s`);
