// Installs the package outside the checkout as a user would, then tries the command, the library and its types.
// It installs the `npm pack` tarball or, with --git, the last commit through a git URL.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AUDIT_COMPLETED, fail, inProject } from './command.js';

const CONSUMER = `import { audit, auditAll, type DocumentResult } from 'rfaudit';

const results: DocumentResult[] = [await audit('exhibit.pdf')];
for await (const result of auditAll(['exhibit.pdf'], { jobs: 1 })) results.push(result);
// @ts-expect-error Without the package's types, any status would do.
const status: DocumentResult['status'] = 'fine';
console.log(JSON.stringify(results));
`;

const npmScript = process.env.npm_execpath ?? fail('Run this as "npm run test:install".');
const folder = mkdtempSync(join(tmpdir(), 'rfaudit-install-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function node(args, { cwd = folder, goodCodes = [0] } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (!goodCodes.includes(status)) fail(`Exit ${status} from node ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

const npm = (args, options) => node([npmScript, ...args], options);

function packTarball() {
  npm(['pack', '--pack-destination', folder], { cwd: inProject('.') });
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

const source = process.argv.includes('--git') ? `git+${pathToFileURL(inProject('.'))}` : packTarball();
writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
npm(['install', '--prefer-offline', '--no-audit', '--no-fund', source]);

const sample = readdirSync(inProject('samples'), { recursive: true })
  .sort()
  .find((name) => name.endsWith('.pdf'));
copyFileSync(join(inProject('samples'), sample), join(folder, 'exhibit.pdf'));
const command = ['exec', '--no', '--', 'rfaudit', 'exhibit.pdf', '--format', 'json', '--html', 'report'];
const [result] = JSON.parse(npm(command, { goodCodes: AUDIT_COMPLETED })).documents;
assert.ok(result.checks.length > 0, 'The command checked no number.');

const pages = readdirSync(join(folder, 'report')).map((name) => readFileSync(join(folder, 'report', name), 'utf8'));
assert.equal(pages.length, 2, 'The HTML report should be an index and one page.');
assert.match(pages.join(), /data:image\/(jpeg|png|webp);base64/, 'The HTML report shows no page of the PDF.');

writeFileSync(join(folder, 'consumer.ts'), CONSUMER);
node([inProject('node_modules/typescript/bin/tsc'), 'consumer.ts', '--strict', '--module', 'nodenext']);
assert.deepEqual(JSON.parse(node(['consumer.js'])), [result, result], 'The library and the command disagree.');

console.log(`Installed from ${source}: the command, its HTML report, the library and its types work.`);
