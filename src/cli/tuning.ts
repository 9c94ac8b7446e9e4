/** V8's default is 920. */
const INLINED_BYTECODE_BYTES = 100;
/** How far a worker's heap may grow between full collections. Left to V8, it collects after every few documents. */
const HEAP_GROWTH_PERCENT = 300;
/** How much of a function runs before it is optimised. At V8's 67,584, optimising takes a third of a batch's time. */
const BYTECODE_BYTES_BEFORE_OPTIMISING = 500_000;

const FLAGS = [
  `--max-inlined-bytecode-size-cumulative=${INLINED_BYTECODE_BYTES}`,
  `--heap-growing-percent=${HEAP_GROWTH_PERCENT}`,
  '--no-parallel-scavenge',
];
/** Later versions don't know these, and would print an error. */
const NODE_20_FLAGS = [`--interrupt-budget=${BYTECODE_BYTES_BEFORE_OPTIMISING}`];

/**
 * V8 optimises code and collects garbage on spare cores, and a batch leaves it none.
 * The settings hold for the whole process, so they are the command's to make and not the library's.
 */
export async function tuneForBatch(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  const isNode20 = process.versions.node.startsWith('20.');
  for (const flag of isNode20 ? [...FLAGS, ...NODE_20_FLAGS] : FLAGS) setFlagsFromString(flag);
}
