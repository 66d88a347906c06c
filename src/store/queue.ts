import { isPlain } from '../city/city';
import { sizeClassOf } from '../city/size';
import type { Task } from '../workers/protocol';
import type { Solved } from '../workers/tasks/solve';
import { type Job, type Reply, type Status, isSameJob, statusOf } from './jobs';
import { methodJob } from './method';
import { contextOf, modeOf } from './modes';
import { watch } from './navigation';
import { askIfInDoubt, proposalJob } from './readAs';
import { missingLayout, shownOf, solveJob } from './result';
import { type State, now, openDoc, useApp } from './state';
import { reframe, setView } from './view';
import { wholeLayoutJob } from './whole';

// Progress, cancel and retry, for every job alike.

/** Every job that the state calls for, finished or not. */
function jobsOf(state: State): Job[] {
  const layout = missingLayout(state);
  const context = contextOf(state);
  const method = context && methodJob(context);
  const whole = wholeLayoutJob(state);
  const proposal = proposalJob(state);
  const onDone = ({ outcome }: Solved): void => {
    askIfInDoubt();
    if (outcome.kind !== 'solution')
      return state.lastShown?.problem ? undefined : setView({ inputFolded: false, tab: 'input' });
    const { press, isContestOnly } = modeOf(now());
    const isSmall = sizeClassOf(outcome.city) === 'small';
    if ((press === 'draw' && !isSmall) || (isContestOnly && isPlain(outcome.city))) watch();
  };
  return [
    { ...solveJob(openDoc(state).source), onDone },
    ...(layout ? [{ ...layout, onDone: reframe }] : []),
    ...(method ? [method] : []),
    ...(whole ? [whole] : []),
    ...((context && modeOf(state).jobs?.(context)) ?? []),
    ...(proposal ? [proposal] : []),
    ...state.requestedJobs,
  ];
}

/** The jobs that are running, or were cancelled, or failed. */
export const unfinishedJobs = (state: State): Reply[] =>
  jobsOf(state)
    .map((job) => ({ job, status: statusOf(state.replies, job) }))
    .filter(({ status }) => status.kind !== 'done');

export const runningJobs = (state: State): Job[] =>
  unfinishedJobs(state).flatMap(({ job, status }) => (status.kind === 'running' ? job : []));

export const isBusy = (state: State): boolean => runningJobs(state).length > 0;

/** Records a worker's report or result. It is ignored if the state no longer wants that job. */
export function receive(sent: Job, status: Status): void {
  const state = now();
  const job = runningJobs(state).find((other) => isSameJob(other, sent));
  if (!job) return;
  const wanted = jobsOf(state).filter((other) => !isSameJob(other, job));
  const others = state.replies.filter((reply) => wanted.some((other) => isSameJob(other, reply.job)));
  // A requested job is forgotten once it ends, so that the user can request it again.
  const isOver = isRequested(job) && (status.kind === 'done' || status.kind === 'cancelled');
  const next = isOver
    ? { ...state, replies: others, requestedJobs: state.requestedJobs.filter((requested) => requested !== job) }
    : { ...state, replies: [...others, { job: { ...job, onDone: undefined }, status }] };
  useApp.setState(shownOf(next).age === 'current' ? { ...next, lastShown: null } : next);
  if (status.kind === 'done') job.onDone?.(status.value);
}

export const cancel = (job: Job): void => receive(job, { kind: 'cancelled' });

export const retry = (job: Job): void =>
  useApp.setState(({ replies }) => ({ replies: replies.filter((reply) => !isSameJob(reply.job, job)) }));

export const isRequested = (job: Job): boolean => 'outlastsText' in job;

export const dropRequestedJobs = (isDropped: (job: Job) => boolean): void =>
  useApp.setState(({ requestedJobs }) => ({
    requestedJobs: requestedJobs.filter((requested) => !isDropped(requested)),
  }));

/**
 * Requests a job that edits the open city. It replaces any earlier job of the same task, and is dropped if the text
 * changes.
 */
export function requestEdit<T extends Task>(job: Omit<Job<T>, 'about'>): void {
  const requested = { ...job, about: [Symbol()], outlastsText: false };
  useApp.setState(({ requestedJobs }) => ({
    requestedJobs: [...requestedJobs.filter(({ task }) => task !== job.task), requested],
  }));
}

/** Requests a job that makes a file. It waits its turn, and finishes even if another city is opened. */
export function requestFile<T extends Task>(job: Omit<Job<T>, 'about'>): void {
  useApp.setState(({ requestedJobs }) => ({
    requestedJobs: [...requestedJobs, { ...job, about: [Symbol()], outlastsText: true }],
  }));
}
