import { sizeClassOf } from '../city/size';
import { ALGORITHMS, type Algorithm, type Method } from '../solver';
import type { Timeline } from '../story/chapter';
import { openingOnly, trueTimeline } from '../story/chapters';
import { courseTimeline } from '../story/chapters/others';
import { type Course, courseOf } from '../story/course';
import { type Run, sortedIn } from '../story/run';
import { NO_PLAY } from '../teach/play';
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

/** Only a large city needs a worker. */
export function courseJob(context: Context): Job<'runMethod'> | null {
  const [{ city }, method] = [context.run, methodOf(context)];
  if (method.algorithm === 'kruskal' || sizeClassOf(city) !== 'large') return null;
  return {
    task: 'runMethod',
    about: [city, ...Object.values(method)],
    doing: () => `Running ${ALGORITHMS[method.algorithm]}`,
    request: () => ({ city, sorted: sortedIn(context.run), method }),
  };
}

const timelineBy = memo(
  (run: Run, done: Course | null, algorithm: Algorithm, start: number, isCareless: boolean): Timeline => {
    if (algorithm === 'kruskal') return trueTimeline(run);
    const course =
      sizeClassOf(run.city) === 'large' ? done : courseOf(run.city, sortedIn(run), { algorithm, start, isCareless });
    return course ? courseTimeline(run, course) : openingOnly(run);
  },
);

export function methodTimeline(context: Context): Timeline {
  const { algorithm, start, isCareless } = methodOf(context);
  return timelineBy(context.run, doneValue(context.replies, courseJob(context)), algorithm, start, isCareless);
}

/** Another method tells another story, so the step and the learner's predictions start again. */
function restart(choices: Partial<Choices>, progress: Partial<Progress> = {}): void {
  const { place } = now();
  changePlace({
    choices: { ...place.choices, ...choices },
    progress: { ...place.progress, ...progress, ...NO_PLAY },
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
  return choices.algorithm === 'prim' && !hasBegun && !isHomework(opened)
    ? { building: (start) => (startFrom(start), changePlace({ step: 1 })) }
    : {};
}

/** What a link holds of the method. Kruskal needs nothing. */
export const linkedMethod = (context: Context): { method?: Method } =>
  context.choices.algorithm === 'kruskal' ? {} : { method: methodOf(context) };
