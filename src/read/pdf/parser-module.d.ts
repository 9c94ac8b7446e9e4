/** The package has no types for its parser. */
declare module 'pdfjs-dist/legacy/build/pdf.worker.mjs' {
  export const WorkerMessageHandler: { initializeFromPort(port: object): void };
  /** Exported by the bundled copy only: see scripts/build.js. */
  export const internals: import('./patches/index.js').ParserInternals | undefined;
}
