/** What passes between the page and a worker. The first message to a worker is the packed files. */
import type { AuditOptions } from '../../model/options.js';
import type { TASKS } from './tasks.js';

export type Task = keyof typeof TASKS;
export type TaskInput<Name extends Task> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskValue<Name extends Task> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Request<Name extends Task> {
  task: Name;
  input: TaskInput<Name>;
  options: AuditOptions;
  /** Those that the task may read, by path. */
  files: ReadonlyMap<string, Blob>;
}

/** Any number of steps, in words, and then the outcome. */
export type Reply<Name extends Task> = { step: string } | { value: TaskValue<Name> } | { failure: string };
