import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NONE, pipeCount } from '../city/city';
import { addBuilding, layPipe, removeBuilding } from '../city/edit';
import { EXAMPLES } from '../city/examples';
import { LONGEST_EDITABLE, type Source } from '../city/source';
import { encodeLink } from '../link/format';
import { readCity } from '../read';
import { decide } from '../solver';
import { lines, repliesTo, settle, startOn, waiting } from '../testing/app';
import { propertyRuns } from '../testing/runs';
import { edit } from './drawing';
import { pasteText, setStrength, typeText } from './input';
import { arrive } from './links';
import { contextOf } from './modes';
import { openLesson, turnTo } from './lessons';
import { startWhatIf } from './modes/ties';
import { enter, leaveVisit } from './navigation';
import { choose, leavePuzzle } from './place';
import { LAST, choosePipe, frameOf, pictureOf, seek, stepBy, togglePlay } from './playback';
import { openPuzzle } from './practice';
import { cancel, receive, retry, unfinishedJobs } from './queue';
import { answerOf, resultOf, shownOf, solutionOf, storyIn } from './result';
import { now, openDoc } from './state';
import { tidy } from './tidy';
import { endGesture, moveBuilding, redo, undo } from './work';

const TEXTS = [
  ...EXAMPLES.map(({ text }) => text),
  ...EXAMPLES.slice(0, 2).map(({ text }) => text + ' '.repeat(LONGEST_EDITABLE)),
  lines('3 2 oops'),
  lines('3 1 0 / 1 2 5 / # unfinished: old above, new below'),
];

const pick = <T>(items: readonly T[], n: number): T => items[n % items.length];

/** Replies that workers have made and the page has yet to get. Each job's come in order. */
let inFlight: (() => void)[][] = [];

type Action = (n: number) => unknown;

const EDITS: Record<string, Action> = {
  paste: (n) => pasteText(pick(TEXTS, n)),
  type: (n) => typeText(pick(EXAMPLES, n).text, n % 2 === 0),
  draw: (n) =>
    edit(
      pick(
        [addBuilding({ x: n, y: 0 }), removeBuilding(1), layPipe([0, 1])].slice(
          0,
          (shownOf(now()).solution?.city.buildings ?? 0) > 2 ? 3 : 1,
        ),
        n,
      ),
    ),
  drag: (n) => moveBuilding(0, { x: n, y: 0 }),
  undo,
  redo,
};

/** None of these may change the user's work. */
const MOVES: Record<string, Action> = {
  enter: (n) => enter(pick(['watch', 'draw', 'ties', 'enhancer', 'practice'] as const, n)),
  lesson: (n) => openLesson(pick(['ties', 'rescue', 'nothing'], n)),
  turn: (n) => contextOf(now()) && turnTo(contextOf(now())!, (n % 5) - 1),
  link: async (n) =>
    arrive(`link ${n}`, `#city=${await encodeLink({ text: pick(TEXTS, n), positions: null, step: n })}`),
  back: (n) => now().visited.length > 0 && arrive(pick(now().visited, n).entry, ''),
  leave: (n) => pick([leaveVisit, leavePuzzle], n)(),
  puzzle: (n) => now().place.mode === 'practice' && openPuzzle(n),
  whatIf: () => now().place.mode === 'ties' && startWhatIf(),
  view: (n) => choose({ tiesView: pick(['rules', 'classes'], n), exercise: pick(['predict', 'planner'], n >> 1) }),
  step: (n) => pick([() => seek(n), () => seek(LAST), () => stepBy(-1), togglePlay], n)(),
  choose: (n) => choosePipe(n % Math.max(1, pipeCount(shownOf(now()).solution?.city ?? ({ cost: [] } as never)))),
  strength: (n) => setStrength(n % 10),
  tidy,
  cancel: (n) => waiting().length > 0 && cancel(pick(waiting(), n)),
  fail: (n) => waiting().length > 0 && receive(pick(waiting(), n), { kind: 'failed', cause: 'it crashed' }),
  retry: () => unfinishedJobs(now()).forEach(({ job }) => retry(job)),
};

const WORKERS: Record<string, Action> = {
  work: async (n) => waiting().length > 0 && inFlight.push(await repliesTo(pick(waiting(), n))),
  reply: (n) =>
    pick(
      inFlight.filter((replies) => replies.length > 0),
      n,
    )?.shift()?.(),
  settle,
};

const ACTIONS = { ...EDITS, ...MOVES, ...WORKERS };
const names = [...Object.keys(ACTIONS), ...Array(3).fill(Object.keys(WORKERS)).flat()];
const actions = fc.array(fc.tuple(fc.noBias(fc.constantFrom(...names)), fc.nat(99)), { maxLength: 50, size: 'max' });

const textOf = async (source: Source) => (typeof source === 'string' ? source : source.text());
const everyText = ({ past, present, future } = now().work) => [...past, present, ...future].map(({ source }) => source);

/** Whatever is not marked as of an earlier text must be what the open text gives when read afresh. */
async function expectOwnResult() {
  const state = now();
  const { source } = openDoc(state);
  const reading = readCity(await textOf(source));
  const { age, solution, positions } = shownOf(state);
  const city = 'city' in reading ? reading.city : undefined;
  expect(resultOf(state).source).toBe(source);
  if (solutionOf(state)) expect(solutionOf(state)!.city).toEqual(city);
  if (age === 'current') expect(solution).toBe(solutionOf(state));
  if (answerOf(state) && (age === 'current' || !solution)) expect(answerOf(state)).toEqual(decide(city!).answer);
  if (!solution) return expect([frameOf(state), pictureOf(state)]).toEqual([null, null]);

  // The answer, the player and the map are all of one city.
  const picture = pictureOf(state)!;
  expect(answerOf(state)).toBe(storyIn(solution)?.decision.answer ?? null);
  expect([picture.city, frameOf(state)?.timeline.city ?? solution.city].every((it) => it === solution.city)).toBe(true);
  expect(positions).toHaveLength(2 * solution.city.buildings);
  expect(Math.max(NONE, picture.spotlight, picture.enhanced)).toBeLessThan(pipeCount(solution.city));
}

test('under any actions and late replies, no work is lost and the result shown is the text’s own', async () => {
  const seen = new Set<string>();
  const holds = fc.asyncProperty(actions, async (sequence) => {
    inFlight = [];
    await startOn(EXAMPLES[0].text, EXAMPLES[0].positions);
    for (const [name, n] of sequence) {
      const before = now();
      await ACTIONS[name](n);
      endGesture();
      if (name in MOVES) expect(everyText()).toEqual(everyText(before.work));
      // Only what had been undone is ever let go.
      const kept = everyText({ ...before.work, future: [] });
      expect(kept.every((source, i) => source === everyText()[i])).toBe(true);
      if (before.place.opened.kind === 'link' && everyText().length > everyText(before.work).length) {
        expect(everyText().includes(before.place.opened.doc.source)).toBe(true);
      }
      await expectOwnResult();
      seen.add(resultOf(now()).kind).add(shownOf(now()).age).add(now().place.opened.kind);
    }

    // With nothing held back, every text gets its result.
    MOVES.retry(0);
    await settle();
    await expectOwnResult();
    expect(shownOf(now()).age).toBe(resultOf(now()).kind === 'refused' ? 'stale' : 'current');
  });
  await fc.assert(holds, propertyRuns(150));
  expect([...seen].sort().join(' ')).toBe(
    'cancelled current failed lesson link own puzzle ready refused solving stale waiting',
  );
});
