import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { editPdfjs } from '../../scripts/pdfjs-edits.js';
import { buildPdf, text } from '../read/pdf-builder.js';
import { scratchFolder } from '../scratch.js';
import { built, node, sample } from './harness.js';

/** Prints what an audit of a.pdf adds to, or replaces in, the global object and the built-ins on it. */
const LIST_CHANGES = `
  const entriesOf = (name, owner) => Reflect.ownKeys(owner ?? {}).map((key) =>
    [name + '.' + String(key), Object.getOwnPropertyDescriptor(owner, key).value]);
  const builtIns = [Array, ArrayBuffer, JSON, Map, Math, Object, Promise, Set, String, Uint8Array, URL];
  const snapshot = () => new Map([
    ...Object.getOwnPropertyNames(globalThis).map((name) => [name, true]),
    ...builtIns.flatMap((each) => [...entriesOf(each.name, each), ...entriesOf(each.name, each.prototype)]),
    ...entriesOf('console', console),
    ...process.eventNames().map((name) => ['listener of ' + String(name), true]),
  ]);
  const before = snapshot();
  const { audit } = await import('${built('index.js')}');
  const { status } = await audit('a.pdf', { ocr: process.argv[1] === 'ocr' });
  const changes = [...snapshot()].filter(([name, value]) => !before.has(name) || !Object.is(before.get(name), value));
  console.log(JSON.stringify({ status, changes: changes.map(([name]) => name) }));`;

const GARBLED = buildPdf([
  [100, 120, 140].map((y) => text('!"#$% &\'()+, !#%&$ "#+,! $%&\'( )+,!" #$%&', 50, y)).join(''),
]);

test.each([
  ['reading a PDF', sample('earbuds-clean.pdf'), 'text'],
  ['drawing a page', GARBLED, 'text'],
  ['OCR', GARBLED, 'ocr'],
])('%s leaves nothing in the program that imports the library', (_, pdf, mode) => {
  const { stdout } = node(scratchFolder({ 'a.pdf': pdf }), ['--input-type=module', '--eval', LIST_CHANGES, mode]);
  expect(JSON.parse(stdout)).toEqual({ status: expect.not.stringMatching('unreadable'), changes: [] });
});

test.each([
  ['another version', /pdfjsVersion = \S+/, 'pdfjsVersion = 5.4.300', /needs pdfjs-dist 5\.4\.296.* is 5\.4\.300/],
  ['a copy in which an edit finds no place', /this\.initializeFromPort\(self\)/, '', /has nothing that matches/],
])('the build refuses %s of pdf.js', (_, pattern, replacement, message) => {
  const path = 'node_modules/pdfjs-dist/build/pdf.worker.mjs';
  expect(() => editPdfjs(readFileSync(path, 'utf8').replace(pattern, replacement), path)).toThrow(message);
});
