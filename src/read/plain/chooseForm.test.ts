import { expect, test } from 'vitest';
import { plain, read } from '../../testing/plainText';
import { choicesIn, doubtsOf, withChoices } from '../choices';

const reasons = async (text) => doubtsOf(await read(text)).map(({ doubt }) => doubt.reason);

test('a forest of scraps is suspect, until the user confirms its form', async () => {
  const scraps = 'A B 1 / C D 2 / E F 3 / E G 4';
  expect(await reasons(scraps)).toEqual([
    'As an edge list, this has 7 vertices but only 4 edges, so it may be misread.',
  ]);
  expect(await reasons(`# Read as: form=edges / ${scraps}`)).toEqual([]);
});

test.each([
  'from,to,km / A,1,4 / B,2,5 / 1,2,6',
  ',s,t,u / s,,11,6 / t,11,,66 / u,6,66,',
  'km,A,B,C / A,x,-4,x / B,-4,x,-4 / C,x,-4,x',
])('%s needs no question', async (text) => expect(await reasons(text)).toEqual([]));

test('text that is like no form is not refused in the contest’s words', async () => {
  const { cause } = await read('Road distances / are yet to be measured');
  expect(cause).toContain('"Road distances" does not begin a graph');
  expect(cause).not.toMatch(/city|N M D/);
});

test('a form that does not fit, or does not exist, is named', async () => {
  expect((await read('# Read as: form=dot / A B 4')).cause).toBe('this text cannot be read as DOT');
  expect((await read('# Read as: form=dto / A B 4')).cause).toMatch(/no form is called "dto"; the forms are .*dot/);
});

test('any choice comes back from the text, and replaces the earlier ones', () => {
  const choices = { weight: 'Distance "km" \\ 2', 'no-edge': '-1', from: '' };
  const text = withChoices(withChoices('A B 4\n', { form: 'csv' }), choices);
  expect(choicesIn(text)).toEqual(choices);
  expect(withChoices(text, {})).toBe('A B 4\n');
});

test.each([
  ['0.0,1.0,2.0,3.0 / 1.0,0.0,40.0,50.0 / 2.0,40.0,0.0,20.0 / 3.0,50.0,20.0,0.0', '1–2 40, 1–3 50, 2–3 20'],
  ['0.0e+00 1.0e+00 2.0e+00 3.0e+00 / 1E+00 0 40 50 / 2.0e+00 40 0 20 / 3.0e+00 50 20 0', '1–2 40, 1–3 50, 2–3 20'],
  ['name,x,y / A,0,0 / B,3,4 / Total,3,4', 'A–B 5'],
])('a heading or a total in %s is no vertex', async (text, edges) => expect((await plain(text)).edges).toBe(edges));
