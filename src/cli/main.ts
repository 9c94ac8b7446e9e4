#!/usr/bin/env node
import { UnreadableError } from '../model/errors.js';
import { briefMessage, errorCode } from '../pipeline/failure.js';
import { parseArguments } from './arguments.js';
import { EXIT } from './exit-code.js';
import { UsageError, warn } from './messages.js';

/** Each command loads only its own code. */
const COMMANDS = {
  audit: () => import('./commands/audit.js'),
  extract: () => import('./commands/extract.js'),
  report: () => import('./commands/report.js'),
  rules: () => import('./commands/rules.js'),
};

async function main(args: string[]): Promise<number> {
  const invocation = parseArguments(args);
  if (typeof invocation === 'string') {
    process.stdout.write(`${invocation}\n`);
    return EXIT.success;
  }
  const { run } = await COMMANDS[invocation.command]();
  return run(invocation);
}

function reportFailure(error: unknown): number {
  if (errorCode(error) === 'EPIPE') return EXIT.pipeClosed;
  const isExplained = error instanceof UsageError || error instanceof UnreadableError;
  warn(isExplained ? error.message : `Stopped by an unexpected fault: ${briefMessage(error)}`);
  return EXIT.failure;
}

// Each write of results learns of its own failure. Unheard, a closed pipe would also print a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
// Node's own exit code for this would be 1, which scripts read as "discrepancies".
process.on('uncaughtException', (error) => process.exit(reportFailure(error)));

process.exitCode = await main(process.argv.slice(2)).catch(reportFailure);
