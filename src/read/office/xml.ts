/** XML → a tree of elements. Prefixes are dropped from names, since each program that writes these files has its own. */
import { SaxesParser } from 'saxes';
import { damaged } from '../refusals.js';

export interface Element {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: Element[];
  /** Its own text, without that of its children. */
  text: string;
}

/** Takes each element of a name as it ends, in place of the tree, so that a long sheet is never held whole. */
export type Consumers = ReadonlyMap<string, (element: Element) => void>;

/** Far deeper than tables in tables go, and shallow enough to walk by recursion. */
const MAX_DEPTH = 500;
const OFF = new Set(['0', 'false', 'off', 'none']);

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function decode(bytes: Uint8Array): string {
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** Throws `UnreadableError`. */
export function parseXml(bytes: Uint8Array, partName: string, consumers?: Consumers): Element {
  const top: Element = { name: '', attributes: {}, children: [], text: '' };
  const ancestors: Element[] = [];
  let current = top;
  const parser = new SaxesParser({ xmlns: false, position: false });
  const addText = (text: string): void => {
    current.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    const attributes: Element['attributes'] = {};
    for (const name in tag.attributes) attributes[localName(name)] = tag.attributes[name];
    if (ancestors.push(current) > MAX_DEPTH) throw damaged(`its part ${partName} is nested too deeply`);
    current = { name: localName(tag.name), attributes, children: [], text: '' };
  });
  parser.on('closetag', () => {
    const element = current;
    current = ancestors.pop() ?? top;
    const consume = consumers?.get(element.name);
    if (consume) consume(element);
    else current.children.push(element);
  });
  parser.on('error', () => {
    throw damaged(`its part ${partName} is not well-formed XML`);
  });
  parser.write(decode(bytes).trimStart()).close();
  return top.children[0] ?? top;
}

/** The first child of that name, then the first of its children with the next name, and so on. */
export function childAt(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((element, name) => element?.children.find((child) => child.name === name), parent);
}

export function childrenNamed(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

/** Some content is stored twice, for new programs and for old ones. */
export function shownChildren({ name, children }: Element): Element[] {
  return name === 'AlternateContent' ? children.slice(0, 1) : children;
}

/** The outermost elements of that name, at any depth. */
export function descendantsNamed(parent: Element | undefined, name: string): Element[] {
  if (!parent) return [];
  return shownChildren(parent).flatMap((child) => (child.name === name ? [child] : descendantsNamed(child, name)));
}

/** The `val` of the element at that path. */
export function valueAt(parent: Element | undefined, ...path: string[]): string | undefined {
  return childAt(parent, ...path)?.attributes.val;
}

/** A switch such as `<b/>` is on unless its `val` says otherwise. Nothing where it is absent. */
export function switchAt(parent: Element | undefined, ...path: string[]): boolean | undefined {
  const element = childAt(parent, ...path);
  return element && !OFF.has(element.attributes.val ?? '');
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}
