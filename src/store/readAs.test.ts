import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { isPlain } from '../city/city';
import { SAMPLE_2 } from '../city/examples';
import { unpacked } from '../city/strings';
import { doubtsOf } from '../read/choices';
import { costSoFar } from '../story/run';
import { runOfText } from '../teach/homework/markExercise';
import { lines, settle, startOn } from '../testing/app';
import { draw } from './drawing';
import { confirmReading, openFile, pasteText, rewrite, typeText } from './input';
import { arrive, linkHere } from './links';
import { enter } from './navigation';
import { choicesOf, chooseReading, closeReadAs, openReadAs } from './readAs';
import { shownOf, solutionOf } from './result';
import { now, openDoc } from './state';
import { redo, undo } from './work';

const TABLE = lines('0 2 -1 6 / 2 0 3 -1 / -1 3 0 4 / 6 -1 4 0');
const CHOSEN = `# Read as: no-edge=-1\n${TABLE}`;

const text = () => openDoc(now()).source;
const dialog = () => now().place.progress.readAs;
const weight = () => costSoFar(solutionOf(now())!.run!);

async function after(action: () => unknown) {
  await action();
  await settle();
}

const confirm = () => after(() => confirmReading(choicesOf(dialog()!)));
const open = (bytes: number[]) => after(() => openFile(new File([Uint8Array.from(bytes)], 'towns.csv')));
const bytesOf = (latin1: string) => Array.from(latin1, (character) => character.charCodeAt(0));

beforeEach(() => startOn(SAMPLE_2.text));

test('a pasted text in doubt opens the dialog on the likely reading, and confirming is one undoable edit', async () => {
  await after(() => pasteText(TABLE));
  expect(dialog()?.proposal).toMatchObject({
    questions: [{ key: 'no-edge' }],
    preview: { vertices: 4, edges: 4, components: 1 },
  });
  await confirm();
  expect(text()).toBe(CHOSEN);
  expect(weight()).toBe('9');
  expect(doubtsOf(solutionOf(now())!)).toEqual([]);
  await after(undo);
  expect(text()).toBe(TABLE);
  expect(dialog()).toBeNull();
  await after(redo);
  expect(weight()).toBe('9');
});

test('typing and drawing are not interrupted, but the same text pasted again is asked about again', async () => {
  await after(() => typeText(TABLE, false));
  expect(dialog()).toBeNull();
  await after(() => pasteText(TABLE));
  expect(dialog()).not.toBeNull();
  closeReadAs();
  await startOn(SAMPLE_2.text);
  enter('draw');
  await after(() => pasteText(TABLE));
  expect(dialog()).toBeNull();
});

test('an answered question stays in view, until another form drops it with its choice', async () => {
  await after(() => pasteText(TABLE));
  await after(() => chooseReading('no-edge', 'none'));
  expect(dialog()?.proposal).toMatchObject({ questions: [{ key: 'no-edge' }], preview: { edges: 6 } });
  await after(() => chooseReading('form', 'dot'));
  expect(choicesOf(dialog()!)).toEqual({ form: 'dot' });
  expect(dialog()?.proposal).toMatchObject({
    questions: [],
    settings: [{ key: 'form' }],
    preview: { kind: 'refused' },
  });
});

test('a long text takes its choices too, and the dialog starts from them', async () => {
  await after(() => pasteText(TABLE + '\n'.repeat(40_000)));
  const before = text();
  await confirm();
  expect(await (text() as Blob).text()).toMatch(/^# Read as: no-edge=-1\n0 2/);
  expect(weight()).toBe('9');
  await after(openReadAs);
  expect(choicesOf(dialog()!)).toEqual({ 'no-edge': '-1' });
  await after(undo);
  expect(text()).toBe(before);
});

test('a file that is not Unicode stays bytes until its encoding is chosen', async () => {
  await open(bytesOf('from,to,km\r\n\xcc\xee\xf1\xea\xe2\xe0,\xd2\xe2\xe5\xf0\xfc,180\r\n'));
  expect(text()).toBeInstanceOf(Blob);
  await after(() => chooseReading('encoding', 'windows-1251'));
  expect(dialog()?.proposal?.preview).toMatchObject({ firstEdges: [['Москва', 'Тверь', '180']] });
  await confirm();
  expect(openDoc(now())).toMatchObject({ source: 'from,to,km\nМосква,Тверь,180\n', name: 'towns' });
});

test('one that raises no doubt is editable at once', async () => {
  await open(bytesOf(`# Caf\xe9\n${SAMPLE_2.text}`));
  expect(text()).toBe(`# Café\n${SAMPLE_2.text}`);
  expect(dialog()).toBeNull();
});

test('one with a mistake of another kind is opened for mending in its likeliest encoding', async () => {
  await open(bytesOf('from,to,km\n\xcc\xee\xf1\xea\xe2\xe0,\xd2\xe2\xe5\xf0\xfc,180\nA,B,5\nB,C,1o\n'));
  expect(text()).toContain('Москва,Тверь');
});

test('links and homework keep the choices', async () => {
  await startOn(CHOSEN);
  const link = await linkHere();
  await startOn(SAMPLE_2.text);
  await after(() => arrive('linked', link!.fragment));
  expect(weight()).toBe('9');
  expect(costSoFar((await runOfText(CHOSEN))!)).toBe('9');
});

test('a text with choices is never a contest city', async () => {
  await startOn(`# Read as: decimal=point\n${SAMPLE_2.text}`);
  const graph = solutionOf(now())?.city;
  expect(graph === undefined || isPlain(graph)).toBe(true);
});

test('a repair keeps the choices', async () => {
  await startOn('# Read as: form=dot\ndigraph { a -> b [weight=2]; b -> c [weight=3] }\n');
  const { problem } = shownOf(now());
  const [{ id }] = problem?.kind === 'refused' ? problem.repairs : [];
  await after(() => rewrite({ kind: 'repair', id }));
  expect(text()).toMatch(/^# Read as: form=dot\ngraph/);
  expect(weight()).toBe('5');
});

test('a drawing edit gives an edge list of the chosen reading, without the line', async () => {
  await startOn(CHOSEN);
  await after(() => draw({ kind: 'rename', building: 0, name: 'Elm' }));
  const graph = solutionOf(now())!.city;
  expect(text()).not.toContain('Read as');
  expect(isPlain(graph) && unpacked(graph.names)).toContain('Elm');
  expect(weight()).toBe('9');
});

const READINGS = 'e2e/fixtures/cases/readings';
const rows = readFileSync(`${READINGS}/expected.tsv`, 'utf8')
  .split('\n')
  .map((row) => row.split('\t'));

test.each(rows.filter(([, outcome]) => outcome === 'ask'))(
  '%s is read rightly, at the most by taking what the dialog proposes',
  async (file, _, total, vertices) => {
    await open([...readFileSync(`${READINGS}/${file}`)]);
    if (dialog()) await confirm();
    expect(solutionOf(now())?.city.buildings).toBe(Number(vertices));
    if (total) expect(weight()).toBe(total);
    expect(doubtsOf(solutionOf(now()))).toEqual([]);
  },
);
