/** Turns the command line into a command to run, or into help to print. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Argv, Options } from 'yargs';
import type { DraftType } from '../batch/draft-types.js';
import { DEFAULT_WORKER_LIMITS, type WorkerLimits } from '../batch/options.js';
import { inPackage } from '../model/package-files.js';
import type { Format } from '../pipeline/formats.js';
import { parseInclude } from './drafts.js';
import { UsageError } from './messages.js';

// Its ES module wraps help in the middle of words, and takes longer to load.
const yargs = createRequire(import.meta.url)('yargs/yargs') as (args: string[]) => Argv;

export interface Flags extends WorkerLimits {
  format: Format;
  output?: string;
  html?: string;
  annotate?: string;
  savePage?: string;
  crossCheck?: boolean;
  jobs?: number;
  filesFrom?: string;
  include?: DraftType[];
  ocr: boolean;
}

export interface Invocation {
  command: 'audit' | 'extract' | 'report' | 'rules';
  /** Paths, or a rule's id. */
  operands: string[];
  /** Those that the command takes. */
  flags: Flags;
}

type FlagTable = Record<string, Options>;

interface Subcommand {
  operands: string;
  describe: string;
  flags: FlagTable;
  examples: [command: string, purpose: string][];
}

const FORMATS: Format[] = ['text', 'json', 'csv'];
const WIDEST_HELP_COLUMNS = 110;
/** With less, a worker can't start. */
const LEAST_MEMORY_MB = 32;

const SUMMARY = `Usage: rfaudit <file or folder>... [options]

Checks the arithmetic and consistency of RF exposure exhibits. Folders are searched for .pdf, .txt and .md files; a named .docx, .xlsx or .csv file is read too; "-" is standard input; a named .json file is taken as channel records.`;

const EXIT_CODES = `Exit codes (the first that applies):
  2  Wrong usage, or a file was unreadable
  1  A document has discrepancies, or a filing has a conflict
  3  Nothing wrong was found, but a document is incomplete, or none held an exhibit
  0  Every exhibit is consistent`;

function pathFlag(name: string, describe: string): FlagTable {
  const coerce = (path: unknown): string => {
    if (typeof path === 'string' && path !== '') return path;
    throw new UsageError(`--${name} needs a path.`);
  };
  return { [name]: { describe, type: 'string', requiresArg: true, coerce } };
}

function numberFlag(name: string, describe: string, fallback?: number, leastWhole?: number): FlagTable {
  const wanted = leastWhole === undefined ? 'a number above 0' : `a whole number, ${leastWhole} or more`;
  const coerce = (text: unknown): number => {
    const value = Number(text);
    if (leastWhole === undefined ? value > 0 : Number.isInteger(value) && value >= leastWhole) return value;
    throw new UsageError(`--${name} needs ${wanted}, not "${text}".`);
  };
  return { [name]: { describe, requiresArg: true, coerce, ...(fallback !== undefined && { default: fallback }) } };
}

const OUTPUT_FILE_FLAG = pathFlag('output', 'Write to this file, not to standard output');

const OUTPUT_FLAGS: FlagTable = {
  format: { describe: 'How to print the results', choices: FORMATS, default: 'text', requiresArg: true },
  ...OUTPUT_FILE_FLAG,
  ...pathFlag('html', 'Also write an HTML report into this folder'),
  ...pathFlag('annotate', 'Also write into this folder a marked-up copy of each PDF that has findings'),
  ...pathFlag('files-from', 'Read further paths from this file, one a line ("-": standard input)'),
};

const JOBS_FLAG = numberFlag('jobs', 'How many documents to work on at once (default: the cores)', undefined, 1);

const AUDIT_FLAGS: FlagTable = {
  'cross-check': {
    describe: "Also compare each exhibit with its filing's test reports, grant, manual and antenna sheets",
    type: 'boolean',
  },
  ...pathFlag('save-page', 'Write the browser edition, which needs nothing installed, to this file'),
  include: { describe: 'Search folders for these too: docx,xlsx,csv', requiresArg: true, coerce: parseInclude },
};

const { maxSizeMb, maxUnpackedMb, maxPages, maxNesting, maxSeconds, maxMemoryMb } = DEFAULT_WORKER_LIMITS;
const READING_FLAGS: FlagTable = {
  ocr: { describe: 'Read scanned pages; --no-ocr turns that off', type: 'boolean', default: true },
  ...numberFlag('max-size-mb', 'Largest file', maxSizeMb),
  ...numberFlag('max-unpacked-mb', 'Most that a Word file or workbook may unpack to', maxUnpackedMb),
  ...numberFlag('max-pages', 'Most pages in a PDF', maxPages, 1),
  ...numberFlag('max-nesting', 'Most brackets inside brackets in an equation', maxNesting, 1),
  ...numberFlag('max-seconds', 'Most time for one file', maxSeconds),
  ...numberFlag('max-memory-mb', 'Most memory for one file', maxMemoryMb, LEAST_MEMORY_MB),
};

/** Operands are not declared to yargs, which would drop `-` and paths after `--` from them. */
const SUBCOMMANDS: Record<Exclude<Invocation['command'], 'audit'>, Subcommand> = {
  extract: {
    operands: '<file>',
    describe: "Print a document's channel records as JSON",
    flags: { ...OUTPUT_FILE_FLAG, ...READING_FLAGS },
    examples: [
      ['rfaudit extract exhibit.pdf > records.json', 'Save the records, to correct a misreading'],
      ['rfaudit records.json', 'Verify the corrected records'],
    ],
  },
  report: {
    operands: '<results.json>...',
    describe: 'Merge saved results and render them again',
    flags: { ...OUTPUT_FLAGS, ...JOBS_FLAG },
    examples: [['rfaudit report a.json b.json --html report', 'Make one HTML report of two runs']],
  },
  rules: {
    operands: '[id]',
    describe: 'List the rules, or explain one',
    flags: {},
    examples: [['rfaudit rules', 'List what is checked']],
  },
};

function declareAudit(parser: Argv): Argv {
  return parser
    .options({ ...OUTPUT_FLAGS, ...AUDIT_FLAGS, ...JOBS_FLAG, ...READING_FLAGS })
    .group(Object.keys({ ...OUTPUT_FLAGS, ...AUDIT_FLAGS, ...JOBS_FLAG }), 'Options:')
    .group(Object.keys(READING_FLAGS), 'Reading, and limits on each file:')
    .example([
      ['rfaudit exhibit.pdf', 'Audit one exhibit'],
      ['rfaudit filings --html report', 'Audit a folder; then open report/index.html'],
      ['rfaudit filing --cross-check', 'Also compare the exhibit with the rest of its filing'],
      ['rfaudit exhibit.pdf --annotate marked', 'Put the findings on a copy, as comments'],
      ['rfaudit --save-page rfaudit.html', 'Save the browser edition'],
      ['rfaudit filings --format csv --output findings.csv', 'Save the findings for a spreadsheet'],
      ...Object.values(SUBCOMMANDS).flatMap(({ examples }) => examples),
    ])
    .epilogue(EXIT_CODES);
}

function packageVersion(): string {
  return JSON.parse(readFileSync(inPackage('package.json'), 'utf8')).version;
}

/** Gives the text to print for `--help` and `--version`. Throws `UsageError`. */
export function parseArguments(args: readonly string[]): Invocation | string {
  let outcome: Invocation | string = '';
  const handlerFor =
    (command: Invocation['command']) =>
    ({ _: words, ...flags }: { _: (string | number)[] }): void => {
      const operands = words.slice(command === 'audit' ? 0 : 1).map(String);
      outcome = { command, operands, flags: flags as Flags };
    };

  const parser = yargs([])
    .scriptName('rfaudit')
    .locale('en')
    .updateStrings({
      'Invalid values:': 'Invalid value:',
      'Argument: %s, Given: %s, Choices: %s': '--%s %s; choose from %s',
    })
    .parserConfiguration({
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'duplicate-arguments-array': false,
      'dot-notation': false,
    })
    .usage(SUMMARY)
    .command('$0', false, declareAudit, handlerFor('audit'))
    .strictOptions()
    .version(packageVersion())
    .alias('help', 'h')
    .wrap(Math.min(process.stdout.columns || WIDEST_HELP_COLUMNS, WIDEST_HELP_COLUMNS));

  for (const [name, { operands, describe, flags, examples }] of Object.entries(SUBCOMMANDS)) {
    const declare = (command: Argv): Argv =>
      command.usage(`Usage: rfaudit ${name} ${operands}\n\n${describe}.`).options(flags).example(examples);
    parser.command(name, describe, declare, handlerFor(name as keyof typeof SUBCOMMANDS));
  }

  parser.parseSync(args, {}, (error, _flags, printed) => {
    if (error) throw new UsageError(`${error.message.replace(/\s+/g, ' ').replace(/\.$/, '')}. See "rfaudit --help".`);
    if (printed) outcome = printed;
  });
  return outcome;
}
