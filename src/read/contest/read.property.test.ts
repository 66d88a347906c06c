import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type City, cityOf, indices, pipesOf } from '../../city/city';
import { cityFrom } from '../../city/examples';
import { gapsOf, isPlan } from '../../city/plan';
import { seededRandom, shuffle } from '../../city/random';
import { UNFINISHED_MARK, writeCity } from '../../city/write';
import { citiesUpTo } from '../../testing/cities';
import { propertyRuns } from '../../testing/runs';
import { type Input, applyRepair, excerpt, pickCity, readCity, withStrength } from '..';

const oneOf = <T>(...values: T[]): fc.Arbitrary<T> => fc.noBias(fc.constantFrom(...values));
const anyCity = fc.oneof(...[6, 2000, 999_999_990].map((cost) => citiesUpTo({ buildings: 9, newPipes: 8, cost })));
const rowsOf = (city: City): string[] => writeCity(city).trim().split('\n');

const form = fc.record({
  title: oneOf('', 'Sample Input 1\nCopy\n', 'CCC 2017 S4\n\n', '# week 4\n', 'N,M,D\n', 'Città 3\n', '输入 2\n'),
  separator: oneOf(' ', '\t', ',', ', ', ';', '\u00a0', ' \u200b', '\u3000', ' | ', ',,', '\n'),
  quote: oneOf('', '', '"'),
  between: fc.array(oneOf('\n', '\n\n  ', ' \n', '\n,,\n', ' # 1 2 3\n', '\n// 4\n', '\nNew:\n', ' /* 5 */\n'), {
    minLength: 1,
  }),
  fence: oneOf('', '\n```\n'),
  output: oneOf('', '\nOutput for Sample Input 1\n7', '\n\nAnswer: 7', '\n## 出力\n```\n7\n```'),
  ending: oneOf('', '\n', '\n\x1a', '\n\n\0'),
  lineBreak: oneOf('\n', '\r\n', '\r', '\u2028'),
});

const messy = fc.tuple(anyCity, form).map(([city, form]) => {
  const { title, separator, quote, between, fence, output, ending, lineBreak } = form;
  const cells = (row: string): string => row.replace(/\d+/g, `${quote}$&${quote}`).replaceAll(' ', separator);
  const body = rowsOf(city).map((row, i) => (i > 0 ? between[i % between.length] : '') + cells(row));
  const text = (title + fence + body.join('') + fence + output + ending).replaceAll('\n', lineBreak);
  return { city, text, expected: output ? 7 : null };
});

const encoding = oneOf<(text: string) => Input>(
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
);

const scrap = fc.oneof(
  oneOf('', ' ', '\n', '0', '1', '9', '-', '.', ',', ',000', 'e9', 'x', '#', '"', '/*', '*/', ':', '\nOutput\n'),
  oneOf('\n1 2 3\n', '\nTest\n2 1 0\n1 2 1\n', '99999999999', `\n${UNFINISHED_MARK}\n`),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const splices = fc.array(fc.tuple(fc.noBias(fc.nat(1000)), fc.nat(6), scrap), { minLength: 1, maxLength: 4 });
const mutated = fc
  .tuple(
    fc.oneof(
      anyCity.map(writeCity),
      messy.map(({ text }) => text),
    ),
    splices,
  )
  .map(([text, all]) =>
    all.reduce((text, [place, length, scrap]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + scrap + text.slice(at + length);
    }, text),
  );

function expectLegal(city: City): void {
  const pipes = pipesOf(city);
  const isBuilding = (building: number): boolean => building >= 0 && building < city.buildings;
  expect(pipes.every(({ from, to }) => isBuilding(from) && isBuilding(to) && from !== to)).toBe(true);
  expect(pipes.every(({ cost }) => cost >= 1 && cost <= 1e9) && city.strength <= 1e9).toBe(true);
  expect(new Set(pipes.map(({ from, to }) => [from, to].sort().join())).size).toBe(pipes.length);
}

test('any mix of ordinary forms reads as the clean city', () => {
  fc.assert(
    fc.property(messy, encoding, ({ city, text, expected }, encode) => {
      expect(readCity(encode(text))).toMatchObject({ kind: 'city', city, expected });
      const changed = { kind: 'city', city: { ...city, strength: 42 }, expected: null };
      expect(readCity(withStrength(encode(text), 42))).toMatchObject(changed);
    }),
    propertyRuns(500),
  );
});

test('numbers may be broken over lines anywhere', () => {
  fc.assert(
    fc.property(anyCity, fc.array(oneOf(' ', '\n'), { minLength: 1 }), (city, spaces) => {
      const text = writeCity(city).replace(/\s/g, (_, at: number) => spaces[at % spaces.length]);
      expect(readCity(text)).toMatchObject({ kind: 'city', city });
    }),
    propertyRuns(200),
  );
});

test('a written city reads back, finished or not', () => {
  fc.assert(
    fc.property(anyCity, fc.array(oneOf('old', 'new', 'gone'), { minLength: 1 }), (whole, fates) => {
      const fateOf = (pipe: number): string => fates[pipe % fates.length];
      const pipes = pipesOf(whole).map((pipe, i) => ({ ...pipe, old: fateOf(i) === 'old' }));
      const kept = pipes.filter((_, i) => fateOf(i) !== 'gone');
      const city = cityOf(whole.buildings, whole.strength, kept);
      expect(readCity(writeCity(city))).toMatchObject({ kind: isPlan(gapsOf(city)) ? 'city' : 'unfinished', city });
    }),
    propertyRuns(200),
  );
});

test('each of several cities can be picked', () => {
  fc.assert(
    fc.property(fc.array(messy, { minLength: 2, maxLength: 3 }), (parts) => {
      const page = parts.map(({ text }, i) => `Example ${i + 1}\n${text}\n`).join('');
      expect(readCity(page)).toMatchObject({ kind: 'several', cities: { length: parts.length } });
      parts.forEach(({ city, expected }, i) => expect(readCity(pickCity(page, i))).toMatchObject({ city, expected }));
    }),
    propertyRuns(100),
  );
});

test('a line that loses a number, or has a bad one, is the line blamed', () => {
  const damage = oneOf('', '-3', '2.5', '1O', 'x', '1e9', '1,000', '4294967297', '1 1');
  fc.assert(
    fc.property(anyCity, fc.nat(), fc.nat(2), damage, (city, place, column, word) => {
      const rows = rowsOf(city);
      const row = place % rows.length;
      rows[row] = rows[row].split(' ').with(column, word).join(' ');
      expect(readCity(rows.join('\n'))).toMatchObject({ kind: 'refused', line: row + 1 });
    }),
    propertyRuns(500),
  );
});

test('a mutated input is refused with a message, or gives a legal city', () => {
  fc.assert(
    fc.property(fc.oneof({ arbitrary: mutated, weight: 9 }, { arbitrary: fc.uint8Array(), weight: 1 }), (input) => {
      const reading = readCity(input);
      if (reading.kind === 'several') return reading.cities.forEach((_, i) => readCity(pickCity(input, i)));
      if (reading.kind !== 'refused') {
        expectLegal(reading.city);
        expect(isPlan(gapsOf(reading.city))).toBe(reading.kind === 'city');
        if (/^[\d \n]*$/.test(String(input))) expect(reading.city).toEqual(cityFrom(String(input)));
        return;
      }
      expect(reading.cause).toMatch(/^\P{Cc}{10,250}$/u);
      expect(reading.line ?? 1).toBeLessThanOrEqual(excerpt(input, 1, 0).totalLines);
      for (const { id } of reading.repairs) expect(readCity(applyRepair(input, id))).not.toEqual(reading);
    }),
    propertyRuns(1500),
  );
});

test("repairs lead a teacher's list of edges to a city with those pipes", () => {
  const lists = fc.record({ city: anyCity, seed: fc.integer(), from: oneOf(0, 1), header: oneOf(0, 1, 2) });
  fc.assert(
    fc.property(lists, ({ city, seed, from, header }) => {
      fc.pre(city.buildings > 2);
      const pipes = pipesOf(city);
      const shuffled = Array.from(shuffle(indices(pipes.length), seededRandom(seed)), (pipe) => pipes[pipe]);
      const rows = shuffled.map((pipe) => `${pipe.from + from} ${pipe.to + from} ${pipe.cost}`);
      let text = [[city.buildings, pipes.length].slice(0, header).join(' '), ...rows].join('\n');
      let reading = readCity(text);
      // By chance, the first pipe may be a true N M D for the rest, or start a chain of small cities.
      fc.pre(reading.kind !== 'several');
      fc.pre(header > 0 || shuffled[0].to + from !== pipes.length - 1);
      for (let clicks = 0; clicks < 3 && reading.kind === 'refused'; clicks++) {
        const repair = reading.repairs.find(({ id }) => id === 'add-header') ?? reading.repairs.at(0);
        text = applyRepair(text, repair?.id ?? '');
        reading = readCity(text);
      }
      if (reading.kind !== 'city') return expect.fail(JSON.stringify([text, reading]));
      expect(rowsOf(reading.city).slice(1).sort()).toEqual(rowsOf(city).slice(1).sort());
    }),
    propertyRuns(300),
  );
});
