import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { stubLocalStorage } from '../../testing/storage';

// Each tab has its own copy of the modules, and they share one storage.

beforeEach(stubLocalStorage);
afterEach(() => void vi.resetModules());

async function newTab() {
  vi.resetModules();
  const tab = { ...(await import('./lessons')), ...(await import('../preferences')) };
  tab.loadLessons();
  return tab;
}

test('turning a page in one tab keeps the answers that were given in another', async () => {
  const first = await newTab();
  const second = await newTab();
  first.noteLesson('plans', { answers: [['size', 2]] });
  second.noteLesson('plans', { passage: 'swap' });
  expect((await newTab()).recordOf('plans')).toMatchObject({ passage: 'swap', answers: [['size', 2]] });
});

test('lessons that were forgotten in one tab do not come back from another', async () => {
  const first = await newTab();
  first.noteLesson('plans', { isDone: true });
  (await newTab()).forgetLessons();
  first.noteLesson('ties', { passage: 'plan' });
  expect((await newTab()).recordOf('plans').isDone).toBe(false);
});

test('with storage full, a tab still has its own answers', async () => {
  const tab = await newTab();
  tab.noteLesson('plans', { passage: 'plan' });
  localStorage.setItem = () => expect.fail('full');
  tab.noteLesson('plans', { answers: [['size', 2]] });
  expect(tab.recordOf('plans').answers).toEqual([['size', 2]]);
});

test('one tab’s preference does not undo another’s', async () => {
  const first = await newTab();
  const second = await newTab();
  first.prefer({ theme: 'dark' });
  second.prefer({ characterKeys: false });
  expect(first.parsePreferences(localStorage.getItem('watermoo.preferences'))).toEqual({
    theme: 'dark',
    characterKeys: false,
  });
});

test('an embedded page neither reads nor changes the visitor’s lessons', async () => {
  (await newTab()).noteLesson('plans', { passage: 'swap' });
  location.search = '?embed';
  const embedded = await newTab();
  expect(embedded.recordOf('plans').passage).toBeNull();
  embedded.noteLesson('plans', { passage: 'plan' });
  location.search = '';
  expect((await newTab()).recordOf('plans').passage).toBe('swap');
});
