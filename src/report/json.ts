import { SCHEMA_VERSION } from '../model/result.js';
import { escapeControls } from './controls.js';
import type { Formatter } from './formatter.js';

const INDENT = '  ';
const DOCUMENT_INDENT = INDENT.repeat(2);

/** JSON.stringify leaves the 8-bit terminal controls as they are. */
function stringify(value: unknown, indent: string): string {
  return escapeControls(JSON.stringify(value, null, INDENT)).replaceAll('\n', `\n${indent}`);
}

/** The format that schemas/results.schema.json describes. */
export function jsonFormatter(): Formatter {
  let separator = '';
  return {
    head: () => `{\n${INDENT}"schemaVersion": ${SCHEMA_VERSION},\n${INDENT}"documents": [`,
    document(result) {
      const text = `${separator}\n${DOCUMENT_INDENT}${stringify(result, DOCUMENT_INDENT)}`;
      separator = ',';
      return text;
    },
    tail({ filings, partial }) {
      const fields = Object.entries({ filings, partial }).filter(([, value]) => value);
      const rest = fields.map(([name, value]) => `,\n${INDENT}"${name}": ${stringify(value, INDENT)}`);
      return `\n${INDENT}]${rest.join('')}\n}\n`;
    },
  };
}
