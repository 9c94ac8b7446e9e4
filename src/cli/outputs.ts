/** The places that results go to: the chosen format, and the HTML report. */
import type { DocumentResult } from '../model/result.js';
import { FORMATTERS } from '../pipeline/formats.js';
import type { HtmlReport } from '../pipeline/html.js';
import type { Input } from '../pipeline/input.js';
import type { Flags } from './arguments.js';
import { reserveDestination } from './destination.js';
import { stopSignal } from './stop-signal.js';

export interface Outputs {
  /** Results appear on the terminal, where the progress line also stands. */
  isOnTerminal: boolean;
  /** Aborts on Ctrl-C, which from the opening of the outputs on must leave them valid. */
  stopped: AbortSignal;
  /** `html` is the document's page, where an HTML report was asked for. */
  add(result: DocumentResult, html?: string): Promise<void>;
  finish(partial: boolean): Promise<void>;
}

async function openHtml(folder: string, protectedPaths: string[]): Promise<HtmlReport> {
  const { openHtmlReport } = await import('../pipeline/html.js');
  return openHtmlReport(folder, protectedPaths);
}

/**
 * Refuses an unsafe output before any work is done. The report's opening is written at once, so that a search of the
 * folder in which it stands already knows it for a report.
 */
export async function openOutputs(flags: Flags, named: readonly (string | Input)[]): Promise<Outputs> {
  const inputPaths = [...named, flags.filesFrom].filter((path) => typeof path === 'string');
  const openDestination = reserveDestination(flags.output, inputPaths);
  const htmlReport = flags.html ? await openHtml(flags.html, inputPaths.concat(flags.output ?? [])) : undefined;

  const stopped = stopSignal();
  const destination = await openDestination();
  const formatter = FORMATTERS[flags.format](destination.textOptions);
  await destination.write(formatter.head());
  return {
    isOnTerminal: destination.isTerminal,
    stopped,
    async add(result, html) {
      await destination.write(formatter.document(result));
      await htmlReport?.add(result, html);
    },
    async finish(partial) {
      await destination.write(formatter.tail({ partial }));
      await destination.close();
      htmlReport?.finish({ partial });
    },
  };
}
