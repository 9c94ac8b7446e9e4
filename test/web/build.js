// The browser edition is tested as it ships, and compared with the command as that ships.
import { execFileSync } from 'node:child_process';
import { inProject } from '../../scripts/command.js';
import buildCommand from '../build.js';

export default function build() {
  buildCommand();
  execFileSync(process.execPath, [inProject('scripts/build-page.js')], { stdio: 'inherit' });
}
