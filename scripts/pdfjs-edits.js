// Edits pdf.js as it is loaded, for the bundler and for jest alike, so that the tests run the form that ships.
import { readFileSync } from 'node:fs';
import { inProject } from './command.js';

/** src/read/pdf/ leans on this version's insides. docs/pdfs.md says how to move to another. */
const PDFJS_VERSION = '5.4.296';

/** The classes and functions of the parser that src/read/pdf/ uses, and that the package keeps to itself. */
const PARSER_INTERNALS = `BaseStream, CMapFactory, ColorSpaceUtils, Dict, EvaluatorPreprocessor,
  FlateStream, Font, LocalColorSpaceCache, LocalPdfManager, Name, NameTree, NullStream, Parser, PartialEvaluator,
  Stream, ToUnicodeMap, WorkerTask, clearGlobalCaches, setVerbosityLevel, stringToPDFString`;

const importFrom = (path, names) => `import { ${names} } from ${JSON.stringify(inProject(`src/read/pdf/${path}`))};`;
const BUILT_INS = importFrom('library/built-ins.ts', 'navigator, promiseTry, sumPrecise, truncated, withResolvers');

/** pdf.js adds these to the built-ins of its host, or counts on a polyfill that does. */
const WITHOUT_POLYFILLS = [
  [/^if \(typeof (Promise\.try|Math\.sumPrecise) !== "function"\) \{.*?^\}/gms, ''],
  [/Promise\.try\(/g, 'promiseTry('],
  [/Promise\.withResolvers\(/g, 'withResolvers('],
  [/Math\.sumPrecise\(/g, 'sumPrecise('],
  [/buffer\.transferToFixedLength\(/g, 'truncated(buffer, '],
];
const WITHOUT_GLOBALS = [/^ *globalThis\.\w*pdfjs\w* = \{.*?^ *\};/gms, ''];

const PARSER = {
  opening: BUILT_INS,
  replacements: [
    ...WITHOUT_POLYFILLS,
    WITHOUT_GLOBALS,
    // In a Web Worker it would take over the worker's messages.
    [/this\.initializeFromPort\(self\);/g, ''],
  ],
  closing: `export const internals = { ${PARSER_INTERNALS} };`,
};
const PAINTER = {
  opening: `${BUILT_INS} ${importFrom('edge/canvas.ts', 'DOMMatrix, ImageData, Path2D')}`,
  replacements: [...WITHOUT_POLYFILLS, WITHOUT_GLOBALS, [/warn\("Please use the `legacy` build.*/g, '']],
  closing: '',
};

/** Its licence asks for this, and for its own opening comment. The bundler keeps comments that start with `/*!`. */
const CHANGE_NOTICE = '/*! This is pdf.js, changed by rfaudit to export some of its classes and to set no globals. */';

/** Throws unless `source` is the parser or the painter of the expected version, and every edit finds its place. */
export function editPdfjs(source, path) {
  const version = /pdfjsVersion = (\S+)/.exec(source)?.[1];
  if (version !== PDFJS_VERSION) {
    throw new Error(`rfaudit needs pdfjs-dist ${PDFJS_VERSION}, but ${path} is ${version}. See docs/pdfs.md.`);
  }
  const { opening, replacements, closing } = path.endsWith('.worker.mjs') ? PARSER : PAINTER;
  const edited = replacements.reduce((text, [pattern, replacement]) => {
    if (text.search(pattern) < 0) throw new Error(`${path} has nothing that matches ${pattern}.`);
    return text.replace(pattern, replacement);
  }, source);
  return [CHANGE_NOTICE, edited.replace('/**', '/*!'), opening, closing].join('\n');
}

/** For esbuild: bundles the edited pdf.js, and pdf-parse on top of the same copy. */
export const pdfjsPlugin = {
  name: 'edited-pdfjs',
  setup(bundler) {
    bundler.onResolve({ filter: /^pdfjs-dist\/.*\.mjs$/ }, ({ path }) => ({
      path: inProject(`node_modules/${path.replace('/legacy', '')}`),
    }));
    bundler.onResolve({ filter: /^pdf-parse$/ }, () => ({
      path: inProject('node_modules/pdf-parse/dist/pdf-parse/esm/index.js'),
    }));
    bundler.onLoad({ filter: /esm.PDFParse\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace('globalThis.pdfjs = pdfjs;', ''),
    }));
    bundler.onLoad({ filter: /pdfjs-dist.build.pdf(\.worker)?\.mjs$/ }, ({ path }) => ({
      contents: editPdfjs(readFileSync(path, 'utf8'), path),
    }));
  },
};
