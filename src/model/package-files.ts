/** A file that is shipped in the package. This module lies two folders deep, in the source and once bundled. */
export function inPackage(path: string): URL {
  return new URL(`../../${path}`, import.meta.url);
}
