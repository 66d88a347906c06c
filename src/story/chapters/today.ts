import { count } from '../../city/words';
import type { Chapter } from '../chapter';
import { sweep } from '../motion/beat';
import { fillBeat } from '../motion/water';
import { kruskalPicture, planPicture } from '../picture';
import type { Run } from '../run';
import type { Story } from '../story';
import { explainGraph } from './plainWords';
import { explainToday } from './todayWords';

/** A city's opening step: today's plan. It borrows the algorithm's list and pseudocode. */
export const todayChapter = (story: Story, algorithm: Chapter): Chapter => ({
  ...algorithm,
  name: 'Today',
  mostSteps: 1,
  steps: [
    {
      kind: 'today',
      count: 1,
      picture: () => planPicture(story.city),
      beats: (_, { picture }) => [fillBeat(picture)],
      explain: () => explainToday(story),
    },
  ],
  overview: () => `${count(story.city.buildings, 'building')} on today’s pipes`,
  finders: [],
  landmarks: () => [],
});

/** A plain graph's opening step: the graph with nothing decided. */
export const graphChapter = (run: Run, algorithm: Chapter): Chapter => ({
  ...algorithm,
  name: 'Graph',
  mostSteps: 1,
  steps: [
    {
      kind: 'graph',
      count: 1,
      picture: () => ({ ...kruskalPicture(run, 0), districtOf: null, legend: [] }),
      beats: (_, { picture }) => [sweep(picture, (pipe) => pipe)],
      explain: () => explainGraph(run),
    },
  ],
  finders: [],
  landmarks: () => [],
});
