import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { lines, repliesTo, settle, startOn, waiting } from '../testing/app';
import { openFile, pasteText, setStrength, typeText } from './input';
import { arrive, linkHere } from './links';
import { raise, useNotices } from './notices';
import { now, openDoc } from './state';
import { undo } from './work';

const FIRST = lines('2 1 0 / 1 2 1');
const SECOND = lines('2 1 0 / 1 2 2');
const THIRD = lines('2 1 0 / 1 2 3');

const text = () => openDoc(now()).source;

beforeEach(() => startOn(FIRST));
afterEach(() => raise(null));

test.each([
  ['pasted', () => pasteText(SECOND)],
  ['typed', () => typeText(SECOND, false)],
])('a late edit of the old text does not replace what has been %s since', async (_, change) => {
  setStrength(5);
  const replies = await repliesTo(waiting('rewrite')[0]);
  change();
  replies.forEach((deliver) => deliver());
  await settle();
  expect(text()).toBe(SECOND);
});

test('Undo during a visit leaves the user’s own work alone', async () => {
  const { fragment } = await linkHere();
  pasteText(SECOND);
  await arrive('visit', fragment);
  undo();
  await arrive('home', '');
  expect(text()).toBe(SECOND);
});

describe('a file', () => {
  test('that is still being read gives way to a paste', async () => {
    const opening = openFile(new File([SECOND], 'slow.txt'));
    pasteText(THIRD);
    await opening;
    expect(text()).toBe(THIRD);
  });

  test('that is still being read gives way to a later file', async () => {
    await Promise.all([openFile(new File([SECOND], 'first.txt')), openFile(new File([THIRD], 'later.txt'))]);
    expect(openDoc(now())).toMatchObject({ source: THIRD, name: 'later' });
    expect(now().work.past.map(({ source }) => source)).toEqual([FIRST]);
  });

  test('that is not text is refused, and the city stays', async () => {
    const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 0x0d);
    await openFile(new File([png], 'map.png'));
    await settle();
    expect(text()).toBe(FIRST);
    expect(useNotices.getState().alert).toContain('“map.png” was not opened');
  });
});
