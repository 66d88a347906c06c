import { NONE, isOld } from '../../city/city';
import { num } from '../../city/words';
import { costliestPipe, inTree, rescueTurn } from '../../solver';
import { type Chapter, type Frame, type PipeList, codeFor } from '../chapter';
import { districtCount, explanation } from '../explanation';
import { choiceBeats } from '../motion/deciding';
import { connectedBeat } from '../motion/water';
import { type Picture, type PipeState, finalPicture, kruskalPicture, treeLoop } from '../picture';
import { acceptedBefore } from '../run';
import type { Story } from '../story';
import { stepNumber } from '../timeline';
import { candidateBeats, fittedBeats, searchBeats } from './enhancerBeats';
import { explainCandidate, explainDearest, explainFitted, explainNoEnhancer, explainSearch } from './enhancerWords';
import { askCandidate, askDays, askDearest } from './questions';

const CODE = [
  ['if D = 0 or no pipe: no enhancer', 'noEnhancer'],
  ['L = highest cost in the tree', 'dearest'],
  ['if new pipes cost L: set them aside', 'search'],
  ['  for each old (a, b), cost ≤ D:'],
  ['    if find(a) ≠ find(b): rescue', 'candidate'],
  ['enhance the rescue, or one of cost L', 'fitted'],
] as const;

/** Where the enhancer goes, and whether it saves a day. */
export function enhancerChapter(story: Story, algorithm: Chapter): Chapter {
  const { city, trace, decision, candidates } = story;
  const { pipe: enhanced, rescue } = decision.enhancement;
  const enhances = enhanced !== NONE;
  const searchTurn = rescueTurn(city, trace);
  const tree = (): Picture => algorithm.steps[algorithm.steps.length - 1].picture(0);
  const turnAt = ({ steps: { kind } }: Frame): number =>
    kind === 'search' || kind === 'candidate' ? searchTurn : trace.examined;
  return {
    name: 'Enhancer',
    mostSteps: city.oldPipes + 3,
    steps: [
      {
        kind: 'noEnhancer',
        count: Number(!enhances),
        picture: tree,
        beats: (_, { picture }) => [connectedBeat(picture)],
        explain: () => explainNoEnhancer(story),
      },
      {
        kind: 'dearest',
        count: Number(enhances),
        picture: () => ({ ...tree(), spotlight: costliestPipe(trace) }),
        beats: (_, { picture }) => choiceBeats(picture, (pipe) => inTree(trace, pipe)),
        explain: () => explainDearest(story),
        ask: () => askDearest(story),
        asksFor: 'enhanced',
      },
      {
        kind: 'search',
        count: Number(enhances && searchTurn !== NONE),
        picture: () => searchPicture(story, searchTurn),
        beats: (before, { picture }) => searchBeats(before, picture, candidates.length > 0),
        explain: () => explainSearch(story),
        ask: () =>
          explanation(
            'Can it save a day too?',
            'Could an unused old pipe, made free, replace a new one for the same total?',
          ),
      },
      {
        kind: 'candidate',
        count: candidates.length,
        picture: (index) => candidatePicture(story, searchTurn, candidates[index]),
        quickPicture: (index) => ({ ...searchPicture(story, searchTurn), spotlight: candidates[index] }),
        beats: (before, { picture }) => candidateBeats(before, picture),
        explain: ({ picture }) => explainCandidate(story, picture),
        ask: askCandidate,
      },
      {
        kind: 'fitted',
        count: Number(enhances),
        picture: () => ({ ...finalPicture(city, decision), spotlight: enhanced }),
        beats: (_, { picture }) => fittedBeats(picture),
        explain: () => explainFitted(story),
        ask: () => (rescue ? askDays() : null),
        isAnswer: rescue !== null,
      },
    ],
    list: (frame) => (candidates.length > 0 ? candidateList(story, frame) : algorithm.list(frame)),
    pseudocode: ({ steps }) => codeFor(steps.kind, CODE),
    forest: (frame) => ({
      run: story,
      turn: turnAt(frame),
      pipe: frame.steps.kind === 'candidate' ? candidates[frame.index] : NONE,
    }),
    overview: (frame) => districtCount(city, acceptedBefore(story, turnAt(frame))),
    finders: [],
    landmarks: ({ timeline }) => [
      {
        label: 'The rescue',
        step: rescue ? stepNumber(timeline, 'candidate', candidates.length - 1) : NONE,
        isSpoiler: true,
      },
    ],
  };
}

/**
 * The districts before the tree's most expensive new pipes were added, and the old pipes that might replace such a
 * pipe.
 */
function searchPicture(story: Story, searchTurn: number): Picture {
  const { city, trace, turnOf } = story;
  const stateOf = (pipe: number): PipeState => {
    if (inTree(trace, pipe)) return turnOf[pipe] < searchTurn ? 'accepted' : 'provisional';
    const affordable = isOld(city, pipe) && turnOf[pipe] >= trace.examined && city.cost[pipe] <= city.strength;
    return affordable ? 'candidate' : 'off';
  };
  return { ...kruskalPicture(story, searchTurn), stateOf, legend: ['accepted', 'provisional', 'candidate'] };
}

/** Candidates are tried in Kruskal's order, so every candidate before `spotlight` is shown as rejected. */
function candidatePicture(story: Story, searchTurn: number, spotlight: number): Picture {
  const search = searchPicture(story, searchTurn);
  const { rescue } = story.decision.enhancement;
  const isRescue = rescue?.pipe === spotlight;
  const stateOf = (pipe: number): PipeState => {
    if (isRescue && pipe === spotlight) return 'came';
    if (isRescue && pipe === rescue.dropped) return 'went';
    const state = search.stateOf(pipe);
    return state === 'candidate' && story.turnOf[pipe] <= story.turnOf[spotlight] ? 'rejected' : state;
  };
  return {
    ...search,
    stateOf,
    spotlight,
    verdict: isRescue ? 'accepted' : 'rejected',
    loop: treeLoop(story, spotlight),
    legend: isRescue ? ['provisional', 'came', 'went', 'loop'] : ['provisional', 'candidate', 'rejected', 'loop'],
  };
}

function candidateList({ city, widest, decision, candidates }: Story, { timeline, number }: Frame): PipeList {
  const first = stepNumber(timeline, 'candidate');
  const current = Math.max(NONE, Math.min(number - first, candidates.length - 1));
  const verdictOn = (pipe: number): string => (pipe === decision.enhancement.rescue?.pipe ? 'rescue' : 'no rescue');
  return {
    kind: 'pipes',
    title: 'Rescue candidates',
    note: `Old pipes that D = ${num(city.strength)} makes free`,
    rows: candidates.length,
    current,
    row: (index) => ({
      pipe: candidates[index],
      target: { step: first + index },
      remark: index > current ? 'to try' : verdictOn(candidates[index]),
    }),
    widest,
    isSpoiler: true,
  };
}
