// Writes the browser edition, dist/rfaudit.html: one file that holds the page, its worker and the data that they read.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, transformSync } from 'esbuild';
import Handlebars from 'handlebars';
import { fail, inProject } from './command.js';
import { licenceNotices, noticesIn } from './licence-notices.js';
import { pdfjsPlugin } from './pdfjs-edits.js';
import { precompiledReport } from './precompile.js';

/** Small enough to mail. */
const MOST_BYTES = 20e6;
const BROWSERS = ['chrome120', 'firefox124', 'safari17.4'];
const SAMPLES = [
  { id: 'exhibit', words: 'a sample exhibit', path: 'samples/gateway-landscape-slipped-decimal.pdf' },
  { id: 'filing', words: 'a sample filing', path: 'samples/filing-soil-probe' },
];
/** The parts of pdfjs-dist that it loads on demand. */
const PDFJS_DATA = { cmaps: 'character maps', standard_fonts: 'standard fonts', wasm: 'image and colour decoders' };
const IS_PDFJS_DATA = /\.(bcmap|pfb|ttf|wasm)$/;

const inModules = (path) => inProject(`node_modules/${path}`);
const readText = (path) => readFileSync(inProject(path), 'utf8').replaceAll('\r\n', '\n');
const digestOf = (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;
const packed = (content) => gzipSync(content).toString('base64');

function sampleFiles({ id, path }) {
  const location = inProject(path);
  const name = `samples/${id}/${basename(path)}`;
  if (statSync(location).isFile()) return [[name, location]];
  return readdirSync(location).map((file) => [`${name}/${file}`, join(location, file)]);
}

/** By the names under which src/web/worker/packed-files.ts finds them. */
const DATA_FILES = [
  ['ocr/engine.wasm', inModules('tesseract.js-core/tesseract-core-simd-lstm.wasm')],
  ['ocr/eng.traineddata', inModules('@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz')],
  ...Object.keys(PDFJS_DATA).flatMap((folder) =>
    readdirSync(inModules(`pdfjs-dist/${folder}`))
      .filter((file) => IS_PDFJS_DATA.test(file))
      .map((file) => [`pdfjs/${folder}/${file}`, inModules(`pdfjs-dist/${folder}/${file}`)]),
  ),
  ...SAMPLES.flatMap(sampleFiles),
];

function packDataFiles() {
  const ranges = {};
  let text = '';
  for (const [name, path] of DATA_FILES) {
    const start = text.length;
    text += path.endsWith('.gz') ? readFileSync(path, 'base64') : packed(readFileSync(path));
    ranges[name] = [start, text.length];
  }
  return { text, ranges };
}

/** A module of src/ gives way to its namesake under src/web/edges/. */
const browserEdges = {
  name: 'browser-edges',
  setup(bundler) {
    bundler.onResolve({ filter: /\.[jt]s$/ }, ({ path, resolveDir }) => {
      const inSource = relative(inProject('src'), resolve(resolveDir, path)).replace(/\.js$/, '.ts');
      const edge = join(inProject('src/web/edges'), inSource);
      return !inSource.startsWith('..') && existsSync(edge) ? { path: edge } : undefined;
    });
    // The OCR engine's loader names these, and uses them only under Node.
    bundler.onResolve({ filter: /^(fs|path|crypto)$/ }, ({ importer }) =>
      importer.includes('tesseract.js-core') ? { external: true } : undefined,
    );
  },
};

const builtRanges = (ranges) => ({
  name: 'packed-ranges',
  setup(bundler) {
    bundler.onResolve({ filter: /^built:packed-ranges$/ }, ({ path }) => ({ path, namespace: 'built' }));
    bundler.onLoad({ filter: /./, namespace: 'built' }, () => ({
      contents: `export const PACKED_RANGES = ${JSON.stringify(ranges)};`,
    }));
  },
});

async function bundle(entry, plugins) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: inProject('.'),
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    minify: true,
    // pdf.js tells its errors apart by their names.
    keepNames: true,
    format: 'iife',
    target: BROWSERS,
    plugins: [browserEdges, ...plugins],
    logLevel: 'error',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, paths: Object.keys(inputs).map((path) => join(inProject('.'), path)) };
}

/** A report in a frame is held to the page's policy as well as its own, so the scripts of reports are listed too. */
function policyFor(script) {
  const reportScripts = readdirSync(inProject('templates/scripts')).map((file) =>
    readText(`templates/scripts/${file}`),
  );
  return [
    "default-src 'none'",
    `script-src ${[script, ...reportScripts].map(digestOf).join(' ')} 'wasm-unsafe-eval'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    'base-uri about:',
    "form-action 'none'",
  ].join('; ');
}

const data = packDataFiles();
const [page, worker] = await Promise.all([
  bundle('src/web/page/main.ts', []),
  bundle('src/web/worker/main.ts', [builtRanges(data.ranges), pdfjsPlugin, precompiledReport]),
]);
const pdfjsNotices = Object.entries(PDFJS_DATA).map(([folder, words]) => ({
  title: `The ${words} of pdf.js`,
  texts: noticesIn(inModules(`pdfjs-dist/${folder}`)),
}));
const ocrNotices = { title: 'The libraries in the OCR engine', texts: [readText('src/web/ocr-notices.txt')] };
const styles = readText('templates/styles/common.css') + readText('src/web/page/page.css');

const html = Handlebars.compile(readText('src/web/page/page.hbs'), { strict: true })({
  version: JSON.parse(readText('package.json')).version,
  policy: policyFor(page.code),
  icon: `data:image/svg+xml,${encodeURIComponent(readText('src/web/page/icon.svg').trim())}`,
  styles: transformSync(styles, { loader: 'css', minify: true, target: BROWSERS }).code,
  samples: SAMPLES,
  notices: licenceNotices(
    [...page.paths, ...worker.paths, ...DATA_FILES.map(([, path]) => path)],
    [...pdfjsNotices, ocrNotices],
  ),
  script: page.code,
  workerCode: packed(worker.code),
  packedFiles: data.text,
});

const sizeBytes = Buffer.byteLength(html);
if (sizeBytes > MOST_BYTES) fail(`The browser edition would take ${sizeBytes} bytes, and may take ${MOST_BYTES}.`);
mkdirSync(inProject('dist'), { recursive: true });
writeFileSync(inProject('dist/rfaudit.html'), html);
