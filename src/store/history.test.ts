import { expect, test } from 'vitest';
import { historyOf, record, stepBack, trim } from './history';

const after = (...entries: number[]) => entries.reduce((history, entry) => record(history, entry), historyOf(1));

test('changes of one gesture make one entry, until an undo ends it', () => {
  const dragged = record(record(after(2), 3, 'drag'), 4, 'drag');
  expect(dragged).toMatchObject({ past: [1, 2], present: 4 });
  expect(record(stepBack(dragged), 5, 'drag')).toMatchObject({ past: [1, 2], present: 5, future: [] });
});

test('the oldest entries are forgotten past the budget, but never the latest', () => {
  const pastWithin = (budget: number) => trim(after(2, 3, 4), budget, (entry) => entry).past;
  expect([6, 5, 4, 0].map(pastWithin)).toEqual([[1, 2, 3], [2, 3], [3], [3]]);
});
