import type { Chapter } from '../chapter';
import { planPicture } from '../picture';
import type { Story } from '../story';
import { districtShading } from './kruskal';
import { explainToday } from './todayWords';

/** The plan that is on today. Beside it, the algorithm waits to begin. */
export const todayChapter = (story: Story, algorithm: Chapter): Chapter => ({
  ...algorithm,
  name: 'Today',
  steps: [{ kind: 'today', count: 1, picture: () => planPicture(story.city), explain: () => explainToday(story) }],
  overview: ({ picture }) => districtShading(picture, 1),
  finders: [],
  landmarks: () => [],
});
