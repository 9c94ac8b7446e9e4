// What the project's scripts share.
import { fileURLToPath } from 'node:url';

/** A path inside the project, wherever the script is run from. */
export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const RFAUDIT = inProject('dist/cli/main.js');

/** The exit codes with which rfaudit says that it read every file, whatever it found there. */
export const AUDIT_COMPLETED = [0, 1, 3];

export function fail(message) {
  console.error(message);
  process.exit(1);
}
