import { type City, type Graph, NONE, indices, pipeCount } from '../city/city';
import { unmarked } from '../city/words';
import { CUT_OFF, type Picture } from '../story/picture';
import { isStory } from '../story/story';
import { frameAt } from '../story/timeline';
import { timelineOf } from '../teach/algorithms';
import { LESSONS } from '../teach/lessons';
import type { LessonAnswer } from '../teach/lessons/answers';
import { type Lesson, type Passage, type OutlineEntry, lookups, findPassage } from '../teach/lessons/lesson';
import { exerciseAt, passageAfter } from '../teach/lessons/marks';
import { type Question, type Verdict, actOut, answerCount, buttonsOf } from '../teach/lessons/question';
import { afterMove } from '../teach/practice/moves';
import { type ExerciseSetup, type Move, NEW_PRACTICE } from '../teach/practice/state';
import { isSpanningTree } from './exhaustive';

// A learner for the tests, who reads passages and does their tasks.

export const wordsOf = ({ text, items = [], question, exercise }: Passage): string =>
  [...text, ...items, (question ?? exercise)?.prompt ?? ''].join(' ');

export const answersTo = (question: Question, graph: Graph): number[] => [
  ...new Set([...indices(answerCount(question, graph)), ...buttonsOf(question).map(([answer]) => answer)]),
];

export interface Reading extends Passage, Omit<ReturnType<typeof lookups>, 'step'>, Pick<OutlineEntry, 'run'> {
  readonly city: Graph;
  readonly words: string;
  readonly picture: Picture;
  readonly rightAnswers: number[];
  readonly rightLabels: string[];
  readonly reply: (answer: number) => Verdict | undefined;
  /** Where an answer leaves the map. */
  readonly acted: (answer: number) => Picture;
}

/** A passage as a learner finds it after some answers. */
export function readPassage(lessonId: string, id: string, answers: readonly LessonAnswer[] = []): Reading {
  const lesson = LESSONS.find((each) => each.id === lessonId);
  const spot = lesson && findPassage(lesson, id);
  if (!lesson || !spot) throw new Error(`There is no passage ${id} in ${lessonId}.`);
  const { run } = spot;
  const { method } = lesson.parts[spot.part];
  const passage = passageAfter(lesson, spot, answers);
  const { question } = passage;
  const told = frameAt(timelineOf(run, method), passage.step).picture;
  const picture = passage.show?.(told) ?? told;
  const rightAnswers = question ? answersTo(question, run.city).filter((it) => question.judge(it).tone === 'good') : [];
  const buttons = question ? buttonsOf(question) : [];
  return {
    ...lookups(run, method),
    ...passage,
    run,
    city: run.city,
    words: unmarked(wordsOf(passage)),
    picture,
    rightAnswers,
    rightLabels: buttons.filter(([answer]) => rightAnswers.includes(answer)).map(([, label]) => label),
    reply: (answer) => question?.judge(answer),
    acted: (answer) => (question ? actOut(question, answer, picture).picture : picture),
  };
}

/** The pipes that a picture shows as on, or as going on. */
export const pipesOnIn = ({ city, stateOf }: Picture): number[] =>
  [...indices(pipeCount(city))].filter((pipe) =>
    ['on', 'accepted', 'filling', 'came', 'looping'].includes(stateOf(pipe)),
  );

export const cutOffIn = ({ city, hueOf }: Picture): number[] =>
  [...indices(city.buildings)].filter((building) => hueOf(building) === CUT_OFF);

function rightMoves(setup: ExerciseSetup): Move[] {
  const { run, exercise } = setup;
  if (exercise !== 'predict' && isStory(run)) {
    const { decision, schedule } = run;
    if (exercise === 'days') return [['days', decision.answer.days]];
    const { pipe } = decision.enhancement;
    const fitting: Move[] = pipe === NONE || run.city.strength === 0 ? [] : [['fit'], ['press', pipe]];
    const swapped = [...schedule.activate].flatMap((on, day) => [on, schedule.deactivate[day]]);
    return [...fitting, ...swapped.map((each): Move => ['press', each]), ['check']];
  }
  const guesses = [...indices(pipeCount(run.city))].flatMap((pipe): Move[] => [
    ['accept', pipe],
    ['reject', pipe],
  ]);
  let play = NEW_PRACTICE;
  while (!play.isFinished) {
    const { length } = play.prediction.examined;
    const tried = guesses.map((move) => afterMove(setup, play, move));
    const next = tried.find((it) => it && it.prediction.examined.length > length);
    if (!next) throw new Error('No guess is right.');
    play = next;
  }
  return [...play.moves];
}

/** Right answers that finish a passage's task, after the `earlier` ones. */
export function solutionOf(lesson: Lesson, spot: OutlineEntry, earlier: readonly LessonAnswer[] = []): LessonAnswer[] {
  const { id, question, exercise } = passageAfter(lesson, spot, earlier);
  if (exercise) return rightMoves(exerciseAt(lesson, spot, exercise.kind)).map((move) => [id, ...move]);
  if (!question) return [];
  const answer = answersTo(question, spot.run.city).find((each) => question.judge(each).tone === 'good');
  if (answer === undefined) throw new Error(`No answer to ${id} is right.`);
  const given: LessonAnswer = [id, answer];
  return question.judge(answer).hasMore ? [given, ...solutionOf(lesson, spot, [...earlier, given])] : [given];
}

/** The old pipes that can go off on the day that `on` goes on. */
export function safeFor(city: City, on: number): number[] {
  const today = [...Array(city.oldPipes).keys()];
  return today.filter((off) => isSpanningTree(city, today.with(off, on)));
}
