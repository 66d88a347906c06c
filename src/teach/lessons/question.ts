import { type Graph, pipeCount } from '../../city/city';
import { buildingRef } from '../../city/words';
import { pipeWithCost } from '../../story/explanation';
import type { Beat } from '../../story/motion/beat';
import type { Picture } from '../../story/picture';
import type { Feedback } from '../feedback';

export interface Verdict extends Feedback {
  /** Set for a right answer that does not finish the task. */
  readonly hasMore?: true;
}

/** Animates an answer, starting from the question's picture. The last beat's picture stays on the map. */
export type Act = (answer: number, asked: Picture) => Beat[];

interface Asked {
  readonly prompt: string;
  readonly judge: (answer: number) => Verdict;
  readonly act?: Act;
}

/** The answer is an index into `labels`. */
interface ChoiceQuestion extends Asked {
  readonly kind: 'choice';
  readonly labels: readonly string[];
}

/** The answer is pressed on the map, so it must be acted out there. Any labels are extra buttons: -1, -2 and so on. */
interface MapQuestion extends Asked {
  readonly kind: 'pipe' | 'building';
  readonly labels?: readonly string[];
  readonly act: Act;
}

/** The answer is a set of buildings, as a bit mask. A press toggles one building in the previous answer. */
interface SplitQuestion extends Asked {
  readonly kind: 'split';
}

/** Each value that the slider is dragged to, from 0 to `most`, is an answer. */
interface SliderQuestion extends Asked {
  readonly kind: 'slider';
  readonly label: string;
  readonly value: number;
  readonly most: number;
}

/** One thing for the learner to do. An answer is a whole number, so that it can be stored and judged again. */
export type Question = ChoiceQuestion | MapQuestion | SplitQuestion | SliderQuestion;

export const choice = (prompt: string, ...answers: (readonly [label: string, Feedback])[]): Question => ({
  kind: 'choice',
  prompt,
  labels: answers.map(([label]) => label),
  judge: (answer) => answers[answer][1],
});

/** The answers that are given by a button, with their labels. */
export function buttonsOf(question: Question): [answer: number, label: string][] {
  if (question.kind === 'split' || question.kind === 'slider') return [];
  return (question.labels ?? []).map((label, place) => [question.kind === 'choice' ? place : -1 - place, label]);
}

/** The number of non-negative answers, which run from 0 upwards. */
export function answerCount(question: Question, graph: Graph): number {
  switch (question.kind) {
    case 'choice':
      return question.labels.length;
    case 'pipe':
      return pipeCount(graph);
    case 'building':
      return graph.buildings;
    case 'split':
      return 2 ** graph.buildings;
    case 'slider':
      return question.most + 1;
  }
}

export const isAnswerTo = (question: Question, graph: Graph, answer: number): boolean =>
  (Number.isInteger(answer) && answer >= 0 && answer < answerCount(question, graph)) ||
  buttonsOf(question).some(([button]) => button === answer);

export function answerName(question: Question, graph: Graph, answer: number): string {
  const label = buttonsOf(question).find(([button]) => button === answer)?.[1];
  if (label !== undefined) return label;
  if (question.kind === 'slider') return `${question.label} = ${answer}`;
  if (question.kind === 'split') return 'this cut';
  return question.kind === 'pipe' ? pipeWithCost(graph, answer) : buildingRef(graph, answer);
}

/** An answer's animation, and the picture that it ends on. */
export function actOut(question: Question, answer: number, asked: Picture): { beats: Beat[]; picture: Picture } {
  const beats = question.act?.(answer, asked) ?? [];
  return { beats, picture: beats.at(-1)?.picture ?? asked };
}
