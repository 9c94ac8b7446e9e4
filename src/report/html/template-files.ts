/** Loads templates/ from disk. For a browser, scripts/precompile.js writes a module that takes this one's place. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { inPackage } from '../../model/package-files.js';

export type PageKind = 'document' | 'index';

export interface PageFiles {
  template: Handlebars.TemplateDelegate;
  styles: string;
  script: string;
  /** SHA-256 in base64, by which a Content-Security-Policy lets the script run. */
  scriptDigest: string;
}

const TEMPLATES = inPackage('templates/');
/** Indenting a partial would change its preformatted text. */
export const COMPILE_OPTIONS = { preventIndent: true };

/** A browser hashes a script with plain line feeds, whatever line ends the checkout has. */
function read(path: string): string {
  return readFileSync(new URL(path, TEMPLATES), 'utf8').replaceAll('\r\n', '\n');
}

export const templateSource = (name: string): string => read(`${name}.hbs`).trimEnd();

const compile = (name: string): Handlebars.TemplateDelegate =>
  Handlebars.compile(templateSource(name), COMPILE_OPTIONS);

/** A page is `NAME.hbs` with `styles/NAME.css` and `scripts/NAME.js`. */
function pageFiles(name: PageKind): PageFiles {
  const script = read(`scripts/${name}.js`);
  return {
    template: compile(name),
    styles: read('styles/common.css') + read(`styles/${name}.css`),
    script,
    scriptDigest: createHash('sha256').update(script).digest('base64'),
  };
}

export const PAGES: Record<PageKind, PageFiles> = { document: pageFiles('document'), index: pageFiles('index') };

export const PARTIALS: Record<string, Handlebars.TemplateDelegate> = Object.fromEntries(
  readdirSync(new URL('partials/', TEMPLATES))
    .map((file) => file.replace(/\.hbs$/, ''))
    .map((name) => [name, compile(`partials/${name}`)]),
);
