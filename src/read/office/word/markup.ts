import { type Element, shownChildren } from '../xml.js';

/** Tracked changes count as accepted. */
const REMOVED = new Set(['del', 'moveFrom']);
/** They mark their content, and change nothing in how it reads. */
const WRAPPERS = new Set([
  'ins',
  'moveTo',
  'sdt',
  'sdtContent',
  'customXml',
  'smartTag',
  'hyperlink',
  'dir',
  'bdo',
  'AlternateContent',
  'Choice',
  'Fallback',
]);

/** The children of an element, with wrappers opened and deletions left out. */
export function contentOf(parent: Element): Element[] {
  return shownChildren(parent).flatMap((child) => {
    if (REMOVED.has(child.name)) return [];
    return WRAPPERS.has(child.name) ? contentOf(child) : [child];
  });
}

/** Whether the properties of a row or a paragraph mark say that it was deleted. */
export function marksRemoval(properties: Element | undefined): boolean {
  return properties?.children.some(({ name }) => REMOVED.has(name)) ?? false;
}
