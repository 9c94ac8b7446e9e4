import { execFileSync } from 'node:child_process';

export default function build({ rootDir }) {
  execFileSync(process.execPath, ['scripts/build.js', 'dist-test'], { cwd: rootDir, stdio: 'inherit' });
}
