import { WorkerClient } from '../../workers/client';
import type { Task } from '../../workers/protocol';
import { type Job, isSameJob } from '../jobs';
import { causeOf } from '../notices';
import { receive, runningJobs } from '../queue';
import type { State } from '../state';

// A client starts its worker on first use. Jobs on one client take turns.
const solver = new WorkerClient();
const text = new WorkerClient();
const lab = new WorkerClient();
const file = new WorkerClient();

const CLIENTS: Record<Task, WorkerClient> = {
  solve: solver,
  arrange: solver,
  arrangeWhole: solver,
  rewrite: text,
  propose: text,
  generate: text,
  convert: text,
  runMethod: solver,
  census: lab,
  findTree: lab,
  compareAlgorithms: lab,
  compareTies: lab,
  replayRule: lab,
  tryEnhancer: lab,
  contestFile: file,
  csvFile: file,
  graphFile: file,
  jsonFile: file,
  decisionsFile: file,
  judgeZip: file,
};

const started = new Map<WorkerClient, Job | undefined>();

/** Gives each client the first job that waits for it, and stops any that the state no longer calls for. */
export function runJobs(state: State): void {
  const jobs = runningJobs(state);
  for (const client of [solver, text, lab, file]) {
    const job = jobs.find(({ task }) => CLIENTS[task] === client);
    const before = started.get(client);
    started.set(client, job);
    if (job && !(before && isSameJob(job, before))) run(client, job);
    else if (before && !job) client.cancel();
  }
}

function run(client: WorkerClient, job: Job): void {
  client
    .run(job.task, job.request(), (report) => receive(job, { kind: 'running', report }))
    .then(
      (value) => value !== null && receive(job, { kind: 'done', value }),
      (error: unknown) => receive(job, { kind: 'failed', cause: causeOf(error).replace(/\.$/, '') }),
    );
}
