import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each stage may import. Data flows one way: read → layout → extract → verify → report. */
const STAGE_IMPORTS = {
  model: [],
  math: ['model'],
  rf: [],
  read: ['model'],
  layout: ['model'],
  extract: ['model', 'math', 'rf'],
  verify: ['model', 'math', 'rf'],
  filing: ['model', 'math', 'rf', 'extract', 'verify'],
  report: ['model'],
  pipeline: ['model', 'read', 'layout', 'extract', 'verify', 'filing', 'report'],
  batch: ['model', 'pipeline'],
  cli: ['model', 'pipeline', 'batch', 'report'],
  web: ['model', 'pipeline', 'batch', 'report'],
};

const stageRules = Object.entries(STAGE_IMPORTS).map(([stage, allowed]) => {
  const forbidden = Object.keys(STAGE_IMPORTS).filter((other) => other !== stage && !allowed.includes(other));
  const message = `${stage}/ may import only: ${allowed.join(', ') || 'itself'}.`;
  const path = `^(\\.\\.\\x2f)+(${forbidden.join('|')})\\x2f`;
  return {
    files: [`src/${stage}/**`],
    // An edge stands in for a module of another stage, and takes its types from it.
    ignores: ['src/web/edges/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: path, message }] }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${path}/]`, message }],
    },
  };
});

/** The browser edition has a namesake of each of these in src/web/edges/. */
const EDGES = readdirSync(new URL('src/web/edges', import.meta.url), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => `src/${path.replaceAll('\\', '/')}`);
/** The browser edition never loads these, or gets them precompiled. */
const NODE_ONLY = [
  'src/index.ts',
  'src/{cli,batch}/**',
  'src/model/package-files.ts',
  'src/pipeline/formats.ts',
  'src/report/html/folder.ts',
];
const NOT_PORTABLE = 'This code also runs in a browser. Put what needs Node in an edge: see docs/browser-edition.md.';

/** Keeps Node out of the stages. The browser is kept out by tsconfig.json, which has no DOM. */
const portableRule = {
  files: ['src/**'],
  ignores: [...EDGES, ...NODE_ONLY],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        paths: [...builtinModules, '@napi-rs/canvas', 'tesseract.js', 'tinypool'].map((name) => ({
          name,
          message: NOT_PORTABLE,
          allowTypeImports: true,
        })),
        patterns: [{ regex: '^node:', message: NOT_PORTABLE }],
      },
    ],
    'no-restricted-globals': [
      'error',
      ...['Buffer', 'process', 'global', 'setImmediate'].map((name) => ({ name, message: NOT_PORTABLE })),
    ],
  },
};

export default tseslint.config(
  { ignores: ['dist*/', 'coverage/', 'demo-report/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['templates/**', 'test/{browser,web}/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      complexity: ['error', 25],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  stageRules,
  portableRule,
);
