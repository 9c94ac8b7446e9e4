// Preloaded into a measured process: writes its peak resident size in kB, all threads included, to descriptor 3.
const REPORT_DESCRIPTOR = 3;

if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  const { writeSync } = process.getBuiltinModule('node:fs');
  process.on('exit', () => writeSync(REPORT_DESCRIPTOR, String(process.resourceUsage().maxRSS)));
}
