import type { TieRule } from '../../solver';
import type { Timeline } from '../chapter';
import type { Run } from '../run';
import { type Story, isStory } from '../story';
import { daysChapter } from './days';
import { enhancerChapter } from './enhancer';
import { kruskalChapter } from './kruskal';
import { RULES } from './rules';
import { graphChapter, todayChapter } from './today';

// Links hold a step's number, so the steps of these timelines must keep their order and their counts.

export function contestTimeline(story: Story): Timeline {
  const algorithm = kruskalChapter(story, null);
  const chapters = [
    todayChapter(story, algorithm),
    algorithm,
    enhancerChapter(story, algorithm),
    daysChapter(story, algorithm),
  ];
  return { city: story.city, chapters, caveat: null };
}

function plainTimeline(run: Run): Timeline {
  const algorithm = kruskalChapter(run, null);
  return { city: run.city, chapters: [graphChapter(run, algorithm), algorithm], caveat: null };
}

export const trueTimeline = (run: Run): Timeline => (isStory(run) ? contestTimeline(run) : plainTimeline(run));

/** Kruskal under another tie rule. It ends with the tree, since the rest of a city's story holds only for old first. */
export function whatIfTimeline(truth: Run, rule: TieRule, run: Run): Timeline {
  const { city, trace } = truth;
  const algorithm = kruskalChapter({ ...run, city }, { rule, truth: trace });
  const opening = isStory(truth) ? todayChapter(truth, algorithm) : graphChapter(truth, algorithm);
  return { city, chapters: [opening, algorithm], caveat: `what if: ${RULES[rule].phrase}` };
}
