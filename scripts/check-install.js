// Installs the package outside the checkout as a user would, from the `npm pack` tarball and from a git URL (which
// gives the last commit). Each copy must run an audit, save the browser edition, and serve as a typed library.
// Name "tarball" or "git" to try only that.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.js';
import { AUDIT_COMPLETED, fail, inProject } from './command.js';

const SAMPLE = 'samples/body-camera-verdict-reversed.pdf';
const CONSUMER = `import { audit, auditAll, type DocumentResult } from 'rfaudit';

const results: DocumentResult[] = [await audit('exhibit.pdf')];
for await (const result of auditAll(['exhibit.pdf'], { jobs: 1 })) results.push(result);
// @ts-expect-error Without the package's types, any status would do.
const status: DocumentResult['status'] = 'fine';
console.log(JSON.stringify(results));
`;

const npmScript = process.env.npm_execpath ?? fail('Run this as "npm run test:install".');
const scratch = mkdtempSync(join(tmpdir(), 'rfaudit-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

function node(cwd, args, goodCodes = [0]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (!goodCodes.includes(status)) fail(`Exit ${status} from node ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

const npm = (cwd, args, goodCodes) => node(cwd, [npmScript, ...args], goodCodes);
const rfaudit = (cwd, args, goodCodes) => npm(cwd, ['exec', '--no', '--', 'rfaudit', ...args], goodCodes);

const SOURCES = {
  tarball() {
    npm(inProject('.'), ['pack', '--pack-destination', scratch]);
    const name = readdirSync(scratch).find((file) => file.endsWith('.tgz'));
    return join(scratch, name);
  },
  git() {
    const commit = spawnSync('git', ['rev-parse', 'HEAD'], { cwd: inProject('.'), encoding: 'utf8' }).stdout.trim();
    return `git+${pathToFileURL(inProject('.'))}#${commit}`;
  },
};

function checkCommand(folder) {
  const printed = rfaudit(folder, ['exhibit.pdf', '--format', 'json', '--html', 'report'], AUDIT_COMPLETED);
  const [result] = JSON.parse(printed).documents;
  assert.ok(result.checks.length > 0, 'The command checked no number.');

  const pages = readdirSync(join(folder, 'report')).map((name) => readFileSync(join(folder, 'report', name), 'utf8'));
  assert.equal(pages.length, 2, 'The HTML report should be an index and one page.');
  assert.match(pages.join(), /data:image\/(jpeg|png|webp);base64/, 'The HTML report shows no page of the PDF.');
  return result;
}

function checkLibrary(folder, result) {
  writeFileSync(join(folder, 'consumer.ts'), CONSUMER);
  node(folder, [inProject('node_modules/typescript/bin/tsc'), 'consumer.ts', '--strict', '--module', 'nodenext']);
  const results = JSON.parse(node(folder, ['consumer.js']));
  assert.deepEqual(results, [result, result], 'The library and the command disagree.');
}

async function checkSavedPage(folder, result) {
  rfaudit(folder, ['--save-page', 'saved.html']);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, 'saved.html')).href);
    await page.setInputFiles('#files', join(folder, 'exhibit.pdf'));
    await page.click('#save summary');
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('[data-save=json]')]);
    const [{ status, checks }] = JSON.parse(readFileSync(await download.path(), 'utf8')).documents;
    assert.deepEqual([status, checks.length], [result.status, result.checks.length], 'The saved page disagrees.');
  } finally {
    await browser.close();
  }
}

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(SOURCES)) {
  if (!Object.hasOwn(SOURCES, name)) fail(`Name ${Object.keys(SOURCES).join(' or ')}, not "${name}".`);
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  npm(folder, ['install', '--prefer-offline', '--no-audit', '--no-fund', SOURCES[name]()]);
  copyFileSync(inProject(SAMPLE), join(folder, 'exhibit.pdf'));

  const result = checkCommand(folder);
  checkLibrary(folder, result);
  await checkSavedPage(folder, result);
  console.log(`Installed from ${name}: the command, its HTML report, the library, its types and --save-page work.`);
}
