import { NONE } from '../../city/city';
import { sizeClassOf } from '../../city/size';
import { Membership, TIE_RULES, Verdict, inTree } from '../../solver';
import type { Timeline } from '../../story/chapter';
import { whatIfTimeline } from '../../story/chapters';
import { type Picture, type PipeState, plainPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import type { Story } from '../../story/story';
import { stepNumber } from '../../story/timeline';
import type { RuleResult, TieComparison } from '../../workers/tasks/labs';
import { type Job, doneValue } from '../jobs';
import { changePlace, outOfWhatIf } from '../place';
import { now } from '../state';
import type { Context, Mode } from './mode';

const comparisonJob = ({ story: { city }, choices: { seed } }: Context): Job<'compareTies'> => ({
  task: 'compareTies',
  about: [city, seed],
  doing: () => 'Comparing the rules',
  request: () => ({ city, seed }),
});

const whatIfJob = ({
  story: { city },
  choices: { rule, seed },
  progress: { whatIf },
}: Context): Job<'replayRule'> | null =>
  whatIf && {
    task: 'replayRule',
    about: [city, rule, seed, whatIf],
    doing: () => 'Replaying Kruskal',
    request: () => ({ city, rule, seed }),
  };

export const comparisonOf = (context: Context): TieComparison | null =>
  doneValue(context.replies, comparisonJob(context));

const timelines = new WeakMap<Run, Timeline>();

/** Null unless a what-if is on the timeline. */
export function whatIfOf(context: Context): Timeline | null {
  const run = doneValue(context.replies, whatIfJob(context));
  if (!run) return null;
  const timeline = timelines.get(run) ?? whatIfTimeline(context.story, context.choices.rule, run);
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
export function rulePicture({ city, trace }: Story, { verdict, gained }: RuleResult): Picture {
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

export const classPicture = ({ story, progress }: Context, { membership }: TieComparison): Picture => ({
  ...plainPicture(story.city, ['every', 'some', 'never'], (pipe) => CLASSES[membership[pipe]]),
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
    const { story, choices } = context;
    const comparison = comparisonOf(context);
    if (whatIfOf(context)) return null;
    // A copy, so that the player rests while the comparison is on its way.
    if (!comparison) return { ...frame.picture };
    if (choices.tiesView === 'classes') return classPicture(context, comparison);
    return rulePicture(story, comparison.rules[TIE_RULES.indexOf(choices.rule)]);
  },
  press: (context) =>
    context.choices.tiesView === 'classes' && !whatIfOf(context) ? (classedPipe) => ({ classedPipe }) : null,
  link: ({ choices: { rule, seed }, progress }) => progress.whatIf && { whatIf: { rule, seed } },
};
