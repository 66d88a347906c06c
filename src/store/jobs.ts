import type { ReportOf, RequestOf, ResultOf, Task } from '../workers/protocol';
import { areSame } from './memo';

/** Something for a worker to do. It is plain description: it runs for as long as the state calls for it. */
export interface Job<T extends Task = Task> {
  readonly task: T;
  /** What it is worked out from. Two jobs of one task about the same things are one job. */
  readonly about: readonly unknown[];
  /** In words for the user, which a report may refine. */
  doing(report?: ReportOf<T>): string;
  request(): RequestOf<T>;
  onDone?(value: ResultOf<T>): void;
}

/** A job that the user asked for once. */
export interface RequestedJob extends Job {
  /** Whether it goes on when another text is open. */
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
