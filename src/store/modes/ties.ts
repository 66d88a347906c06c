import { NONE } from '../../city/city';
import { sizeClassOf } from '../../city/size';
import { Membership, type TieRule, Verdict, inTree, rulesFor } from '../../solver';
import type { Timeline } from '../../story/chapter';
import { whatIfTimeline } from '../../story/chapters';
import { type Picture, type PipeState, plainPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { stepNumber } from '../../story/timeline';
import type { RuleResult, TieComparison } from '../../workers/tasks/labs';
import { type Job, doneValue } from '../jobs';
import { changePlace, outOfWhatIf } from '../place';
import { now } from '../state';
import type { Context, Mode } from './mode';

const comparisonJob = ({ run: { city }, choices: { seed } }: Context): Job<'compareTies'> => ({
  task: 'compareTies',
  about: [city, seed],
  doing: () => 'Comparing the rules',
  request: () => ({ city, seed }),
});

function whatIfJob(context: Context): Job<'replayRule'> | null {
  const [{ city }, rule, { seed }, { whatIf }] = [context.run, ruleOf(context), context.choices, context.progress];
  return (
    whatIf && {
      task: 'replayRule',
      about: [city, rule, seed, whatIf],
      doing: () => 'Replaying Kruskal',
      request: () => ({ city, rule, seed }),
    }
  );
}

/** A rule chosen for the other kind of graph gives way to this kind's second, which differs most from the solver's. */
export const ruleOf = ({ run: { city }, choices: { rule } }: Context): TieRule =>
  rulesFor(city).includes(rule) ? rule : rulesFor(city)[1];

export const comparisonOf = (context: Context): TieComparison | null =>
  doneValue(context.replies, comparisonJob(context));

const timelines = new WeakMap<Run, Timeline>();

/** Null unless a what-if is on the timeline. */
export function whatIfOf(context: Context): Timeline | null {
  const run = doneValue(context.replies, whatIfJob(context));
  if (!run) return null;
  const timeline = timelines.get(run) ?? whatIfTimeline(context.run, ruleOf(context), run);
  timelines.set(run, timeline);
  return timeline;
}

/** Puts Kruskal under the chosen rule on the timeline, in place of the true story. */
export function startWhatIf(): void {
  const { step, progress } = outOfWhatIf(now().place);
  changePlace({ step: null, highlight: null, playing: false, progress: { ...progress, whatIf: { leftAt: step } } });
}

export const endWhatIf = (): void => changePlace(outOfWhatIf(now().place));

/** A rule's tree, marked where it differs from old first. */
export function rulePicture({ city, trace }: Run, { verdict, gained }: RuleResult): Picture {
  const picture = plainPicture(city, ['on', 'off', 'gained', 'lost'], (pipe) => {
    const isTrue = inTree(trace, pipe);
    return verdict[pipe] === Verdict.Joins ? (isTrue ? 'on' : 'gained') : isTrue ? 'lost' : 'off';
  });
  return { ...picture, spotlight: sizeClassOf(city) === 'large' ? (gained.at(0) ?? NONE) : NONE };
}

const CLASSES: Record<number, PipeState> = {
  [Membership.Every]: 'every',
  [Membership.Some]: 'some',
  [Membership.None]: 'never',
};

export const classPicture = ({ run, progress }: Context, { membership }: TieComparison): Picture => ({
  ...plainPicture(run.city, ['every', 'some', 'never'], (pipe) => CLASSES[membership[pipe]]),
  spotlight: progress.classedPipe,
});

export const TIES_MODE: Mode = {
  name: 'Ties',
  tabs: [['side', 'Compare']],
  rivalsAnswer: true,
  jobs: (context) => [comparisonJob(context), whatIfJob(context)].filter((job) => job !== null),
  timeline: whatIfOf,
  start(context) {
    const timeline = whatIfOf(context);
    return timeline ? stepNumber(timeline, 'sort') : 0;
  },
  picture(context, frame) {
    const { run, choices } = context;
    const comparison = comparisonOf(context);
    if (whatIfOf(context)) return null;
    // A copy, so that the player rests while the comparison is on its way.
    if (!comparison) return { ...frame.picture };
    if (choices.tiesView === 'classes') return classPicture(context, comparison);
    return rulePicture(run, comparison.rules[rulesFor(run.city).indexOf(ruleOf(context))]);
  },
  press: (context) =>
    context.choices.tiesView === 'classes' && !whatIfOf(context) ? (classedPipe) => ({ classedPipe }) : null,
  link: (context) => context.progress.whatIf && { whatIf: { rule: ruleOf(context), seed: context.choices.seed } },
};
