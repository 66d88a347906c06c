import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type City, pipeCount } from '../../city/city';
import {
  type Drawing,
  type Edit,
  type Ends,
  addBuilding,
  changePipe,
  chooseValidPlan,
  layPipe,
  removeBuilding,
  removePipe,
} from '../../city/edit';
import { UNFINISHED_MARK, writeCity } from '../../city/write';
import { smallCity } from '../../testing/cities';
import { propertyRuns } from '../../testing/runs';
import { readCity } from './read';
import { cityToRedraw, redrawn } from './redraw';

function drawn(text: string, edit: Edit): Drawing | string {
  const city = cityToRedraw(text)!;
  return edit({ city, positions: new Float32Array(2 * city.buildings), origins: [...city.cost.keys()] });
}

const after = (text: string, edit: Edit) => redrawn(text, drawn(text, edit) as Drawing);

describe('an edit changes only the lines that it must', () => {
  const LINES = [
    'My town',
    '4 4 0 // N M D',
    '# today',
    '1  2  1 # main street',
    '2 3 02',
    '3 4 1',
    '',
    '4 1 1 # bypass',
    'The end',
  ];
  const CASES: [string, Edit, string[]][] = [
    ['a cost', changePipe([0, 1], { cost: 70 }), LINES.with(3, '1  2  70 # main street')],
    ['a new pipe', layPipe([0, 2]), LINES.with(1, '4 5 0 // N M D').toSpliced(8, 0, '1 3 1')],
    ['a deleted pipe', removePipe([0, 3]), LINES.with(1, '4 3 0 // N M D').with(7, '# bypass')],
    ['a new building', addBuilding({ x: 0, y: 0 }), LINES.with(1, '5 4 0 // N M D').toSpliced(6, 0, UNFINISHED_MARK)],
    [
      'a pipe made new',
      changePipe([0, 1], { old: false }),
      LINES.toSpliced(6, 0, UNFINISHED_MARK, LINES[3]).toSpliced(3, 1),
    ],
  ];
  test.each(CASES)('%s', (_, edit, expected) => {
    for (const lineBreak of ['\n', '\r\n']) expect(after(LINES.join(lineBreak), edit)).toBe(expected.join(lineBreak));
  });
});

const rows = (city: City) => writeCity(city).trim().split('\n');

/** Each has the word NOTE where no edit may remove it. */
const FORMS: Record<string, (city: City) => string> = {
  comments: (city) =>
    rows(city)
      .map((row) => `# NOTE\n${row} // NOTE`)
      .join('\n'),
  'block comments': (city) =>
    rows(city)
      .map((row) => `${row} /* NOTE\n*/`)
      .join(' '),
  'one line': (city) => `${rows(city).join(' ')} # NOTE`,
  'quoted CSV': (city) =>
    `NOTE\r\n${rows(city)
      .map((row) => `"${row.replaceAll(' ', '","')}"\r\n`)
      .join('')}`,
  'a table': (city) =>
    `NOTE\n${rows(city)
      .map((row) => `| ${row.replaceAll(' ', ' | ')} |\n`)
      .join('')}`,
  'a fence and an output': (city) => `Sample Input NOTE\n\`\`\`\n${writeCity(city)}\`\`\`\nOutput\n1\nNOTE`,
};

const anyEdit = fc.tuple(fc.nat(5), fc.nat(), fc.nat()).map(([kind, a, b]) => (city: City): Edit => {
  const ends: Ends = [city.from[a % pipeCount(city)], city.to[a % pipeCount(city)]];
  const building = (n: number) => n % city.buildings;
  return [
    addBuilding({ x: 0, y: 0 }),
    removeBuilding(building(a)),
    layPipe([building(a), building(b)]),
    changePipe(ends, { cost: 1 + (b % 999), old: b % 2 === 0 }),
    removePipe(ends),
    chooseValidPlan,
  ][kind];
});

test.each(Object.entries(FORMS))('any edits to a text with %s keep its notes, and read back as drawn', (_, write) => {
  const holds = fc.property(smallCity, fc.array(anyEdit, { maxLength: 8 }), (city, edits) => {
    let text = write(city);
    const notes = text.match(/NOTE/g);
    for (const edit of edits) {
      const drawing = drawn(text, edit(cityToRedraw(text)!));
      if (typeof drawing === 'string') continue;
      text = redrawn(text, drawing) ?? expect.unreachable(text);
      expect(readCity(text)).toMatchObject({ city: drawing.city });
      expect(text.match(/NOTE/g)).toEqual(notes);
    }
  });
  fc.assert(holds, propertyRuns(100));
});
