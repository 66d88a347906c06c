import { Dices } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SMALL, sizeClassOf } from '../../../city/size';
import { labChore } from '../../../store/chores';
import { docOf, goHome, startVisit, useCity } from '../../../store/city';
import { useView } from '../../../store/view';
import type { Story } from '../../../story/story';
import { Choices } from '../../kit/Choices';
import { LabFrame } from '../LabFrame';
import { Planner } from './Planner';
import { Predict } from './Predict';
import './practice.css';

const EXERCISES = { predict: 'Predict', planner: 'Be the planner' };

function anotherCity(): void {
  labChore('Making a city', 'puzzle', Math.floor(Math.random() * 2 ** 31), ({ text, positions }) => {
    if (useView.getState().mode.kind === 'practice') startVisit('puzzle', docOf(text, positions));
  });
}

export default function Practice({ story }: { readonly story: Story }): ReactNode {
  const [exercise, setExercise] = useState<keyof typeof EXERCISES>('predict');
  const isPuzzle = useCity((state) => state.visit?.kind === 'puzzle');
  // A new round mounts the exercise afresh. Each new city starts one.
  const [round, setRound] = useState({ story, number: 0 });
  const restart = (): void => setRound({ story, number: round.number + 1 });
  if (round.story !== story) restart();
  const Exercise = exercise === 'predict' ? Predict : Planner;
  return (
    <LabFrame title="Practice">
      <Choices label="Exercise" options={EXERCISES} chosen={exercise} choose={setExercise} />
      {sizeClassOf(story.city) !== 'small' ? (
        <p className="callout">
          Practice is for cities of up to {SMALL.buildings} buildings and {SMALL.pipes} pipes. Take another city; yours
          is kept.
        </p>
      ) : (
        round.story === story && <Exercise key={round.number} story={story} />
      )}
      <div className="row wraps practice-more">
        <button className="button outlined" onClick={anotherCity}>
          <Dices /> Another city
        </button>
        <button className="button" onClick={restart}>
          Start over
        </button>
        {isPuzzle && (
          <button className="button" onClick={goHome}>
            My city
          </button>
        )}
      </div>
    </LabFrame>
  );
}
