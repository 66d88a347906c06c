import { Lane } from '../../workers/lane';
import type { Task } from '../../workers/protocol';
import { type Job, isSameJob } from '../jobs';
import { causeOf } from '../notices';
import { receive, runningJobs } from '../queue';
import type { State } from '../state';

// A lane starts its worker on first use. Jobs on one lane take turns.
const [solver, text, lab, file] = [new Lane(), new Lane(), new Lane(), new Lane()];

const LANES: Record<Task, Lane> = {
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

const started = new Map<Lane, Job | undefined>();

/** Gives each lane the first job that waits for it, and stops any that the state no longer calls for. */
export function runJobs(state: State): void {
  const jobs = runningJobs(state);
  for (const lane of [solver, text, lab, file]) {
    const [job, before] = [jobs.find(({ task }) => LANES[task] === lane), started.get(lane)];
    started.set(lane, job);
    if (job && !(before && isSameJob(job, before))) run(lane, job);
    else if (before && !job) lane.cancel();
  }
}

function run(lane: Lane, job: Job): void {
  lane
    .run(job.task, job.request(), (report) => receive(job, { kind: 'running', report }))
    .then(
      (value) => value !== null && receive(job, { kind: 'done', value }),
      (error: unknown) => receive(job, { kind: 'failed', cause: causeOf(error).replace(/\.$/, '') }),
    );
}
