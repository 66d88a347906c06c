import { frameAt } from '../story/timeline';
import type { Frame } from '../story/chapter';
import { judgeOf } from '../teach/classroom/answers';
import { methodOf } from './method';
import type { Context, Presses } from './modes/mode';
import { changePlace } from './place';

/** While a question is up, a press on a pipe answers it. `frame` is the step that the question is shown over. */
export function answerPress(context: Context, frame: Frame): Presses {
  const next = frameAt(frame.timeline, frame.number + 1);
  const judge = judgeOf({ run: context.run, method: methodOf(context), asked: frame.picture, next });
  if (!judge) return {};
  return {
    pipe(pipe) {
      const outcome = judge(pipe);
      if (outcome.kind === 'reply') return changePlace({ reply: outcome, playing: false });
      const { firstPipes } = outcome;
      const progress = firstPipes ? { ...context.progress, watch: { firstPipes } } : context.progress;
      changePlace({ step: next.number, isAsking: false, reply: null, highlight: null, progress });
    },
  };
}
