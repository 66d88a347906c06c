import type * as tasks from './tasks';

type Tasks = typeof tasks;
/** The name of a function that the worker can run. */
export type Task = keyof Tasks;
export type RequestOf<T extends Task> = Parameters<Tasks[T]>[0];
export type ReportOf<T extends Task> = Parameters<Tasks[T]> extends [unknown, (report: infer R) => void] ? R : never;
export type ResultOf<T extends Task> = Awaited<ReturnType<Tasks[T]>>;

export interface Call {
  readonly task: Task;
  readonly request: unknown;
}

/** A worker answers a call with any number of reports, then one result or failure. */
export type Message =
  | { readonly kind: 'report' | 'result'; readonly value: unknown }
  | { readonly kind: 'failure'; readonly cause: string };
