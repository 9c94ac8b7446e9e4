// The tests of the command run the program as it ships, so jest builds it first.
import { execFileSync } from 'node:child_process';
import { inProject } from '../scripts/command.js';

export default function build() {
  execFileSync(process.execPath, [inProject('scripts/build.js')], { stdio: 'inherit' });
}
