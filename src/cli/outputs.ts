/** The places that results go to: the chosen format, and the HTML report. */
import type { Filing } from '../model/filing.js';
import type { DocumentResult, Results } from '../model/result.js';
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
  /** `html` is absent where the page could not be made. */
  addFilingPage(filing: Filing, html?: string): void;
  finish(run: Pick<Results, 'partial' | 'filings'>): Promise<void>;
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
    addFilingPage: (filing, html) => htmlReport?.addFiling(filing, html),
    async finish(run) {
      await destination.write(formatter.tail(run));
      await destination.close();
      htmlReport?.finish(run);
    },
  };
}
