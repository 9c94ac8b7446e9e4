/** Fills the Handlebars files in templates/, and inlines their styles and script. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { inPackage } from '../../model/package-files.js';
import { escapeControls } from '../controls.js';
import { capitalise, formatCount, plural } from '../wording.js';

/** Stands near the start of every page, and so tells rfaudit's pages from files that it must not overwrite. */
export const GENERATOR_MARK = '<meta name="generator" content="rfaudit">';

const TEMPLATES = inPackage('templates/');

/** A browser hashes a script with plain line feeds, whatever line ends the checkout has. */
function read(path: string): string {
  return readFileSync(new URL(path, TEMPLATES), 'utf8').replaceAll('\r\n', '\n');
}

const handlebars = Handlebars.create();

function compile(path: string): Handlebars.TemplateDelegate {
  // Indenting a partial would change its preformatted text.
  return handlebars.compile(read(path).trimEnd(), { preventIndent: true });
}

handlebars.registerHelper({
  capitalise,
  count: formatCount,
  plural: (count: number, noun: string) => plural(count, noun),
  equal: (one: unknown, other: unknown) => one === other,
});
for (const file of readdirSync(new URL('partials/', TEMPLATES))) {
  handlebars.registerPartial(file.replace(/\.hbs$/, ''), compile(`partials/${file}`));
}

/** A page is `NAME.hbs` with `styles/NAME.css` and `scripts/NAME.js`. */
export function pageTemplate(name: 'document' | 'index'): (view: object) => string {
  const template = compile(`${name}.hbs`);
  const script = read(`scripts/${name}.js`);
  const assets = {
    generatorMark: GENERATOR_MARK,
    styles: read('styles/common.css') + read(`styles/${name}.css`),
    script,
    scriptDigest: createHash('sha256').update(script).digest('base64'),
  };
  return (view) => `${escapeControls(template({ ...view, assets }))}\n`;
}
