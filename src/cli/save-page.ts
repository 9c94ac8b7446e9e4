/** `--save-page`: copies out the browser edition. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { statOrNothing } from '../batch/find-files.js';
import { inPackage } from '../model/package-files.js';
import { UsageError, warn } from './messages.js';
import { type OwnKind, writeOwnFile } from './own-files.js';

const BUILT_PAGE = 'dist/rfaudit.html';
const BROWSER_EDITION: OwnKind = {
  name: 'the browser edition',
  mark: '<meta name="generator" content="rfaudit browser edition">',
  at: 'start',
  withinBytes: 4096,
};

/** Throws `UsageError`. */
export function savePage(path: string): void {
  const built = fileURLToPath(inPackage(BUILT_PAGE));
  if (!statOrNothing(built))
    throw new UsageError(`This copy of rfaudit lacks ${BUILT_PAGE}. Run "npm run build" in its folder.`);
  if (statOrNothing(path)?.isDirectory())
    throw new UsageError(`--save-page ${path} is a folder. Name a file, such as rfaudit.html.`);
  writeOwnFile(path, readFileSync(built), BROWSER_EDITION);
  warn(`Saved the browser edition. Open ${path} in a browser.`);
}
