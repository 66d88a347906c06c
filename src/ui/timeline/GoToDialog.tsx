import { type ReactNode, useId, useState } from 'react';
import { NONE, isPlain } from '../../city/city';
import { capital, num, termsOf } from '../../city/words';
import { LAST, frameOf, goTo, isAnswerHidden } from '../../store/playback';
import { useApp } from '../../store/state';
import { closeDialog } from '../../store/view';
import type { Finder, Frame, Landmark, Target } from '../../story/chapter';
import { chapterSpans, stepCount } from '../../story/timeline';
import { Dialog } from '../kit/Dialog';
import { Field, type Notation } from '../kit/Field';
import { buildingNotation, ordinal, pipeNotation } from '../map/notations';
import '../kit/dialogs.css';

function leaveFor(target: Target): void {
  closeDialog();
  goTo(target);
}

export function GoToDialog(): ReactNode {
  const frame = useApp(frameOf);
  return frame && <GoTo frame={frame} />;
}

function GoTo({ frame }: { readonly frame: Frame }): ReactNode {
  const { timeline } = frame;
  const { city } = timeline;
  const terms = termsOf(city);
  const isHidden = useApp(isAnswerHidden);
  const nouns = { day: 'day', pipe: terms.pipe, building: terms.building };
  function notationOf({ of, count }: Finder): Notation<number> {
    if (of === 'day') return ordinal(count);
    return of === 'pipe' ? pipeNotation(city) : buildingNotation(city);
  }
  const finders = timeline.chapters
    .toReversed()
    .flatMap(({ finders }) => finders)
    .filter(({ of, count }) => count > 0 && !(isHidden && of === 'day'));
  return (
    <Dialog close={closeDialog} title="Go to">
      <Lookup
        noun="step"
        range={isHidden ? '' : `1 to ${num(stepCount(timeline))}`}
        notation={ordinal(isHidden ? LAST : stepCount(timeline))}
        find={(step) => ({ step })}
      />
      {finders.map((finder) => (
        <Lookup
          key={finder.of}
          noun={nouns[finder.of]}
          range={isPlain(city) ? 'by name' : `1 to ${num(finder.count)}`}
          notation={notationOf(finder)}
          find={(index) => finder.find(timeline, index)}
        />
      ))}
      <p className="note">
        {isPlain(city)
          ? 'Give an edge by the names of its ends, or by its place in the input. A vertex takes you to the step that first connects it.'
          : 'Give a pipe by its place in the input, or by its ends, as in 2–3. A building takes you to the step that first connects it.'}
      </p>
      <Jumps
        landmarks={timeline.chapters
          .flatMap(({ landmarks }) => landmarks(frame))
          .filter(({ isSpoiler }) => !(isHidden && isSpoiler))}
      />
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

interface LookupProps {
  readonly noun: string;
  /** A hint at what may be typed, such as "1 to 20". */
  readonly range: string;
  readonly notation: Notation<number>;
  readonly find: (index: number) => Target;
}

function Lookup({ noun, range, notation, find }: LookupProps): ReactNode {
  const [index, setIndex] = useState(0);
  const id = useId();
  return (
    <form
      className="row by-number"
      onSubmit={(event) => {
        event.preventDefault();
        leaveFor(find(index));
      }}
    >
      <label htmlFor={id} className="grow">
        {capital(noun)} <span className="note">{range}</span>
      </label>
      <Field id={id} data-autofocus value={index} notation={notation} onValue={setIndex} />
      <button className="button outlined" aria-label={`Go to that ${noun}`}>
        Go
      </button>
    </form>
  );
}
