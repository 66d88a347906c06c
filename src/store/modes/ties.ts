import { type TieRule, inTree, rulesFor } from '../../solver';
import type { Timeline } from '../../story/chapter';
import { whatIfTimeline } from '../../story/chapters';
import { type Picture, planPicture, unsolvedPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { stepNumber } from '../../story/timeline';
import { changePicture, classPicture } from '../../story/treePictures';
import type { RuleResult } from '../../workers/tasks/labs';
import type { Race, TreeCensus } from '../../workers/tasks/trees';
import { type Job, doneValue } from '../jobs';
import { methodOf } from '../method';
import { changePlace, outOfWhatIf, setModeProgress } from '../place';
import { now } from '../state';
import type { Context, Mode } from './mode';
import { progressWith } from './progress';

const comparisonJob = ({ run: { city }, choices: { seed } }: Context): Job<'compareTies'> => ({
  task: 'compareTies',
  about: [city, seed],
  doing: () => 'Comparing the rules',
  request: () => ({ city, seed }),
});

const censusJob = ({ run: { city } }: Context): Job<'census'> => ({
  task: 'census',
  about: [city],
  doing: () => 'Counting the trees',
  request: () => city,
});

/** Tree 0 is Kruskal's own. */
const treeJob = ({ run: { city }, choices }: Context, number: number): Job<'findTree'> | null =>
  choices.tiesView === 'trees' && number > 0
    ? { task: 'findTree', about: [city, number], doing: () => 'Finding that tree', request: () => ({ city, number }) }
    : null;

function raceJob(context: Context): Job<'compareAlgorithms'> | null {
  const { city } = context.run;
  const method = methodOf(context);
  if (context.choices.tiesView !== 'algorithms') return null;
  return {
    task: 'compareAlgorithms',
    about: [city, method.start, method.isCareless],
    doing: () => 'Running all three',
    request: () => ({ city, method }),
  };
}

export const censusOf = (context: Context): TreeCensus | null => doneValue(context.replies, censusJob(context));

export const racesOf = (context: Context): Race[] | null => doneValue(context.replies, raceJob(context));

/**
 * The previous tree and the current tree, as verdicts. Until the current tree is found, the previous one is given
 * twice.
 */
export function walkOf(context: Context): [before: Uint8Array, after: Uint8Array] {
  const { from, at } = context.progress.ties.walk;
  const [before, after] = [from, at].map((number) =>
    number === 0 ? context.run.trace.verdict : doneValue(context.replies, treeJob(context, number)),
  );
  const known = before ?? after ?? context.run.trace.verdict;
  return [known, after ?? known];
}

function whatIfJob(context: Context): Job<'replayRule'> | null {
  const { city } = context.run;
  const rule = ruleOf(context);
  const { seed } = context.choices;
  const { whatIf } = context.progress.ties;
  return (
    whatIf && {
      task: 'replayRule',
      about: [city, rule, seed, whatIf],
      doing: () => 'Replaying Kruskal',
      request: () => ({ city, rule, seed }),
    }
  );
}

/**
 * The chosen tie rule. If it does not apply to this kind of graph, the second rule is used, since it differs most from
 * the solver's.
 */
export const ruleOf = ({ run: { city }, choices: { rule } }: Context): TieRule =>
  rulesFor(city).includes(rule) ? rule : rulesFor(city)[1];

export const comparisonOf = (context: Context): RuleResult[] | null =>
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
  changePlace({
    step: null,
    highlight: null,
    playing: false,
    progress: progressWith(progress, 'ties', { whatIf: { leftAt: step } }),
  });
}

export const endWhatIf = (): void => changePlace(outOfWhatIf(now().place));

/** Whether the lab hides its results, because answers are hidden and the user has not asked for this one. */
export const hidesResults = ({ choices, progress }: Context): boolean => choices.isHiding && !progress.isRevealed;

function viewPicture(context: Context): Picture | null {
  const { run, choices, progress } = context;
  const results = comparisonOf(context);
  const census = censusOf(context);
  if (hidesResults(context) && !progress.ties.shownRules.includes(ruleOf(context))) return unsolvedPicture(run.city);
  switch (hidesResults(context) ? 'rules' : choices.tiesView) {
    case 'rules':
      return (
        results &&
        changePicture(run.city, run.trace.verdict, results[rulesFor(run.city).indexOf(ruleOf(context))].verdict, [
          'gained',
          'lost',
        ])
      );
    case 'trees':
      return changePicture(run.city, ...walkOf(context), ['came', 'went']);
    case 'classes':
      return census && classPicture(run, census.membership, progress.ties.chosenPipe);
    case 'algorithms':
      return {
        ...planPicture(run.city, undefined, (pipe) => inTree(run.trace, pipe)),
        spotlight: progress.ties.chosenPipe,
      };
  }
}

export const TIES_MODE: Mode = {
  name: 'Ties',
  labQuestion: 'What if two pipes cost the same?',
  tabs: [['side', 'Compare']],
  rivalsAnswer: true,
  jobs: (context) =>
    [
      censusJob(context),
      comparisonJob(context),
      whatIfJob(context),
      raceJob(context),
      ...Object.values(context.progress.ties.walk).map((number) => treeJob(context, number)),
    ].filter((job) => job !== null),
  timeline: whatIfOf,
  start(context) {
    const timeline = whatIfOf(context);
    return timeline ? stepNumber(timeline, 'sort') : 0;
  },
  // While the lab's picture is being computed, show a copy of the step's picture, which keeps the player hidden.
  picture: (context, frame) => (whatIfOf(context) ? null : (viewPicture(context) ?? { ...frame.picture })),
  press: (context) =>
    ['classes', 'algorithms'].includes(context.choices.tiesView) && !whatIfOf(context)
      ? { pipe: (chosenPipe) => setModeProgress('ties', { chosenPipe }) }
      : null,
  link: (context) => context.progress.ties.whatIf && { whatIf: { rule: ruleOf(context), seed: context.choices.seed } },
};
