import { afterMove } from '../teach/practice/moves';
import type { Move } from '../teach/practice/state';
import { attemptAhead, takeUp } from './attempts';
import { exerciseOf } from './exercise';
import { moveInLesson } from './lessons';
import { methodOf } from './method';
import { contextOf } from './modes/mode';
import { toast } from './notices';
import { setProgress } from './place';
import { keepAttempt } from './saving/attempts';
import { now } from './state';

/** Makes a move in the exercise that is open. An attempt at homework is kept, so that it outlives a reload. */
export function play(move: Move): void {
  const context = contextOf(now());
  const exercise = context && exerciseOf(context);
  if (!context || !exercise || exercise === 'program') return;
  const { opened } = context;
  if (opened.kind === 'lesson') return moveInLesson(context, move);
  if (opened.kind === 'link' && opened.attempt === null) return;
  const ahead = attemptAhead(context);
  if (ahead) {
    toast('You went on with this in another tab. It carries on from there.');
    return takeUp(context, ahead);
  }
  const next = afterMove({ run: context.run, method: methodOf(context), exercise }, context.progress.practice, move);
  if (!next) return;
  setProgress({ practice: next });
  if (opened.kind === 'link' && opened.attempt) keepAttempt(opened.fragment, opened.attempt, next.moves);
}
