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
  filing: ['model', 'math', 'rf', 'extract'],
  report: ['model'],
  pipeline: ['model', 'read', 'layout', 'extract', 'verify', 'filing', 'report'],
  batch: ['model', 'pipeline'],
  cli: ['model', 'pipeline', 'batch', 'report'],
};

const stageRules = Object.entries(STAGE_IMPORTS).map(([stage, allowed]) => {
  const forbidden = Object.keys(STAGE_IMPORTS).filter((other) => other !== stage && !allowed.includes(other));
  const message = `${stage}/ may import only: ${allowed.join(', ') || 'itself'}.`;
  const path = `^(\\.\\.\\x2f)+(${forbidden.join('|')})\\x2f`;
  return {
    files: [`src/${stage}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: path, message }] }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${path}/]`, message }],
    },
  };
});

export default tseslint.config(
  { ignores: ['dist*/', 'coverage/', 'demo-report/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['templates/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      complexity: ['error', 25],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  stageRules,
);
