import { readdirSync, readFileSync } from 'node:fs';

/** A file that is shipped in the package. This module lies two folders deep, in the source and once bundled. */
export function inPackage(path: string): URL {
  return new URL(`../../${path}`, import.meta.url);
}

/** With plain line feeds, whatever line ends the checkout has. */
export function readPackageText(path: string): string {
  return readFileSync(inPackage(path), 'utf8').replaceAll('\r\n', '\n');
}

export function listPackageFolder(path: string): string[] {
  return readdirSync(inPackage(path)).sort();
}
