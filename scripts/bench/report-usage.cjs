// Preloaded into a measured process: writes its use of memory and CPU, all threads included, to descriptor 3.
const REPORT_DESCRIPTOR = 3;

if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  const { writeSync } = process.getBuiltinModule('node:fs');
  process.on('exit', () => writeSync(REPORT_DESCRIPTOR, JSON.stringify(process.resourceUsage())));
}
