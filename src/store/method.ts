import { sizeClassOf } from '../city/size';
import { ALGORITHMS, type Algorithm, DEFAULT_METHOD, type Method, hasStart } from '../solver';
import type { Timeline } from '../story/chapter';
import { openingOnly } from '../story/chapters';
import { takesAnswers } from '../story/chapters/questions';
import { type Run, sortedIn } from '../story/run';
import { TEACHING, timelineOf } from '../teach/algorithms';
import { timelineWithFirst } from '../teach/classroom/tieChoices';
import { NEW_PRACTICE } from '../teach/practice/state';
import { type Job, doneValue } from './jobs';
import { memo } from './memo';
import type { Context, Presses } from './modes/mode';
import type { Choices, Progress } from './modes/progress';
import { changePlace, choose } from './place';
import { isHomework, now } from './state';

// The algorithm that is on the timeline.

export const methodOf = ({ run, choices: { algorithm, isCareless }, progress: { start } }: Context): Method => ({
  algorithm,
  isCareless,
  start: start < run.city.buildings ? start : 0,
});

/** The job that runs Prim or Borůvka. Null unless the city is large, since smaller cities are run on the page. */
export function methodJob(context: Context): Job<'runMethod'> | null {
  const { city } = context.run;
  const method = methodOf(context);
  if (!TEACHING[method.algorithm].solve || sizeClassOf(city) !== 'large') return null;
  return {
    task: 'runMethod',
    about: [city, ...Object.values(method)],
    doing: () => `Running ${ALGORITHMS[method.algorithm].name}`,
    request: () => ({ city, sorted: sortedIn(context.run), method }),
  };
}

const timelineBy = memo(
  (
    run: Run,
    own: object | undefined,
    firstPipes: readonly number[],
    algorithm: Algorithm,
    start: number,
    isCareless: boolean,
  ): Timeline => {
    const method = { algorithm, start, isCareless };
    const isReordered = firstPipes.length > 0 && takesAnswers(run.city);
    return (isReordered && timelineWithFirst(run, method, firstPipes)) || timelineOf(run, method, { own });
  },
);

const openingOf = memo(openingOnly);

export function methodTimeline(context: Context): Timeline {
  const { algorithm, start, isCareless } = methodOf(context);
  const job = methodJob(context);
  const own = doneValue(context.replies, job) ?? undefined;
  if (job && !own) return openingOf(context.run);
  return timelineBy(context.run, own, context.progress.watch.firstPipes, algorithm, start, isCareless);
}

/** Changing the algorithm or its start changes the timeline, so the step and any predictions are reset. */
function restart(choices: Partial<Choices>, progress: Partial<Progress> = {}): void {
  const { place } = now();
  changePlace({
    choices: { ...place.choices, ...choices },
    progress: { ...place.progress, ...progress, practice: NEW_PRACTICE, watch: { firstPipes: [] } },
    step: Math.min(1, place.step ?? 0),
    isAsking: false,
    highlight: null,
    playing: false,
  });
}

export const chooseAlgorithm = (algorithm: Algorithm): void => restart({ algorithm });

export const startFrom = (start: number): void => restart({}, { start });

/** The step stays, so that the same round can be seen broken and mended. */
export const setCareless = (isCareless: boolean): void => choose({ isCareless });

/** Prim's start is chosen on the map until its first pipe is taken. Later, a press is more likely meant for details. */
export function startPress({ choices, opened }: Context, hasBegun: boolean): Presses {
  return hasStart(choices.algorithm) && !hasBegun && !isHomework(opened)
    ? { building: (start) => (startFrom(start), changePlace({ step: 1 })) }
    : {};
}

/** What a link holds of the method. The default algorithm needs nothing. */
export const linkedMethod = (context: Context): { method?: Method } =>
  context.choices.algorithm === DEFAULT_METHOD.algorithm ? {} : { method: methodOf(context) };
