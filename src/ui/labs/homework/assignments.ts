import type { Positions } from '../../../city/positions';
import { termsOf } from '../../../city/words';
import { encodeLink } from '../../../link/format';
import { CITY, LESSON } from '../../../link/fragment';
import { ALGORITHMS, type Algorithm, DEFAULT_METHOD, type Method, hasStart } from '../../../solver';
import { SET_LESSON } from '../../../store/pupil';
import type { Doc } from '../../../store/state';
import type { Run } from '../../../story/run';
import { isStory } from '../../../story/story';
import { LESSONS } from '../../../teach/lessons';
import { runOfPart } from '../../../teach/lessons/lesson';
import { EXERCISE_NAMES, type Exercise } from '../../../teach/practice/state';

/** An exercise or lesson that a teacher can set as homework. */
export interface Assignment {
  readonly id: string;
  readonly name: string;
  readonly about: string;
  /** Whether the teacher chooses a starting building. */
  readonly needsStart?: boolean;
  /** The graph that the pupil sees first. */
  readonly graph: () => { readonly run: Run; readonly positions: Positions | null };
  /** Makes the link's fragment, or null if the graph is too large for a link. */
  readonly link: () => Promise<string | null>;
}

export const LESSON_ASSIGNMENTS: readonly Assignment[] = LESSONS.map(({ id, title, about, parts: [first] }, index) => ({
  id: LESSON + id,
  name: `${index + 1}. ${title}`,
  about,
  graph: () => ({ run: runOfPart(first), positions: first.city.positions }),
  link: async () => SET_LESSON + LESSON + id,
}));

/** The exercises that suit a graph. A Predict exercise's id is its algorithm; any other's is the exercise's own id. */
export function exerciseAssignments(
  run: Run,
  { source, positions }: Pick<Doc, 'source' | 'positions'>,
  start: number,
): Assignment[] {
  const graph: Assignment['graph'] = () => ({ run, positions });
  async function link(exercise: Exercise, method?: Method): Promise<string | null> {
    const code = await encodeLink({ text: source, positions, step: 0, hiding: 'hidden', exercise, method });
    return code && CITY + code;
  }
  const predictions = (Object.keys(ALGORITHMS) as Algorithm[]).map((algorithm) => ({
    id: algorithm,
    name: `${EXERCISE_NAMES.predict}: ${ALGORITHMS[algorithm].name}`,
    about: `Pupils run ${ALGORITHMS[algorithm].name}’s algorithm on the map, one ${termsOf(run.city).pipe} at a time.`,
    needsStart: hasStart(algorithm),
    graph,
    link: () => link('predict', { ...DEFAULT_METHOD, algorithm, start }),
  }));
  const contest = (id: Exercise, about: string): Assignment => ({
    id,
    name: EXERCISE_NAMES[id],
    about,
    graph,
    link: () => link(id),
  });
  if (!isStory(run)) return predictions;
  return [
    ...predictions,
    contest('planner', 'Pupils make one swap a day on the map, to reach a cheapest plan in the fewest days.'),
    contest('days', 'Pupils work out the fewest days, and give only that number.'),
  ];
}
