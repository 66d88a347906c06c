import type { TieRule } from '../../solver';
import type { Timeline } from '../chapter';
import type { Run } from '../run';
import type { Story } from '../story';
import { daysChapter } from './days';
import { enhancerChapter } from './enhancer';
import { kruskalChapter } from './kruskal';
import { RULES } from './kruskalWords';
import { todayChapter } from './today';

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

/** Kruskal under another tie rule. It ends with the tree, since the rest of the story holds only for old first. */
export function whatIfTimeline(story: Story, rule: TieRule, run: Run): Timeline {
  const algorithm = kruskalChapter({ ...run, city: story.city }, { rule, truth: story.trace });
  return {
    city: story.city,
    chapters: [todayChapter(story, algorithm), algorithm],
    caveat: `what if: ${RULES[rule].phrase}`,
  };
}
