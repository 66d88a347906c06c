import type { ReportOf, RequestOf, ResultOf, Task } from '../workers/protocol';
import { areSame } from './memo';

/** Describes work for a worker. Creating a job starts nothing: it runs for as long as `jobsOf` lists it. */
export interface Job<T extends Task = Task> {
  readonly task: T;
  /** The job's inputs, compared by identity. Two jobs with the same task and inputs count as the same job. */
  readonly about: readonly unknown[];
  /** The progress message, which may depend on the worker's latest report. */
  doing(report?: ReportOf<T>): string;
  request(): RequestOf<T>;
  onDone?(value: ResultOf<T>): void;
}

/** A job that the user started, such as an export. All other jobs are derived from the state. */
export interface RequestedJob extends Job {
  /** Whether the job continues after another text is opened. */
  readonly outlastsText: boolean;
}

export type Status<T extends Task = Task> =
  | { readonly kind: 'running'; readonly report?: ReportOf<T> }
  | { readonly kind: 'done'; readonly value: ResultOf<T> }
  | { readonly kind: 'cancelled' }
  | { readonly kind: 'failed'; readonly cause: string };

export interface Reply {
  readonly job: Job;
  readonly status: Status;
}

const BEGUN = { kind: 'running' } as const;

export const isSameJob = (a: Job, b: Job): boolean => a.task === b.task && areSame(a.about, b.about);

export const statusOf = <T extends Task>(replies: readonly Reply[], job: Job<T>): Status<T> =>
  (replies.find((reply) => isSameJob(reply.job, job))?.status as Status<T> | undefined) ?? BEGUN;

export function doneValue<T extends Task>(replies: readonly Reply[], job: Job<T> | null): ResultOf<T> | null {
  const status = job && statusOf(replies, job);
  return status?.kind === 'done' ? status.value : null;
}
