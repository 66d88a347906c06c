import { Check, X } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { NONE } from '../../../city/city';
import { count, num } from '../../../city/words';
import { labChore } from '../../../store/chores';
import { pipeWithCost } from '../../../story/explain';
import { type Picture, kruskalPicture } from '../../../story/picture';
import { type Run, acceptedBefore } from '../../../story/run';
import type { Story } from '../../../story/story';
import { type Feedback, onPrediction, right } from '../../../teach/feedback';
import { Prose } from '../../kit/Prose';
import { useOverlay } from '../../map/usePicture';
import { FeedbackNote } from '../FeedbackNote';
import { Figures } from '../../kit/Figures';

interface Progress {
  readonly examined: readonly number[];
  readonly replay: Run;
  readonly mistakes: number;
  readonly chosen: number;
  /** About the last guess, until the next pipe is chosen. */
  readonly told: { readonly feedback: Feedback; readonly picture: Picture } | null;
}

/** The learner runs Kruskal: chooses the next pipe, and accepts or rejects it. */
export function Predict({ story }: { readonly story: Story }): ReactNode {
  const { city } = story;
  const [progress, setProgress] = useState<Progress>({
    examined: [],
    replay: story,
    mistakes: 0,
    chosen: NONE,
    told: null,
  });
  const { examined, replay, mistakes, chosen, told } = progress;
  const turn = examined.length;
  const isDone = turn === replay.trace.examined;

  const picture = useMemo(
    () =>
      isDone
        ? kruskalPicture(replay, turn, true)
        : (told?.picture ?? { ...kruskalPicture(replay, turn), spotlight: chosen }),
    [isDone, told, replay, turn, chosen],
  );
  const choose = useCallback(
    (pipe: number) =>
      setProgress((before) => {
        const { examined, replay } = before;
        if (!examined.includes(pipe)) return { ...before, chosen: pipe, told: null };
        // A stray tap on a pipe that has had its turn is no mistake.
        return { ...before, chosen: NONE, told: onPrediction({ kind: 'examined' }, replay, examined.length, pipe) };
      }),
    [],
  );
  useOverlay(picture, isDone ? undefined : choose);

  const guess = (accept: boolean): void => {
    if (chosen === NONE) return;
    labChore('Checking your guess', 'gradeGuess', { city, examined, pipe: chosen, accept }, (graded) => {
      const { kind } = graded.judgement;
      const run = { ...graded.replay, city };
      setProgress({
        examined: kind === 'right' ? [...examined, chosen] : examined,
        replay: run,
        mistakes: mistakes + Number(kind !== 'right'),
        chosen: kind === 'closes-loop' || kind === 'joins' ? chosen : NONE,
        told: onPrediction(graded.judgement, run, turn, chosen),
      });
    });
  };

  const taken = acceptedBefore(replay, turn);
  const ending = `It costs ${num(replay.trace.treeCost)}, with ${count(replay.trace.newPipes, 'new pipe')}. You made ${count(mistakes, 'mistake')}.`;
  return (
    <>
      <p>You are Kruskal. Choose the pipe that comes next, then accept or reject it.</p>
      <Figures
        items={{
          Districts: num(city.buildings - taken),
          'Cost so far': num(replay.treeCosts[taken]),
          Mistakes: num(mistakes),
        }}
      />
      {!isDone && (
        <>
          <p className="practice-prompt" aria-live="polite">
            <Prose>{chosen === NONE ? 'Choose a pipe on the map.' : `You chose ${pipeWithCost(city, chosen)}.`}</Prose>
          </p>
          <div className="choices">
            <button className="button primary" aria-disabled={chosen === NONE} onClick={() => guess(true)}>
              <Check /> Accept
            </button>
            <button className="button primary" aria-disabled={chosen === NONE} onClick={() => guess(false)}>
              <X /> Reject
            </button>
          </div>
        </>
      )}
      <FeedbackNote feedback={isDone ? right(ending, 'The tree is complete.') : (told?.feedback ?? null)} />
    </>
  );
}
