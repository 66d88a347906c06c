import { pipesAt } from '../../city/adjacency';
import { type Graph, NONE, isPlain, pipeCount } from '../../city/city';
import { capital, count, termsOf } from '../../city/words';
import { inTree, rulesFor } from '../../solver';
import {
  type Chapter,
  type CodeLine,
  type Frame,
  type Landmark,
  type PipeEntry,
  type PipeList,
  type Target,
  type Timeline,
  codeFor,
} from '../chapter';
import { spoilerFreeOrder } from '../spoilerFreeOrder';
import { districtCount } from '../explanation';
import { type Beat, fade, sweep } from '../motion/beat';
import { picked, tieBeat, verdictBeats } from '../motion/deciding';
import { drainCityBeats, finishBeats } from '../motion/water';
import { type Picture, examinePicture, kruskalPicture, verdictPicture } from '../picture';
import { type Run, acceptedBefore, costSoFar, groupAt } from '../run';
import { countBelow } from '../binarySearch';
import { stepNumber } from '../timeline';
import { explainComplete, explainExamine, explainSort } from './kruskalWords';
import { PLAIN_WORDS } from './plainWords';
import { askComplete, askExamine } from './questions';
import { TIE_RULE_WORDS, type WhatIf } from './tieRules';

export function kruskalChapter(run: Run, whatIf: WhatIf | null): Chapter {
  const { city, trace } = run;
  const terms = termsOf(city);
  const words = isPlain(city) ? PLAIN_WORDS : { explainSort, explainExamine, explainComplete };
  const chapter: Chapter = {
    name: 'Kruskal',
    mostSteps: pipeCount(city) + 2,
    steps: [
      {
        kind: 'sort',
        count: Number(trace.examined > 0),
        picture: () => kruskalPicture(run, 0),
        beats(before, { picture, timeline }) {
          const rowOf = timeline.isHiding ? spoilerFreeOrder(run, NONE).rowOf : run.turnOf;
          return [...drainCityBeats(before), sweep(picture, (pipe) => rowOf[pipe])];
        },
        explain: () => words.explainSort(run, whatIf),
      },
      {
        kind: 'examine',
        count: trace.examined,
        picture: (turn) => examinePicture(run, turn),
        quickPicture: (turn) => verdictPicture(run, turn),
        changedPipes: (turn) => [trace.order[turn]],
        beats: (before, frame) => examineBeats(run, before, frame),
        explain: (frame) => words.explainExamine(run, whatIf, frame),
        ask: (frame) => askExamine(run, frame),
        asksFor: 'next',
      },
      {
        kind: 'complete',
        count: 1,
        picture: () => kruskalPicture(run, trace.examined, true),
        beats: (_, { picture }) => finishBeats(picture),
        explain: (frame) => words.explainComplete(run, whatIf, frame),
        ask: () => askComplete(run),
        isAnswer: isPlain(city),
      },
    ],
    list: (frame) => (frame.number === 0 ? inputList(run, frame) : sortedList(run, frame, frame.chapter === chapter)),
    pseudocode: (frame) => pseudocode(frame, whatIf),
    forest: (frame) => ({
      run,
      turn: Math.max(0, Math.min(turnAt(frame), trace.examined)),
      pipe: frame.steps.kind === 'examine' ? trace.order[frame.index] : NONE,
    }),
    overview: (frame) => districtCount(city, acceptedBefore(run, turnAt(frame) + 1)),
    finders: [
      { of: 'pipe', count: pipeCount(city), find: (timeline, pipe) => pipeTarget(timeline, run, pipe) },
      { of: 'building', count: city.buildings, find: (timeline, building) => buildingTarget(timeline, run, building) },
    ],
    landmarks: (frame) => [
      { label: `Next accepted ${terms.pipe}`, step: nextOf(run.accepted, frame), isSpoiler: true },
      nextTie(run, frame),
    ],
  };
  return chapter;
}

/** The pipes of a tie light up together only on the tie's first turn. */
function examineBeats(run: Run, before: Picture, { index: turn, picture }: Frame): Beat[] {
  const { start, end } = groupAt(run, turn);
  const isTied = (pipe: number): boolean => run.turnOf[pipe] >= start && run.turnOf[pipe] < end;
  const tie = turn === start && end - start > 1 ? [tieBeat(before, isTied)] : [];
  const asked = picked(before, picture);
  return [...tie, fade('question', asked), ...verdictBeats(asked, picture)];
}

/** A frame's turn in Kruskal's order: negative before the first turn, and past the last once the tree is complete. */
const turnAt = ({ timeline, number }: Frame): number => number - stepNumber(timeline, 'examine');

function nextOf(turns: Int32Array, frame: Frame): number {
  const next = countBelow(turns, turnAt(frame) + 1);
  return next < turns.length ? stepNumber(frame.timeline, 'examine', turns[next]) : NONE;
}

const nextTie = (run: Run, frame: Frame): Landmark => ({ label: 'Next tie', step: nextOf(run.ties, frame) });

/** The step that examines a pipe. A pipe that is never examined is highlighted on Kruskal's last step instead. */
export function pipeTarget(timeline: Timeline, { turnOf, trace }: Run, pipe: number): Target {
  if (turnOf[pipe] < trace.examined) return { step: stepNumber(timeline, 'examine', turnOf[pipe]) };
  return { step: stepNumber(timeline, 'complete'), highlight: { kind: 'pipe', index: pipe } };
}

/** The step at which a building gets its first accepted pipe. */
function buildingTarget(timeline: Timeline, run: Run, building: number): Target {
  const first = pipesAt(run.adjacency, building).find((pipe) => inTree(run.trace, pipe));
  return {
    step: first === undefined ? 0 : pipeTarget(timeline, run, first).step,
    highlight: { kind: 'building', index: building },
  };
}

export const sortedTitle = (graph: Graph): string => (isPlain(graph) ? 'Edges by weight' : 'Pipes by cost');

/** Every pipe, before the sort. */
const inputList = (run: Run, { timeline }: Frame): PipeList => ({
  kind: 'pipes',
  title: `${capital(termsOf(run.city).pipes)} as listed`,
  note: count(pipeCount(run.city), termsOf(run.city).pipe),
  rows: pipeCount(run.city),
  current: NONE,
  row: (pipe) => ({ pipe, target: pipeTarget(timeline, run, pipe) }),
  widest: run.widest,
});

/** Every pipe, cheapest first, with a bracket on each group of equal costs. */
function sortedList(run: Run, frame: Frame, isRunning: boolean): PipeList {
  const {
    city,
    trace: { order, examined },
  } = run;
  const turn = Math.max(NONE, Math.min(turnAt(frame), examined - 1));
  const terms = termsOf(city);
  const taken = acceptedBefore(run, turn + 1);
  const { listed, rowOf } = frame.timeline.isHiding
    ? spoilerFreeOrder(run, turn)
    : { listed: order, rowOf: run.turnOf };
  const costAt = (index: number): number | undefined => city.cost[order[index]];
  const row = (index: number): PipeEntry => {
    const tie = placeInTie(costAt(index - 1) === costAt(index), costAt(index + 1) === costAt(index));
    return { pipe: listed[index], target: pipeTarget(frame.timeline, run, listed[index]), tie };
  };
  return {
    kind: 'pipes',
    title: sortedTitle(city),
    note: isRunning
      ? `${count(city.buildings - taken, terms.district)} · ${terms.cost} ${costSoFar(run, taken)}`
      : count(order.length, terms.pipe),
    rows: order.length,
    current: rowOf[frame.picture.spotlight] ?? turn,
    row,
    widest: run.widest,
    shortcut: nextTie(run, frame),
    sortsInto: frame.steps.kind === 'sort' ? (pipe) => rowOf[pipe] : undefined,
  };
}

function placeInTie(hasAbove: boolean, hasBelow: boolean): PipeEntry['tie'] {
  if (hasAbove) return hasBelow ? 'middle' : 'last';
  return hasBelow ? 'first' : undefined;
}

function pseudocode({ steps: { kind }, picture: { city, loop } }: Frame, whatIf: WhatIf | null): CodeLine[] {
  const { pipe, pipes, cost, district } = termsOf(city);
  const verdict = loop ? 'reject' : 'accept';
  return codeFor(kind === 'examine' ? verdict : kind, [
    [`sort ${pipes} by (${cost}, ${TIE_RULE_WORDS[whatIf?.rule ?? rulesFor(city)[0]].key})`, 'sort'],
    [`for each ${pipe} (a, b):`],
    ['  if find(a) = find(b): reject', 'reject'],
    ['  else: accept; union(a, b)', 'accept'],
    [isPlain(city) ? 'stop at one component, or the end' : `  stop at one ${district}`, 'complete'],
  ]);
}
