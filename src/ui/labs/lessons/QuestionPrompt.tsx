import type { ReactNode } from 'react';
import { type Question, buttonsOf } from '../../../teach/lessons/question';
import { Prose } from '../../kit/Prose';

interface Props {
  readonly question: Question;
  readonly answer: (answer: number) => void;
}

export function QuestionPrompt({ question, answer }: Props): ReactNode {
  const buttons = buttonsOf(question);
  const isOnMap = question.kind !== 'choice' && question.kind !== 'slider';
  return (
    <div className="callout stack">
      <p>
        <strong>{isOnMap ? 'Your turn, on the map.' : 'Your turn.'}</strong> <Prose>{question.prompt}</Prose>
      </p>
      {question.kind === 'slider' && (
        <label className="row lesson-slider">
          <b>{`${question.label} = ${question.value}`}</b>
          <input
            type="range"
            className="grow"
            aria-label={question.label}
            min={0}
            max={question.most}
            value={question.value}
            onChange={({ target }) => answer(target.valueAsNumber)}
          />
        </label>
      )}
      {buttons.length > 0 && (
        <div className="choices">
          {buttons.map(([value, label]) => (
            <button key={value} className="button outlined" onClick={() => answer(value)}>
              {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
