import { type ReactNode, useState } from 'react';
import { NONE, pipeCount } from '../../city/city';
import { num } from '../../city/words';
import { seek, seekPipe, usePlayback } from '../../store/playback';
import { setView } from '../../store/view';
import { nextAccepted, nextTie, rescueStep, stepOfBuilding, stepOfDay } from '../../story/landmarks';
import type { Story } from '../../story/story';
import { phaseSpans, stepCount } from '../../story/timeline';
import { Dialog, closeDialog } from '../kit/Dialog';
import { NumberField, type NumberFieldProps } from '../kit/NumberField';
import { pipeAlias } from './pipeAlias';
import '../kit/dialogs.css';

function goTo(step: number, sought = NONE): void {
  closeDialog();
  seek(step);
  setView({ sought });
}

export default function GoToDialog(): ReactNode {
  const { story, step } = usePlayback();
  return story && <GoTo story={story} step={step} />;
}

function GoTo({ story, step }: { readonly story: Story; readonly step: number }): ReactNode {
  const { city, decision, whatIf } = story;
  const jumps = {
    'Next accepted pipe': nextAccepted(story, step),
    'Next tie': nextTie(story, step),
    'The rescue': rescueStep(story),
  };
  return (
    <Dialog title="Go to">
      <ByNumber name="Step" most={stepCount(story)} go={(number) => goTo(number - 1)} />
      <ByNumber name="Day" most={whatIf ? 0 : decision.answer.days} go={(day) => goTo(stepOfDay(story, day))} />
      <ByNumber
        name="Pipe"
        alias={pipeAlias(city)}
        most={pipeCount(city)}
        go={(number) => (goTo(step), seekPipe(story, number - 1))}
      />
      <ByNumber
        name="Building"
        most={city.buildings}
        go={(number) => goTo(stepOfBuilding(story, number - 1), number - 1)}
      />
      <p className="note">
        Give a pipe by its place in the input, or by its ends, as in 2–3. A building takes you to the step that first
        connects it.
      </p>
      {[Object.entries(jumps), phaseSpans(story).map(({ phase, first }) => [phase, first] as const)].map(
        (targets, row) => (
          <div key={row} className="row wraps jumps">
            {targets.map(([label, target]) => (
              <button key={label} className="button outlined" disabled={target === NONE} onClick={() => goTo(target)}>
                {label}
              </button>
            ))}
          </div>
        ),
      )}
    </Dialog>
  );
}

interface ByNumberProps extends Pick<NumberFieldProps, 'alias'> {
  readonly name: string;
  readonly most: number;
  readonly go: (number: number) => void;
}

function ByNumber({ name, most, alias, go }: ByNumberProps): ReactNode {
  const [number, setNumber] = useState(1);
  if (most === 0) return null;
  return (
    <form className="row by-number" onSubmit={(event) => (event.preventDefault(), go(number))}>
      <label htmlFor={`go-${name}`} className="grow">
        {name} <span className="note">1 to {num(most)}</span>
      </label>
      <NumberField
        id={`go-${name}`}
        data-autofocus
        alias={alias}
        value={number}
        min={1}
        max={most}
        onValue={setNumber}
      />
      <button className="button outlined" aria-label={`Go to that ${name.toLowerCase()}`}>
        Go
      </button>
    </form>
  );
}
