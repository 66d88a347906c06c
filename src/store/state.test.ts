import { beforeEach, describe, expect, test } from 'vitest';
import { NONE } from '../city/city';
import { changePipe } from '../city/edit';
import { EXAMPLES, SAMPLE_2 } from '../city/examples';
import { shapedCity } from '../city/generate/shapes';
import { writeCity } from '../city/write';
import { encodeLink } from '../link/format';
import { explain } from '../story/timeline';
import { finish, repliesTo, settle, startOn, waiting } from '../testing/app';
import { edit } from './drawing';
import { abandonStrength, pasteText, setStrength, typeText } from './input';
import { arrive } from './links';
import { contextOf } from './modes';
import { openLesson, turnTo } from './lessons';
import { startWhatIf } from './modes/ties';
import { enter, watch } from './navigation';
import { leavePuzzle } from './place';
import { LAST, choosePipe, frameOf, seek, timelineOf } from './playback';
import { openPuzzle } from './practice';
import { requestFile, cancel, receive, retry, unfinishedJobs } from './queue';
import { answerOf, resultOf, shownOf, solutionOf } from './result';
import { now, openDoc } from './state';
import { tidy } from './tidy';
import { canUndo, replaceCity, undo } from './work';

const OWN = EXAMPLES[0];
const long = (buildings: number) => writeCity(shapedCity('swapped', buildings, 2 * buildings));
const text = () => openDoc(now()).source;
const step = () => frameOf(now())?.number;
const title = () => explain(frameOf(now())!).title;

async function followLink(step: number) {
  await arrive('link', `#city=${await encodeLink({ ...SAMPLE_2, step })}`);
  await settle();
}

beforeEach(() => startOn(OWN.text, OWN.positions));

describe('the user’s place', () => {
  test('closing a lesson returns to the shared city, on its step, however many lessons were read', async () => {
    await followLink(3);
    await openLesson('ties');
    await openLesson('rescue');
    watch();
    await settle();
    expect([text(), step(), now().place.opened.kind]).toEqual([SAMPLE_2.text, 3, 'link']);
  });

  test('leaving a puzzle returns to the practice that it interrupted', async () => {
    await followLink(0);
    enter('practice');
    choosePipe(4);
    for (const seed of [1, 2]) openPuzzle(seed);
    leavePuzzle();
    expect([text(), now().place.mode, now().place.progress.practice.prediction.chosen]).toEqual([
      SAMPLE_2.text,
      'practice',
      4,
    ]);
  });

  test('Back and Forward return to each place as it was left', async () => {
    seek(5);
    const own = now().place.entry;
    await openLesson('kruskal');
    await settle();
    turnTo(contextOf(now())!, 2);
    const lesson = now().place.entry;
    for (const [entry, expected] of [
      [own, 5],
      [lesson, 3],
    ] as const) {
      await arrive(entry, '');
      await settle();
      expect(step()).toBe(expected);
    }
  });

  test('a place that is returned to forgets a step of a text that has since changed', async () => {
    seek(5);
    const own = now().place.entry;
    await followLink(0);
    replaceCity(EXAMPLES[1].text);
    await arrive(own, '');
    await settle();
    expect([text(), step()]).toEqual([EXAMPLES[1].text, 0]);
  });

  test('Undo while drawing stays in Draw, whatever step the earlier text was on', async () => {
    seek(5);
    setStrength(4);
    await settle();
    expect(step()).toBe(5);
    enter('draw');
    expect(edit(changePipe([0, 1], { cost: 9 }))).toBe(true);
    undo();
    await settle();
    expect([now().place.mode, step()]).toEqual(['draw', 0]);
  });

  test('the tried pipe outlasts a change of D, and no other change', async () => {
    enter('enhancer');
    choosePipe(2);
    setStrength(9);
    await settle();
    expect(now().place.progress.enhancer.triedPipe).toBe(2);
    replaceCity(SAMPLE_2.text, SAMPLE_2.positions);
    choosePipe(1);
    await settle();
    expect(now().place.progress.enhancer.triedPipe).toBe(NONE);
  });

  test('ending a what-if returns to the step of the true story', async () => {
    seek(12);
    enter('ties');
    startWhatIf();
    await settle();
    expect([title(), timelineOf(now())?.caveat]).toEqual(['Sort the pipes by cost', 'what if: new first']);
    watch();
    expect([step(), timelineOf(now())?.caveat]).toEqual([12, null]);
  });
});

describe('an old city never passes for the new one', () => {
  test('the early answer comes with no timeline, and a press on Last step is kept for it', async () => {
    pasteText(long(3000));
    const [report, result] = await repliesTo(waiting('solve')[0]);
    report();
    expect([answerOf(now())?.days, timelineOf(now())]).toEqual([2999, null]);
    seek(LAST);
    result();
    expect(title()).toBe('Done in 2,999 days');
  });

  test('a cancelled text has no solution, and can be started again', async () => {
    pasteText(long(3000));
    await settle();
    pasteText(long(4000));
    cancel(waiting('solve')[0]);
    expect(resultOf(now()).kind).toBe('cancelled');
    expect([solutionOf(now()), shownOf(now()).solution, answerOf(now())]).toEqual([null, null, null]);
    retry(unfinishedJobs(now())[0].job);
    await settle();
    expect(answerOf(now())?.days).toBe(3999);
  });

  test('Tidy works after it was cancelled', async () => {
    tidy();
    cancel(waiting('arrange')[0]);
    expect(unfinishedJobs(now())).toEqual([]);
    tidy();
    await settle();
    expect(shownOf(now()).positions).not.toEqual(OWN.positions);
  });
});

test('files take turns, outlast the city, and fail one by one', async () => {
  const written: string[] = [];
  const { city } = solutionOf(now())!;
  for (const name of ['a', 'b', 'c'])
    requestFile({ task: 'contestFile', doing: () => name, request: () => city, onDone: () => written.push(name) });
  replaceCity(SAMPLE_2.text, SAMPLE_2.positions);
  const [a, b] = waiting('contestFile');
  await finish(a);
  receive(b, { kind: 'failed', cause: 'it crashed' });
  expect(waiting().map((job) => job.doing())).toEqual(['Reading the input', 'c']);
  await settle();
  retry(b);
  await settle();
  expect(written).toEqual(['a', 'c', 'b']);
});

describe('the user’s text', () => {
  test.each(['x', ' ', '\n', 'hello ', ''])('is not replaced, when long, by typing %o', async (key) => {
    pasteText(long(3000));
    const before = text();
    typeText(key, true);
    expect(text()).toBe(before);
  });

  test.each(['at once', 'once it has been applied'])('keeps its D when a typed one is taken back %s', async (when) => {
    seek(3);
    setStrength(12);
    if (when !== 'at once') await settle();
    abandonStrength();
    await settle();
    expect([text(), step(), canUndo(now())]).toEqual([OWN.text, 3, false]);
  });
});
