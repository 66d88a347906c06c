import { type ReactNode, useState } from 'react';
import { NONE } from '../../city/city';
import { num } from '../../city/words';
import { frameOf, goTo } from '../../store/playback';
import { useApp } from '../../store/state';
import { closeDialog } from '../../store/view';
import type { Finder, Frame, Landmark, Target } from '../../story/chapter';
import { chapterSpans, stepCount } from '../../story/timeline';
import { Dialog } from '../kit/Dialog';
import { NumberField, type NumberFieldProps } from '../kit/NumberField';
import { pipeAlias } from './pipeAlias';
import '../kit/dialogs.css';

const FIELDS: Record<Finder['of'] | 'step', { readonly label: string; readonly go: string }> = {
  step: { label: 'Step', go: 'Go to that step' },
  day: { label: 'Day', go: 'Go to that day' },
  pipe: { label: 'Pipe', go: 'Go to that pipe' },
  building: { label: 'Building', go: 'Go to that building' },
};

function leaveFor(target: Target): void {
  closeDialog();
  goTo(target);
}

export default function GoToDialog(): ReactNode {
  const frame = useApp(frameOf);
  return frame && <GoTo frame={frame} />;
}

function GoTo({ frame }: { readonly frame: Frame }): ReactNode {
  const { timeline } = frame;
  const finders = timeline.chapters.toReversed().flatMap(({ finders }) => finders);
  return (
    <Dialog close={closeDialog} title="Go to">
      <ByNumber of="step" most={stepCount(timeline)} find={(step) => ({ step })} />
      {finders.map(({ of, count, find }) => (
        <ByNumber
          key={of}
          of={of}
          most={count}
          alias={of === 'pipe' ? pipeAlias(timeline.city) : undefined}
          find={(index) => find(timeline, index)}
        />
      ))}
      <p className="note">
        Give a pipe by its place in the input, or by its ends, as in 2–3. A building takes you to the step that first
        connects it.
      </p>
      <Jumps landmarks={timeline.chapters.flatMap(({ landmarks }) => landmarks(frame))} />
      <Jumps landmarks={chapterSpans(timeline).map(({ name, first }) => ({ label: name, step: first }))} />
    </Dialog>
  );
}

function Jumps({ landmarks }: { readonly landmarks: readonly Landmark[] }): ReactNode {
  return (
    <div className="row wraps jumps">
      {landmarks.map(({ label, step }, index) => (
        <button key={index} className="button outlined" disabled={step === NONE} onClick={() => leaveFor({ step })}>
          {label}
        </button>
      ))}
    </div>
  );
}

interface ByNumberProps extends Pick<NumberFieldProps, 'alias'> {
  readonly of: keyof typeof FIELDS;
  readonly most: number;
  readonly find: (index: number) => Target;
}

function ByNumber({ of, most, alias, find }: ByNumberProps): ReactNode {
  const [number, setNumber] = useState(1);
  if (most === 0) return null;
  return (
    <form className="row by-number" onSubmit={(event) => (event.preventDefault(), leaveFor(find(number - 1)))}>
      <label htmlFor={`go-${of}`} className="grow">
        {FIELDS[of].label} <span className="note">1 to {num(most)}</span>
      </label>
      <NumberField id={`go-${of}`} data-autofocus alias={alias} value={number} min={1} max={most} onValue={setNumber} />
      <button className="button outlined" aria-label={FIELDS[of].go}>
        Go
      </button>
    </form>
  );
}
