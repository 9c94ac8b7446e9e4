// An esbuild plugin for browser bundles. It compiles the templates and schemas ahead of time, so that the report needs
// neither a disk nor eval, and puts them in place of the two modules that load them under Node.
import { readdirSync, readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { buildSync } from 'esbuild';
import Handlebars from 'handlebars';
import { pathToFileURL } from 'node:url';
import { inProject } from './command.js';

/** Runs the module that loads the templates under Node, so that both editions get the very same files. */
async function importTemplateFiles(path) {
  const { outputFiles } = buildSync({
    entryPoints: [path],
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(inProject('src/model/package-files.ts'))) },
  });
  const code = outputFiles[0].text.replace('"handlebars"', JSON.stringify(import.meta.resolve('handlebars')));
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

async function templateFilesModule(path) {
  const { PAGES, PARTIALS, COMPILE_OPTIONS, templateSource } = await importTemplateFiles(path);
  const template = (name) => `Handlebars.template(${Handlebars.precompile(templateSource(name), COMPILE_OPTIONS)})`;
  const pages = Object.entries(PAGES).map(
    ([name, files]) => `${name}: { ...${JSON.stringify(files)}, template: ${template(name)} }`,
  );
  const partials = Object.keys(PARTIALS).map((name) => `'${name}': ${template(`partials/${name}`)}`);
  return `import Handlebars from 'handlebars/runtime.js';
    export const PAGES = { ${pages.join()} };
    export const PARTIALS = { ${partials.join()} };`;
}

function validatorsModule() {
  const files = { results: 'results.schema.json', records: 'records.schema.json' };
  const schemas = readdirSync(inProject('schemas')).map((file) =>
    JSON.parse(readFileSync(inProject(`schemas/${file}`), 'utf8')),
  );
  const ajv = new Ajv({ schemas, code: { source: true, esm: true } });
  return `${standaloneCode(ajv, files)}
    export const validatorOf = (name) => ({ results, records })[name];`;
}

export const precompiledReport = {
  name: 'precompiled-report',
  setup(bundler) {
    bundler.onLoad({ filter: /report[\\/]html[\\/]template-files\.ts$/ }, async ({ path }) => ({
      contents: await templateFilesModule(path),
    }));
    bundler.onLoad({ filter: /report[\\/]validators\.ts$/ }, () => ({ contents: validatorsModule() }));
  },
};
