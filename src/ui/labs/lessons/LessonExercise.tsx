import type { ReactNode } from 'react';
import { asPractice } from '../../../store/passages';
import { play } from '../../../store/play';
import type { Passage } from '../../../teach/lessons/lesson';
import { Prose } from '../../kit/Prose';
import type { PanelProps } from '../LabFrame';
import { HowManyDays } from '../practice/HowManyDays';
import { Planner } from '../practice/Planner';
import { Predict } from '../practice/Predict';

interface Props extends PanelProps {
  readonly exercise: NonNullable<Passage['exercise']>;
}

/** One of Practice's exercises, inside a passage. */
export function LessonExercise({ context, exercise: { kind, prompt } }: Props): ReactNode {
  const practice = asPractice(context);
  const { story, progress } = practice;
  return (
    <>
      <p className="callout">
        <strong>Your turn, on the map.</strong> <Prose>{prompt}</Prose>{' '}
        {progress.practice.moves.length > 0 && (
          <button className="link" onClick={() => play(['over'])}>
            Start over
          </button>
        )}
      </p>
      {kind === 'predict' && <Predict context={practice} />}
      {kind === 'planner' && story && <Planner context={practice} story={story} />}
      {kind === 'days' && story && <HowManyDays context={practice} story={story} />}
    </>
  );
}
