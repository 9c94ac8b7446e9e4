/** A line on the terminal that shows how far a long job has come. */
import { formatCount } from '../report/wording.js';

export interface Terminal {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

const REDRAW_INTERVAL_MS = 250;
const MS_PER_SECOND = 1000;
const SECONDS_PER_MINUTE = 60;
/** Before this, starting the workers weighs too much in the estimate. */
const ESTIMATE_AFTER_MS = 2000;
const ERASE_LINE = '\r\x1b[K';

function describeDuration(seconds: number): string {
  if (seconds < 2 * SECONDS_PER_MINUTE) return `${Math.ceil(seconds)} s`;
  return `${formatCount(Math.round(seconds / SECONDS_PER_MINUTE))} min`;
}

function describeProgress(done: number, total: number, elapsedMs: number): string {
  const count = `${formatCount(done)} of ${formatCount(total)}`;
  if (done === 0 || done === total || elapsedMs < ESTIMATE_AFTER_MS) return count;
  return `${count}, about ${describeDuration(((elapsedMs / MS_PER_SECOND) * (total - done)) / done)} left`;
}

export interface Progress {
  advance(): void;
  /** Erases the line, so that results can take its place. It returns at the next redraw. */
  erase(): void;
  stop(): void;
}

/** Shows nothing unless the stream is a terminal. */
export function showProgress(activity: string, total: number, terminal: Terminal = process.stderr): Progress {
  const startedMs = performance.now();
  let done = 0;
  let isShown = false;

  function draw(): void {
    const line = `${activity}: ${describeProgress(done, total, performance.now() - startedMs)}`;
    // A line that wrapped could not be erased.
    terminal.write(ERASE_LINE + line.slice(0, (terminal.columns || Infinity) - 1));
    isShown = true;
  }

  function erase(): void {
    if (isShown) terminal.write(ERASE_LINE);
    isShown = false;
  }

  const timer = terminal.isTTY ? setInterval(draw, REDRAW_INTERVAL_MS).unref() : undefined;
  return {
    advance: () => void done++,
    erase,
    stop() {
      clearInterval(timer);
      erase();
    },
  };
}
