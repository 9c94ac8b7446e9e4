import { type AuditOptions, DEFAULT_LIMITS, type Limits } from '../model/options.js';
import type { DraftType } from './draft-types.js';

/** The limits on a file that is read on a worker. */
export interface WorkerLimits extends Limits {
  maxMemoryMb: number;
}

export const DEFAULT_WORKER_LIMITS: WorkerLimits = { ...DEFAULT_LIMITS, maxMemoryMb: 2000 };

export interface BatchOptions extends AuditOptions, Partial<WorkerLimits> {
  /** How many documents are audited at once. Default: the number of cores. */
  jobs?: number;
  /** Folders are searched for these too, besides PDFs and text. */
  include?: readonly DraftType[];
  /** Aborting stops the work; the documents that were finished are still given. */
  signal?: AbortSignal;
}

/** Leaves out options set to `undefined`, which would otherwise replace their defaults when spread. */
export function definedOptions<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}
