/** Fills a page's Handlebars template, and inlines its styles and script. */
import { escapeControls } from '../controls.js';
import { capitalise, formatCount, plural } from '../wording.js';
import { type PageKind, PAGES, PARTIALS } from './template-files.js';

/** Stands near the start of every page, and so tells rfaudit's pages from files that it must not overwrite. */
export const GENERATOR_MARK = '<meta name="generator" content="rfaudit">';

const helpers = {
  capitalise,
  count: formatCount,
  plural: (count: number, noun: string): string => plural(count, noun),
  equal: (one: unknown, other: unknown): boolean => one === other,
};

export function renderPage(kind: PageKind, view: object): string {
  const { template, ...files } = PAGES[kind];
  const assets = { ...files, generatorMark: GENERATOR_MARK };
  return `${escapeControls(template({ ...view, assets }, { helpers, partials: PARTIALS }))}\n`;
}
