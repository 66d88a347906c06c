import type { TieRule } from '../../solver';
import type { Chapter, Timeline } from '../chapter';
import type { Run } from '../run';
import { isStory } from '../story';
import { daysChapter } from './days';
import { enhancerChapter } from './enhancer';
import { kruskalChapter } from './kruskal';
import { TIE_RULE_WORDS } from './tieRules';
import { graphChapter, todayChapter } from './today';

// Links hold a step's number, so the steps of these timelines must keep their order and their counts.

const opening = (run: Run, algorithm: Chapter): Chapter =>
  isStory(run) ? todayChapter(run, algorithm) : graphChapter(run, algorithm);

/** The real solution, as opposed to a what-if: the opening, an algorithm and, for a city, the enhancer and the days. */
export function trueTimeline(run: Run, algorithm = kruskalChapter(run, null)): Timeline {
  const rest = isStory(run) ? [enhancerChapter(run, algorithm), daysChapter(run, algorithm)] : [];
  return { city: run.city, chapters: [opening(run, algorithm), algorithm, ...rest], caveat: null };
}

/**
 * A what-if timeline. It stops after the algorithm, because the enhancer and the days assume that old pipes win ties.
 */
export const timelineWithCaveat = (run: Run, algorithm: Chapter, caveat: string): Timeline => ({
  city: run.city,
  chapters: [opening(run, algorithm), algorithm],
  caveat: `what if: ${caveat}`,
});

/** A timeline of only the first step, shown while a worker runs the algorithm. */
export function openingOnly(run: Run): Timeline {
  const chapter = opening(run, kruskalChapter(run, null));
  return {
    city: run.city,
    chapters: [
      {
        ...chapter,
        list: () => null,
        pseudocode: () => [],
        forest: () => null,
      },
    ],
    caveat: null,
  };
}

/** Kruskal under another tie rule. */
export const whatIfTimeline = (truth: Run, rule: TieRule, run: Run): Timeline =>
  timelineWithCaveat(
    truth,
    kruskalChapter({ ...run, city: truth.city }, { rule, truth: truth.trace }),
    TIE_RULE_WORDS[rule].phrase,
  );
