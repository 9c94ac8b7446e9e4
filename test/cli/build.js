import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

/** Types have a check of their own, and leaving them out here halves the wait. */
export default function build({ rootDir }) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--outDir', 'dist-test', '--noCheck', '--declaration', 'false'];
  execFileSync(process.execPath, [tsc, ...flags], { cwd: rootDir, stdio: 'inherit' });
}
