/** Compiles schemas/ from disk. For a browser, scripts/precompile.js writes a module that takes this one's place. */
import { readFileSync } from 'node:fs';
import { Ajv, type SchemaObject, type ValidateFunction } from 'ajv';
import { inPackage } from '../model/package-files.js';

export type SchemaName = 'results' | 'records';

function loadSchema(name: string): SchemaObject {
  return JSON.parse(readFileSync(inPackage(`schemas/${name}.schema.json`), 'utf8'));
}

const ajv = new Ajv({ schemas: ['results', 'records'].map(loadSchema) });

export function validatorOf(name: SchemaName): ValidateFunction {
  return ajv.getSchema(`${name}.schema.json`) as ValidateFunction;
}
