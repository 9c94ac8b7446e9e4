/** Ctrl-C, and what a job scheduler sends. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** npm and npx pass Ctrl-C on, so one key press can arrive twice. */
const ECHO_MS = 1000;

/** Aborts at the first request to stop. A later request ends the process at once. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => {
    controller.abort();
    setTimeout(() => STOP_SIGNALS.forEach((name) => process.off(name, stop)), ECHO_MS).unref();
  };
  for (const name of STOP_SIGNALS) process.on(name, stop);
  return controller.signal;
}
