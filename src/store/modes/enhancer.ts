import { NONE, pipeCount } from '../../city/city';
import { type EnhancerTrial, inTree } from '../../solver';
import { enhanceBeats } from '../../story/motion/water';
import { finalPicture, planPicture } from '../../story/picture';
import { type Job, doneValue } from '../jobs';
import { setModeProgress } from '../place';
import type { Context, Mode } from './mode';

function trialJob({ story, progress }: Context): Job<'tryEnhancer'> | null {
  const pipe = progress.enhancer.triedPipe;
  if (!story || pipe === NONE) return null;
  return {
    task: 'tryEnhancer',
    about: [story.city, pipe],
    doing: () => 'Trying that pipe',
    request: () => ({ city: story.city, pipe }),
  };
}

export const trialOf = (context: Context): EnhancerTrial | null => doneValue(context.replies, trialJob(context));

export const ENHANCER_MODE: Mode = {
  name: 'Enhancer',
  labQuestion: 'Which pipe should get the discount?',
  tabs: [['side', 'Explore']],
  isContestOnly: true,
  tellsAnswer: true,
  jobs: (context) => [trialJob(context)].filter((job) => job !== null),
  picture(context) {
    if (!context.story) return null;
    const { city, decision } = context.story;
    const trial = trialOf(context);
    if (!trial) return pipeCount(city) > 0 ? finalPicture(city, decision) : null;
    return {
      ...planPicture(city, undefined, (pipe) => inTree(trial.trace, pipe)),
      enhanced: context.progress.enhancer.triedPipe,
    };
  },
  beats: (_context, _earlier, before, after) =>
    after.enhanced === NONE || after.enhanced === before.enhanced ? [] : enhanceBeats(before, after),
  press: () => ({ pipe: (triedPipe) => setModeProgress('enhancer', { triedPipe }) }),
};
