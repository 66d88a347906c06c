import { pipesAt } from '../../city/adjacency';
import { NONE, isPlain, pipeCount } from '../../city/city';
import { NEVER, rootOf } from '../../city/districts';
import { buildingName, count, num, termsOf } from '../../city/words';
import { ALGORITHMS } from '../../solver';
import {
  type Chapter,
  type Frame,
  type Landmark,
  type PipeList,
  type Target,
  type Timeline,
  codeFor,
} from '../chapter';
import { type BoruvkaRun, firstPointed, roundAt, takenAt, tiedWaysOut } from '../boruvkaRun';
import { districtCount } from '../explanation';
import { type Beat, fade } from '../motion/beat';
import { picked, verdictBeats } from '../motion/deciding';
import { mergeBeats, pointBeats } from '../motion/rounds';
import { drainCityBeats, finishBeats } from '../motion/water';
import { loopOf } from '../paths';
import { ALONE, type LegendKey, type Picture, type PipeState, basePicture, withTies } from '../picture';
import type { Run } from '../run';
import { countBelow } from '../binarySearch';
import { stepNumber } from '../timeline';
import { totalAt } from '../totals';
import { askRound, explainAlone, explainMerged, explainRound } from './boruvkaWords';
import { askComplete } from './questions';

/** Borůvka's algorithm. In each round the districts point one by one, and then merge in one step. */
export function boruvkaChapter(run: Run, boruvka: BoruvkaRun): Chapter {
  const { city, adjacency } = run;
  const { rounds, starts, closing } = boruvka;
  const terms = termsOf(city);
  const steps = starts[rounds.length];
  const stepAt = ({ timeline, number }: Frame): number =>
    Math.max(NONE, Math.min(steps, number - stepNumber(timeline, 'round')));
  const districtsLeft = (frame: Frame): number => city.buildings - takenAt(boruvka, stepAt(frame));
  const landmark = (label: string, frame: Frame, step: number | undefined): Landmark => ({
    label,
    step: step === undefined || step >= steps ? NONE : stepNumber(frame.timeline, 'round', step),
  });
  const nextMerge = (frame: Frame): Landmark =>
    landmark(
      'Next merge',
      frame,
      starts.map((start) => start - 1).find((merge) => merge > stepAt(frame)),
    );

  function pipeTarget(timeline: Timeline, pipe: number): Target {
    const step = firstPointed(boruvka, pipe);
    if (step !== NEVER) return { step: stepNumber(timeline, 'round', step) };
    return {
      step: stepNumber(timeline, 'round', steps - Number(closing.length > 0)),
      highlight: { kind: 'pipe', index: pipe },
    };
  }

  /** The current round, and how many districts have pointed in it so far. */
  function pointing(frame: Frame): { round: number; rows: number } {
    const step = Math.min(stepAt(frame), steps - 1);
    const { round, index } = roundAt(boruvka, Math.max(0, step));
    return { round: Math.max(0, round), rows: step < 0 ? 0 : Math.min(index + 1, rounds[round].pipe.length) };
  }

  function list(frame: Frame): PipeList {
    const { round, rows } = pointing(frame);
    return {
      kind: 'pipes',
      title: `Round ${round + 1}`,
      note: `${count(districtsLeft(frame), terms.district)} · ${terms.cost} ${totalAt(boruvka.totals, city.buildings - districtsLeft(frame))}`,
      rows,
      current: rows - 1,
      row: (row) => ({
        pipe: rounds[round].pipe[row],
        target: { step: stepNumber(frame.timeline, 'round', starts[round] + row) },
        remark: `from ${buildingName(city, rounds[round].district[row])}`,
      }),
      widest: run.widest,
      shortcut: nextMerge(frame),
    };
  }

  /** The district count only changes when a round ends, so also say how far the round has got. */
  function overview(frame: Frame): string {
    const { round, rows } = pointing(frame);
    const districts = districtCount(city, city.buildings - districtsLeft(frame));
    return rows > 0 && stepAt(frame) < starts[round + 1] - 1
      ? `${districts}; ${num(rows)} pointed in round ${round + 1}`
      : districts;
  }

  function codeTag({ steps: { kind }, index }: Frame): string {
    if (kind !== 'round') return kind;
    return roundAt(boruvka, index).isMerge ? 'merge' : 'point';
  }

  const code = [
    [`each ${terms.building} is a ${terms.district}`, 'alone'],
    [`while some ${terms.district} has a way out:`],
    [`  each points at its ${terms.cheapest}`, 'point'],
    [`    ties: ${boruvka.isCareless ? 'its own way' : 'one shared order'}`, 'point'],
    ['  take them all, and merge', 'merge'],
    ['stop when none has a way out', 'complete'],
  ] as const;

  return {
    name: ALGORITHMS.boruvka.name,
    // Each round at least halves the districts.
    mostSteps: 2 * city.buildings + Math.ceil(Math.log2(city.buildings)),
    steps: [
      {
        kind: 'alone',
        count: Number(steps > 0),
        picture: () => roundPicture(run, boruvka, NONE),
        beats: (before, { picture }) => [
          ...drainCityBeats(before),
          fade('evidence', { ...picture, hasHalo: () => true }, 520),
          fade('consequence', picture, 520),
        ],
        explain: () => explainAlone(run, boruvka),
      },
      {
        kind: 'round',
        count: steps,
        picture: (step) => {
          const picture = roundPicture(run, boruvka, step);
          return roundAt(boruvka, step).isMerge ? picture : withTies(picture, () => tiedWaysOut(run, boruvka, step));
        },
        quickPicture: (step) => roundPicture(run, boruvka, step),
        changedPipes(step) {
          const { round, index, isMerge } = roundAt(boruvka, step);
          return isMerge ? null : [rounds[round].pipe[index]];
        },
        beats: (before, frame) => roundBeats(boruvka, before, frame),
        explain: (frame) => explainRound(run, boruvka, frame),
        ask: (frame) => askRound(run, boruvka, frame),
        asksFor: 'next',
      },
      {
        kind: 'complete',
        count: Number(closing.length === 0),
        picture: () => roundPicture(run, boruvka, steps),
        beats: (_, { picture }) => finishBeats(picture),
        explain: (frame) => explainMerged(run, boruvka, frame),
        ask: () => askComplete(run),
        isAnswer: isPlain(city),
      },
    ],
    list,
    pseudocode: (frame) => codeFor(codeTag(frame), code),
    forest: () => null,
    overview,
    finders: [
      { of: 'pipe', count: pipeCount(city), find: pipeTarget },
      {
        of: 'building',
        count: city.buildings,
        find: (timeline, index) => ({
          step: pipesAt(adjacency, index).some((pipe) => city.from[pipe] !== city.to[pipe])
            ? stepNumber(timeline, 'round', countBelow(rounds[0].district, index))
            : 0,
          highlight: { kind: 'building', index },
        }),
      },
    ],
    landmarks: (frame) => [
      landmark(
        'Next round',
        frame,
        starts.find((start) => start > stepAt(frame)),
      ),
      nextMerge(frame),
    ],
  };
}

function roundBeats(boruvka: BoruvkaRun, before: Picture, { index: step, picture: after }: Frame): Beat[] {
  const { round, index, isMerge } = roundAt(boruvka, step);
  if (!isMerge) return pointBeats(before, after, boruvka.rounds[round].district[index]);
  if (!after.loop) return mergeBeats(before, after);
  const asked = picked(before, after);
  return [fade('question', asked), ...verdictBeats(asked, after)];
}

function roundPicture(run: Run, boruvka: BoruvkaRun, step: number): Picture {
  const { city } = run;
  const { rounds, starts, pointedAt, districts, merges, closing } = boruvka;
  const { round, index, isMerge } = roundAt(boruvka, step);
  const taken = takenAt(boruvka, step);
  const roundStart = starts[round] ?? 0;
  const closesLoop = isMerge && round === rounds.length - 1 && closing.length > 0;
  const districtOf = (building: number): number => rootOf(districts, building, taken);
  const hueOf = (building: number): number =>
    merges.foundedAt[districtOf(building)] < taken ? merges.hue[districtOf(building)] : ALONE;
  const stateOf = (pipe: number): PipeState => {
    const pointed = firstPointed(boruvka, pipe);
    if (pointed > step) return districtOf(city.from[pipe]) === districtOf(city.to[pipe]) ? 'inside' : 'waiting';
    if (closesLoop && pointed >= roundStart && closing.includes(pipe)) return 'looping';
    return pointed < roundStart || isMerge ? 'accepted' : 'pointed';
  };
  const isThisRound = (pointed: number): boolean => pointed >= roundStart && pointed <= step;
  const spotlight = closesLoop ? closing[0] : (rounds[round]?.pipe[index] ?? NONE);
  const isOver = round === rounds.length;
  const pointing: LegendKey[] = run.ties.length > 0 ? ['pointed', 'tied'] : ['pointed'];
  const marks: LegendKey[] = closesLoop ? ['looping', 'loop'] : pointing;
  return {
    ...basePicture(city, ['accepted', 'inside', ...(isOver ? [] : marks)], stateOf),
    hueOf,
    districtOf,
    spotlight,
    verdict: closesLoop ? 'rejected' : undefined,
    loop: closesLoop ? loopOf(run, spotlight, (pipe) => stateOf(pipe) === 'accepted') : null,
    pointsFrom:
      isOver || step < 0
        ? undefined
        : (pipe) => [city.from[pipe], city.to[pipe]].filter((_, end) => isThisRound(pointedAt[2 * pipe + end])),
  };
}
