// Bundles src/ into dist/, or into the folder named. Node takes longer to load a few hundred modules than to audit.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { inProject } from './command.js';
import { pdfjsPlugin } from './pdfjs-edits.js';

/** The library, the command, its worker, and what the project's scripts import. */
const ENTRY_POINTS = ['index', 'cli/main', 'batch/worker', 'batch/find-files', 'verify/index'];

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
  plugins: [pdfjsPlugin],
  logLevel: 'error',
});
