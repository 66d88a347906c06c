import { NONE } from '../../city/city';
import { capital, num, pipeRef } from '../../city/words';
import type { Method } from '../../solver';
import type { Frame, StepGroup } from '../../story/chapter';
import { takesAnswers } from '../../story/chapters/questions';
import { type Explanation, explanation, pipeWithCost } from '../../story/explanation';
import { type Beat, fade } from '../../story/motion/beat';
import { enhanceBeats } from '../../story/motion/water';
import { type Picture, isBackground } from '../../story/picture';
import type { Run } from '../../story/run';
import { isStory } from '../../story/story';
import { frameAt, stepCount } from '../../story/timeline';
import { TEACHING } from '../algorithms';
import { NEW_PRACTICE } from '../practice/state';
import { earlierChoices, firstPipesFor } from './tieChoices';
import { triedOffBeats, triedOnBeats } from './wrongAnswerBeats';

// While answers are hidden, a press on a pipe answers the question that is up.

export interface ClassQuestion {
  readonly run: Run;
  readonly method: Method;
  /** The picture on the map while the question is shown. */
  readonly asked: Picture;
  /** The next step, which reveals the answer. */
  readonly next: Frame;
}

/** Feedback that leaves the question open. The beats act out the answer and then undo it. */
export interface ClassReply {
  readonly kind: 'reply';
  readonly words: Explanation;
  readonly beats: readonly Beat[];
}

/**
 * A right answer, so the timeline advances. `firstPipes` is set if the class broke a tie differently from the default.
 */
export interface Taken {
  readonly kind: 'taken';
  readonly firstPipes?: readonly number[];
}

type Judge = (question: ClassQuestion, pipe: number) => ClassReply | Taken;

const TAKEN: Taken = { kind: 'taken' };

const reply = (title: string, text: string, beats: readonly Beat[] = []): ClassReply => ({
  kind: 'reply',
  words: explanation(title, text),
  beats,
});

const wrong = (text: string, beats?: readonly Beat[]): ClassReply => reply('Not quite. Try again', text, beats);

/**
 * Uses Practice's grader, so the classroom and Practice always agree. The class only picks the pipe; the step then
 * shows whether it is accepted.
 */
const judgeNext: Judge = ({ run, method, asked, next }, pipe) => {
  if (pipe === next.picture.spotlight) return TAKEN;
  const subject = capital(pipeWithCost(run.city, pipe));
  const examined = earlierChoices(next).map(({ picture }) => picture.spotlight);
  const [ifAccepted, ifRejected] = [true, false].map(
    (accept) =>
      TEACHING[method.algorithm].predict.guess(
        { run, method, exercise: 'predict' },
        { ...NEW_PRACTICE.prediction, examined },
        pipe,
        accept,
      )?.prediction?.told,
  );
  if (!ifAccepted) return wrong(`${subject} has had its turn. Press one that is still waiting.`);
  if (next.timeline.caveat !== null)
    return wrong(
      `${subject} does not come next under the tie rule that you are trying.`,
      triedOnBeats(run, asked, pipe, NONE),
    );
  if ([ifAccepted, ifRejected].some((told) => told?.feedback.tone === 'good'))
    return { kind: 'taken', firstPipes: firstPipesFor(next, pipe) };
  return wrong(ifAccepted.feedback.text, triedOnBeats(run, asked, pipe, ifAccepted.picture.spotlight));
};

const judgeEnhanced: Judge = ({ run, asked, next }, pipe) => {
  const best = next.picture.spotlight;
  if (pipe === best || !isStory(run)) return TAKEN;
  const { city } = run;
  const subject = pipeWithCost(city, pipe);
  if (!asked.ringed?.has(pipe))
    return wrong(`${capital(subject)} is not in the tree, so the city is not paying for it.`);
  const saving = Math.min(city.cost[pipe], city.strength);
  const fitted = enhanceBeats(asked, { ...asked, enhanced: pipe });
  const beats = [...fitted, fade('consequence', { ...asked, enhanced: pipe }, 700)];
  if (saving < Math.min(city.cost[best], city.strength))
    return wrong(`On ${subject} it saves ${num(saving)}. Another pipe saves more.`, beats);
  return reply(
    'Right',
    `On ${subject} it saves ${num(saving)}, and no pipe saves more. Pipe ${pipeRef(city, best)} does as well, and the next step uses that one.`,
    beats,
  );
};

const judgeOff: Judge = ({ run, asked, next }, pipe) => {
  const { city } = run;
  const { loop, stateOf } = next.picture;
  if (stateOf(pipe) === 'draining') return TAKEN;
  const subject = capital(pipeWithCost(city, pipe));
  if (asked.stateOf(pipe) !== 'on') return wrong(`${subject} was not on this morning, so it cannot go off.`);
  const beats = triedOffBeats(asked, pipe);
  if (!loop?.pipes.includes(pipe))
    return wrong(`${subject} is not on the loop. Without it, some buildings run dry.`, beats);
  const final = frameAt(next.timeline, stepCount(next.timeline) - 1).picture;
  if (!isBackground(final, pipe))
    return wrong(`${subject} is part of the cheapest plan that was found, so it stays on.`, beats);
  const going = loop.pipes.find((other) => stateOf(other) === 'draining') ?? pipe;
  return reply(
    'That works too',
    `${subject} must go off too. Our schedule does that on a later day, and switches off ${pipeRef(city, going)} today.`,
    beats,
  );
};

const JUDGES: Record<NonNullable<StepGroup['asksFor']>, Judge> = {
  next: judgeNext,
  enhanced: judgeEnhanced,
  off: judgeOff,
};

/** The function that judges a pressed pipe, or null if this question is not answered by pressing a pipe. */
export function judgeOf(question: ClassQuestion): ((pipe: number) => ClassReply | Taken) | null {
  const { steps, picture } = question.next;
  if (!steps.asksFor || picture.spotlight === NONE || !takesAnswers(picture.city)) return null;
  const judge = JUDGES[steps.asksFor];
  return (pipe) => judge(question, pipe);
}
