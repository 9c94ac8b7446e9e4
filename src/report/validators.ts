/** Compiles schemas/ from disk. For a browser, scripts/precompile.js writes a module that takes this one's place. */
import { Ajv, type ValidateFunction } from 'ajv';
import { listPackageFolder, readPackageText } from '../model/package-files.js';

export type SchemaName = 'results' | 'records';

const schemas = listPackageFolder('schemas').map((file) => JSON.parse(readPackageText(`schemas/${file}`)));
const ajv = new Ajv({ schemas });

export function validatorOf(name: SchemaName): ValidateFunction {
  return ajv.getSchema(`${name}.schema.json`) as ValidateFunction;
}
