import type { Graph } from '../../city/city';
import type { Method, Sorted } from '../../solver';
import type { Chapter } from '../../story/chapter';
import type { DecisionTable } from '../../story/decisionTable';
import type { Picture } from '../../story/picture';
import type { Run } from '../../story/run';
import type { Feedback } from '../feedback';
import type { ExerciseSetup, StateChange, Prediction } from '../practice/state';

/** All that the page needs of one algorithm. `OwnRun` is what that algorithm did; `run` is always Kruskal's. */
export interface Teaching<OwnRun extends object = object> {
  /**
   * Runs the algorithm. The result must be plain data, since a worker makes it for a large city.
   * Null if Kruskal's run, which comes with every city, is all that it needs.
   */
  readonly solve: ((graph: Graph, sorted: Sorted, method: Method) => OwnRun) | null;
  /** The algorithm's steps, with their pictures and words. */
  chapter(run: Run, own: OwnRun): Chapter;
  /**
   * Describes a setting that makes the algorithm incorrect, or null. With a caveat, the timeline ends after this
   * chapter.
   */
  caveat?(own: OwnRun): string | null;
  /** The table of decisions, for the exports and the answer key. */
  decisions(run: Run, own: OwnRun): DecisionTable;
  readonly worksheet: (graph: Graph, method: Method) => Worksheet;
  readonly predict: Predict;
}

export interface Worksheet {
  readonly instruction: string;
  /**
   * The blank table, with any given cells. It has the most rows that any weights could need, so its length gives no
   * clue.
   */
  readonly rows: DecisionTable['rows'];
  /** Whether the table, once filled in, is the chapter's sorted list. */
  readonly isSortedList: boolean;
}

/** The exercise in which the learner is the algorithm. */
export interface Predict {
  readonly canReject: boolean;
  readonly status: (run: Run, method: Method, prediction: Prediction) => PredictStatus;
  /** Grades a guess. Null if the guess is impossible. */
  readonly guess: (setup: ExerciseSetup, prediction: Prediction, pipe: number, accept: boolean) => StateChange | null;
}

/** Where the learner has got to, and what to tell them. */
export interface PredictStatus {
  readonly role: string;
  readonly prompt: string;
  readonly feedback: Feedback | null;
  readonly picture: Picture;
  /** The pipes in the tree so far. */
  readonly taken: readonly number[];
  /** The pipes that were already accepted or rejected. */
  readonly decided: readonly number[];
  readonly isDone: boolean;
}
