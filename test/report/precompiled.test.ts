import crypto from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import { execFileSync } from 'node:child_process';
import { renderDocumentPage } from '../../src/report/html/document-page.js';
import { ruleBookOf } from '../../src/report/rule-book.js';
import { formatJson } from './formats.js';
import { faulty, resultsOf } from './builders.js';

const BUNDLE_FOR_A_BROWSER = `
  import { build } from 'esbuild';
  import { precompiledReport } from './scripts/precompile.js';
  const contents = \`
    export * from './src/report/html/document-page.ts';
    export * from './src/report/csv.ts';
    export * from './src/report/html/index-page.ts';
    export * from './src/report/schema.ts';\`;
  await build({ stdin: { contents, resolveDir: '.' }, bundle: true, external: ['node:crypto'], globalName: 'report', plugins: [precompiledReport] });`;

test('without a disk or eval, the report makes the same page and holds JSON to the same schema', () => {
  const bundle = execFileSync(process.execPath, ['--input-type=module', '-e', BUNDLE_FOR_A_BROWSER]).toString();
  const report = runInNewContext(
    `${bundle}; report`,
    { require: () => crypto },
    { contextCodeGeneration: { strings: false } },
  );
  const page = [faulty, { kind: 'lines', lines: ['8.34 mW'] }, ruleBookOf([])] as Parameters<typeof renderDocumentPage>;
  expect(report.renderDocumentPage(...page)).toBe(renderDocumentPage(...page));
  expect(report.parseResults(formatJson(resultsOf(faulty)), 'a.json').documents).toHaveLength(1);
  expect(() => report.parseResults('{"schemaVersion": 1, "documents": [{}]}', 'a.json')).toThrow('lacks the field');
});
