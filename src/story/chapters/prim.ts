import { NONE, isPlain, otherEnd, pipeCount } from '../../city/city';
import { rootOf } from '../../city/districts';
import { count, num, termsOf } from '../../city/words';
import { ALGORITHMS, inTree } from '../../solver';
import {
  type BuildingEntry,
  type BuildingList,
  type Chapter,
  type Frame,
  type Target,
  type Timeline,
  codeFor,
} from '../chapter';
import { type PrimRun, bestPipe, gainsAt, tiedAt } from '../primRun';
import { type Beat, fade, growOne, spread, waveFrom } from '../motion/beat';
import { choiceBeats, picked } from '../motion/deciding';
import { drainCityBeats, finishBeats, connectedBeat, withState } from '../motion/water';
import {
  ALONE,
  type LegendKey,
  type Picture,
  type PipeState,
  dryPicture,
  basePicture,
  unmarkedPicture,
  withTies,
} from '../picture';
import type { Run } from '../run';
import { countBelow } from '../binarySearch';
import { stepNumber } from '../timeline';
import { totalAt } from '../totals';
import { askGrow, explainGrow, explainGrown } from './primWords';
import { askComplete } from './questions';

const CODE = [
  ['tree = { start }', 'start'],
  ['while some v is outside:'],
  ['  add the v with the lowest best[v]', 'take'],
  ['  update best[w] for v’s neighbours w', 'take'],
  ['  if no v had a best: start again', 'again'],
  ['stop when none is outside', 'complete'],
] as const;

/** Prim's algorithm. A step shows the pipe that is taken, the tree with its new building, and the pipes that leave it now. */
export function primChapter(run: Run, prim: PrimRun): Chapter {
  const { city } = run;
  const { via, stepOf, starts } = prim;
  const terms = termsOf(city);
  const stepAt = ({ timeline, number }: Frame): number => Math.max(NONE, number - stepNumber(timeline, 'grow'));
  const targetOf = (timeline: Timeline, building: number): Target => ({
    step: stepNumber(timeline, 'grow', stepOf[building]),
  });
  const insideAt = (frame: Frame): number => Math.min(city.buildings, stepAt(frame) + 1);

  function row(frame: Frame, building: number): BuildingEntry {
    const step = stepAt(frame);
    const target = targetOf(frame.timeline, building);
    if (stepOf[building] <= step) return { joined: stepOf[building] + 1, pipe: via[stepOf[building]], target };
    const change = gainsAt(run, prim, building, step) && { was: bestPipe(run, prim, building, step - 1) };
    return { joined: 0, pipe: bestPipe(run, prim, building, step), target, ...change };
  }

  /** A pipe is settled, whether taken or not, on the step at which its second end joins the tree. */
  function pipeTarget(timeline: Timeline, pipe: number): Target {
    const step = Math.max(stepOf[city.from[pipe]], stepOf[city.to[pipe]]);
    return {
      step: stepNumber(timeline, 'grow', step),
      highlight: via[step] === pipe ? undefined : { kind: 'pipe', index: pipe },
    };
  }

  function codeTag({ steps: { kind }, index }: Frame): string {
    if (kind !== 'grow') return kind;
    if (index === 0) return 'start';
    return via[index] === NONE ? 'again' : 'take';
  }

  function list(frame: Frame): BuildingList {
    const inside = insideAt(frame);
    // Every building in a tree came with a pipe, except the tree's first.
    const taken = inside - countBelow(starts, inside);
    return {
      kind: 'buildings',
      note: `${num(city.buildings - inside)} outside · ${terms.cost} ${totalAt(prim.totals, taken)}`,
      current: prim.joined[Math.max(0, inside - 1)],
      row: (building) => row(frame, building),
    };
  }

  return {
    name: ALGORITHMS.prim.name,
    mostSteps: city.buildings + 1,
    steps: [
      {
        kind: 'grow',
        count: city.buildings,
        picture: (step) => withTies(growPicture(run, prim, step), () => tiedAt(run, prim, step)),
        quickPicture: (step) => growPicture(run, prim, step),
        changedPipes: (step) => (via[step] === NONE ? null : [via[step]]),
        beats: growBeats,
        explain: (frame) => explainGrow(run, prim, frame),
        ask: (frame) => (via[frame.index] === NONE ? null : askGrow(frame)),
        asksFor: 'next',
      },
      {
        kind: 'complete',
        count: 1,
        picture: () => growPicture(run, prim, city.buildings),
        beats: ({ spotlight }, { picture }) => (spotlight === NONE ? [connectedBeat(picture)] : finishBeats(picture)),
        explain: () => explainGrown(run),
        ask: () => askComplete(run),
        isAnswer: isPlain(city),
      },
    ],
    list,
    pseudocode: (frame) => codeFor(codeTag(frame), CODE),
    forest: () => null,
    overview: (frame) => `${num(insideAt(frame))} of ${count(city.buildings, terms.building)} reached`,
    finders: [
      { of: 'pipe', count: pipeCount(city), find: pipeTarget },
      {
        of: 'building',
        count: city.buildings,
        find: (timeline, index) => ({ ...targetOf(timeline, index), highlight: { kind: 'building', index } }),
      },
    ],
    landmarks(frame) {
      const next = starts.at(countBelow(starts, Math.max(0, stepAt(frame)) + 1));
      return starts.length > 1
        ? [{ label: 'Next fresh start', step: next ? stepNumber(frame.timeline, 'grow', next) : NONE }]
        : [];
    },
  };
}

function growPicture(run: Run, prim: PrimRun, step: number): Picture {
  const { city, trace, merges } = run;
  const { joined, via, stepOf, starts } = prim;
  const spotlight = via[step] ?? NONE;
  const isInside = (building: number): boolean => stepOf[building] <= step;
  const stateOf = (pipe: number): PipeState => {
    const inside = Number(isInside(city.from[pipe])) + Number(isInside(city.to[pipe]));
    if (inside === 2) return inTree(trace, pipe) ? 'accepted' : 'inside';
    return inside === 1 ? 'leaving' : 'waiting';
  };
  const marks: LegendKey[] = run.ties.length > 0 ? ['leaving', 'tied'] : ['leaving'];
  return {
    ...basePicture(city, ['accepted', 'inside', ...(step < city.buildings ? marks : [])], stateOf),
    hueOf: (building) => (isInside(building) ? merges.hue[rootOf(trace.districts, building)] : ALONE),
    districtOf: (building) => joined[starts[countBelow(starts, stepOf[building] + 1) - 1]],
    spotlight,
    verdict: spotlight === NONE ? undefined : 'accepted',
    centre: joined[step],
  };
}

/** The pipes out of the tree light up, the cheapest grows, and the pipes of the newly joined building change state. */
function growBeats(before: Picture, { index, picture: after }: Frame): Beat[] {
  const { city, spotlight, centre = NONE } = after;
  const isAtCentre = (pipe: number): boolean => city.from[pipe] === centre || city.to[pipe] === centre;
  const joins = spread('consequence', after, waveFrom(centre, isAtCentre), 700);
  if (spotlight === NONE) {
    const cleared = index === 0 ? dryPicture(before) : unmarkedPicture(before);
    const start = fade('question', { ...cleared, hasHalo: (building) => building === centre });
    return [...(index === 0 ? drainCityBeats(before) : []), start, joins];
  }
  const asked = picked(before, after);
  const bridged: Picture = { ...withState(asked, spotlight, 'accepted'), verdict: 'accepted' };
  return [
    ...choiceBeats(asked, (pipe) => before.stateOf(pipe) === 'leaving'),
    growOne('verdict', bridged, spotlight, otherEnd(city, spotlight, centre)),
    joins,
  ];
}
