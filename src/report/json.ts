import { type Results, SCHEMA_VERSION } from '../model/result.js';
import { escapeControls } from './controls.js';
import { formatAll, type Formatter } from './formatter.js';

const INDENT = '  ';
const DOCUMENT_INDENT = INDENT.repeat(2);

export function jsonFormatter(): Formatter {
  let separator = '';
  return {
    head: () => `{\n${INDENT}"schemaVersion": ${SCHEMA_VERSION},\n${INDENT}"documents": [`,
    document(result) {
      // JSON.stringify leaves the 8-bit terminal controls as they are.
      const lines = escapeControls(JSON.stringify(result, null, INDENT)).split('\n');
      const text = `${separator}\n${DOCUMENT_INDENT}${lines.join(`\n${DOCUMENT_INDENT}`)}`;
      separator = ',';
      return text;
    },
    tail: ({ partial }) => `\n${INDENT}]${partial ? `,\n${INDENT}"partial": true` : ''}\n}\n`,
  };
}

/** The results in the format that schemas/results.schema.json describes. */
export function formatJson(results: Results): string {
  return formatAll(jsonFormatter(), results);
}
