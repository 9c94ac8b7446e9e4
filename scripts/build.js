// Bundles src/ into dist/, or into the folder named. Node takes longer to load a few hundred modules than to audit.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { inProject } from './command.js';

/** The library, the command, its worker, and what the project's scripts import. */
const ENTRY_POINTS = ['index', 'cli/main', 'batch/worker', 'batch/find-files', 'verify/index'];
/** The classes of pdf.js's parser that src/read/pdf/patches/ changes, and that the package keeps to itself. */
const PARSER_INTERNALS = `export const internals = {
  BinaryCMapReader, CMapFactory, Dict, EvalState, FlateStream, Font, Name, NullStream, Page,
  PartialEvaluator, Stream, TextState, ToUnicodeMap,
};`;
/** Its licence asks for this, and for its own opening comment. The bundler keeps comments that start with `/*!`. */
const CHANGE_NOTICE = '/*! This is the parser of pdf.js, changed by rfaudit to export some of its classes. */';
const PARSER_MODULE = /pdf\.worker\.mjs$/;

const openedParser = {
  name: 'opened-parser',
  setup(bundler) {
    bundler.onResolve({ filter: PARSER_MODULE }, ({ path }) => ({ path: inProject(`node_modules/${path}`) }));
    bundler.onLoad({ filter: PARSER_MODULE }, ({ path }) => ({
      contents: `${CHANGE_NOTICE}\n${readFileSync(path, 'utf8').replace('/**', '/*!')}\n${PARSER_INTERNALS}`,
    }));
  },
};

const outdir = inProject(process.argv[2] ?? 'dist');
rmSync(`${outdir}/chunks`, { recursive: true, force: true });
await build({
  entryPoints: ENTRY_POINTS.map((name) => inProject(`src/${name}.ts`)),
  outdir,
  bundle: true,
  splitting: true,
  // As deep as the modules that find files by `import.meta.url`.
  chunkNames: 'chunks/[name]-[hash]',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  plugins: [openedParser],
  logLevel: 'error',
});
