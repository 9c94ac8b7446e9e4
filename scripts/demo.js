// Audits samples/ and writes demo-report/. Some samples are faulty on purpose, so discrepancies are no failure here.
import { spawnSync } from 'node:child_process';
import { AUDIT_COMPLETED, fail, inProject, RFAUDIT } from './command.js';

const { status } = spawnSync(process.execPath, [RFAUDIT, 'samples', '--cross-check', '--html', 'demo-report'], {
  cwd: inProject('.'),
  stdio: 'inherit',
});
if (!AUDIT_COMPLETED.includes(status)) fail('The demo failed.');
console.log(`\nOpen ${inProject('demo-report/index.html')} in a browser.`);
