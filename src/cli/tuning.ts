/** V8's default is 920. */
const INLINED_BYTECODE_BYTES = 100;
/** How far a worker's heap may grow between full collections. Left to V8, it collects after every few documents. */
const HEAP_GROWTH_PERCENT = 300;

/**
 * V8 optimises code and collects garbage on spare cores, and a batch leaves it none.
 * The settings hold for the whole process, so they are the command's to make and not the library's.
 */
export async function tuneForBatch(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString(`--max-inlined-bytecode-size-cumulative=${INLINED_BYTECODE_BYTES}`);
  setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT}`);
  setFlagsFromString('--no-parallel-scavenge');
}
