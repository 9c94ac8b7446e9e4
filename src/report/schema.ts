/** Reads rfaudit's own JSON back, holding it to the published schemas. */
import type { DefinedError } from 'ajv';
import { UnreadableError } from '../model/errors.js';
import type { Extraction } from '../model/records.js';
import { type Note, type Results, SCHEMA_VERSION } from '../model/result.js';
import { type SchemaName, validatorOf } from './validators.js';

const FORMATS = {
  results: {
    name: 'audit results',
    tellingField: 'documents',
    madeBy: 'rfaudit FILE --format json',
    readBy: 'rfaudit report FILE',
  },
  records: {
    name: 'channel records',
    tellingField: 'records',
    madeBy: 'rfaudit extract FILE',
    readBy: 'rfaudit FILE',
  },
};

const TYPE_WORDS: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number without quotes',
  integer: 'a whole number without quotes',
  boolean: 'true or false',
  array: 'a list in square brackets',
  object: 'a group of fields in curly brackets',
};

function parseJson(text: string, fileName: string): unknown {
  // Windows editors put a byte order mark first.
  const json = text.replace(/^\ufeff/, '');
  if (json.trim() === '') throw new UnreadableError(`${fileName} is empty. Save it again.`);
  try {
    return JSON.parse(json);
  } catch (error) {
    const offset = /at position (\d+)/.exec(String(error))?.[1];
    const where = offset ? ` near line ${json.slice(0, Number(offset)).split('\n').length}` : '';
    throw new UnreadableError(
      `${fileName} is not valid JSON${where}. If it was edited, look for a missing or extra comma, quote or bracket; if it was cut short, save it again.`,
    );
  }
}

/** Names the mistakes that a schema error would only hint at. */
function refuseOtherKinds(data: unknown, wanted: SchemaName, fileName: string): void {
  const fields: Record<string, unknown> = typeof data === 'object' ? { ...data } : {};
  const { name, tellingField, madeBy } = FORMATS[wanted];
  if (typeof fields.schemaVersion === 'number' && fields.schemaVersion > SCHEMA_VERSION) {
    throw new UnreadableError(
      `${fileName} was written by a newer rfaudit (format version ${fields.schemaVersion}; this one reads version ${SCHEMA_VERSION}). Update rfaudit.`,
    );
  }
  if (tellingField in fields) return;
  const other = Object.values(FORMATS).find((format) => format.tellingField in fields);
  throw new UnreadableError(
    other && 'schemaVersion' in fields
      ? `${fileName} holds ${other.name}, not ${name}. Open it with "${other.readBy}".`
      : `${fileName} does not hold rfaudit's ${name}. Make them with "${madeBy}".`,
  );
}

function describeViolation(error: DefinedError): string {
  const field = error.instancePath.replace(/\/(\d+)/g, '[$1]').replaceAll('/', '.');
  const subject = field.slice(1) || 'the file';
  switch (error.keyword) {
    case 'required':
      return `${subject} lacks the field "${error.params.missingProperty}"`;
    case 'type':
      return `${subject} must be ${TYPE_WORDS[error.params.type]}`;
    case 'enum':
      return `${subject} must be one of: ${error.params.allowedValues.join(', ')}`;
    case 'const':
      return `${subject} must be ${error.params.allowedValue}`;
    default:
      return `${subject} ${error.message}`;
  }
}

function parse<Data>(text: string, fileName: string, id: SchemaName): Data {
  const data = parseJson(text, fileName);
  refuseOtherKinds(data, id, fileName);
  const validate = validatorOf(id);
  if (validate(data)) return data as Data;
  const violations = (validate.errors as DefinedError[]).map(describeViolation).join('; ');
  const { name, madeBy } = FORMATS[id];
  throw new UnreadableError(
    `${fileName} has a fault in its ${name}: ${violations}. Correct that, or make the file again with "${madeBy}".`,
  );
}

/** Reads what `--format json` wrote. Throws `UnreadableError`. */
export function parseResults(text: string, fileName: string): Results {
  return parse(text, fileName, 'results');
}

/** Reads what `rfaudit extract` wrote, perhaps corrected by hand. Throws `UnreadableError`. */
export function parseRecords(text: string, fileName: string): Extraction & { notes?: Note[] } {
  return parse(text, fileName, 'records');
}
