import type { Positions } from '../city/positions';
import type { Job } from '../store/jobs';
import { receive, runningJobs } from '../store/queue';
import { docOf, now, stateWith, useApp } from '../store/state';
import * as tasks from '../workers/tasks';

// The app with no page and no workers. A test does a worker's part itself, and so decides when each reply comes.

export const lines = (text: string): string => `${text.replaceAll(' / ', '\n')}\n`;

export const waiting = (task?: Job['task']): Job[] => runningJobs(now()).filter((job) => !task || job.task === task);

/** Runs a job now, and returns functions that deliver its progress reports and, last, its result. */
export async function repliesTo(job: Job): Promise<(() => void)[]> {
  const replies: (() => void)[] = [];
  const task = tasks[job.task] as (request: unknown, report: (value: never) => void) => never;
  const value = await task(job.request(), (report) => replies.push(() => receive(job, { kind: 'running', report })));
  return [...replies, () => receive(job, { kind: 'done', value })];
}

export const finish = async (job: Job): Promise<void> => (await repliesTo(job)).forEach((deliver) => deliver());

export async function settle(): Promise<void> {
  while (waiting().length > 0) await finish(waiting()[0]);
}

export async function startOn(text: string, positions: Positions | null = null): Promise<void> {
  useApp.setState(stateWith(docOf(text, positions)));
  await settle();
}
