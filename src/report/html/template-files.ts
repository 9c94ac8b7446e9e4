/** Loads templates/ from disk. For a browser, scripts/precompile.js writes a module that takes this one's place. */
import Handlebars from 'handlebars';
import { sha256 } from '../../model/digest.js';
import { listPackageFolder, readPackageText } from '../../model/package-files.js';

/** A page is `NAME.hbs` with these files of `styles/` and of `scripts/`. */
const ASSETS = {
  document: { styles: ['common', 'findings', 'marks', 'original', 'channels'], script: 'document' },
  filing: { styles: ['common', 'findings', 'marks', 'original', 'filing'], script: 'document' },
  index: { styles: ['common', 'index'], script: 'index' },
};

export type PageKind = keyof typeof ASSETS;

export interface PageFiles {
  template: Handlebars.TemplateDelegate;
  styles: string;
  script: string;
  /** SHA-256 in base64, by which a Content-Security-Policy lets the script run. */
  scriptDigest: string;
}

/**
 * Indenting a partial would change its preformatted text.
 * @public for scripts/precompile.js
 */
export const COMPILE_OPTIONS = { preventIndent: true };

const read = (path: string): string => readPackageText(`templates/${path}`);

/** @public for scripts/precompile.js */
export const templateSource = (name: string): string => read(`${name}.hbs`).trimEnd();

const compile = (name: string): Handlebars.TemplateDelegate =>
  Handlebars.compile(templateSource(name), COMPILE_OPTIONS);

function pageFiles(name: PageKind): PageFiles {
  const script = read(`scripts/${ASSETS[name].script}.js`);
  const styles = ASSETS[name].styles.map((file) => read(`styles/${file}.css`)).join('');
  return { template: compile(name), styles, script, scriptDigest: sha256(script, 'base64') };
}

const templatesIn = (folder: string): string[] =>
  listPackageFolder(folder).flatMap((file) => /^(.+)\.hbs$/.exec(file)?.[1] ?? []);

export const PAGES = Object.fromEntries(
  Object.keys(ASSETS).map((name) => [name, pageFiles(name as PageKind)]),
) as Record<PageKind, PageFiles>;

export const PARTIALS: Record<string, Handlebars.TemplateDelegate> = Object.fromEntries(
  templatesIn('templates/partials').map((name) => [name, compile(`partials/${name}`)]),
);
