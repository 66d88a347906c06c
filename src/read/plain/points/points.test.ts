import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readGraph } from '..';
import { readCity } from '../..';
import { pointsOf } from '../../../city/positions';
import { lines, plain, read } from '../../../testing/plainText';
import { doubtsOf } from '../../choices';
import { redrawPlain } from '../redraw';

const fixture = (name: string): string =>
  readFileSync(new URL(`../../../../e2e/fixtures/cases/readings/${name}`, import.meta.url), 'utf8');
const chosen = (form: string, text: string) => plain(`# Read as: form=${form}\n${text}`);
const placesOf = async (text: string) => pointsOf((await plain(text)).positions ?? new Float32Array());
const refusal = (cause: string, line: number) => ({ kind: 'refused', line, cause: expect.stringContaining(cause) });

const LETTERED = 'A–B 5, A–C 10.77, B–C 7';
const NUMBERED = '1–2 5, 1–3 10.77, 2–3 7';

describe('under a heading', () => {
  test('points get every pair, and the notice says how the weights were rounded', async () => {
    const { edges, notices } = await plain(fixture('points.csv'));
    expect(edges).toBe('A–B 5, A–C 10.77, A–D 14.14, B–C 7, B–D 9.22, C–D 6');
    expect(notices[0]).toMatch(/^Read as points.*straight-line distances, rounded to 4 significant digits\.$/);
  });

  test('places are measured in kilometres', async () =>
    expect((await plain(fixture('places.csv'))).edges).toBe(
      'Aville–Bville 391.5, Aville–Cville 659.5, Bville–Cville 276.7',
    ));

  test.each([
    ['Y\tX\tName / 1\t1\tA / 5\t4\tB / 5\t11\tC', LETTERED],
    ['Name;X (m);Y (m) / A;1,5;1 / B;4,5;5 / C;11,5;5', LETTERED],
    ['Wells of 1998 / 3 / name x y / A 1 1 / B 4 5 / C 11 5 / Join them all.', LETTERED],
    ['| Town | x | y | / |---|---|---| / | A | 1 | 1 | / | B | 4 | 5 | / | C | 11 | 5 |', LETTERED],
    ['id,site,easting,northing,people / 7,A,1,1,50 / 8,B,4,5,60 / 9,C,11,5,', LETTERED],
    [',pos_x,pos_y / A,1,1 / # moved / B,4,5 / C,11,5', LETTERED],
    ['name,x,y,z / A,1,1,0 / B,4,5,0 / C,11,5,0', LETTERED],
    ['[{"name": "A", "x": 1, "y": 1}, {"name": "B", "x": 4, "y": 5}, {"name": "C", "x": 11, "y": 5}]', LETTERED],
    ['x,y / 1,1 / 4,5 / 11,5', NUMBERED],
    ['# x y / -1e0 1 / 2.0 5 / 9 5', NUMBERED],
    ['id x y / 1 1 1 / 2 4 5 / 3 11 5', NUMBERED],
    ['name x y / Old Town 0 0 / "Pier 9" 3 4', 'Old Town–Pier 9 5'],
    ['name,x,y / #1,0,0 / #1,3,4', '#1–#1 (2) 5'],
    ['name,x,y / w,1,1 / x,1,1 / y,1,1 / z,1,1', 'w–x 0, w–y 0, w–z 0, x–y 0, x–z 0, y–z 0'],
    ['name,lng,lat / A,179.5,0 / B,-179.5,0', 'A–B 111.2'],
    ['Latitude;Longitude / 0,500;10 / -0,500;10', '1–2 111.2'],
    ['stop_name,stop_lat,stop_lon / A,0°30′N,10°W / B,0.5 S,350', 'A–B 111.2'],
    ['lat,long / 90,0 / 90,50 / -90,0', '1–2 0, 1–3 20015, 2–3 20015'],
    ['x,y / 0,0 / 0.00001,0.00001', '1–2 0.00001414'],
    ['x,y / 0,0 / 1000.2,0 / 0,1000.4', '1–2 1000.2, 1–3 1000.4, 2–3 1414.6'],
  ])('reads %j with no question', async (text, edges) => {
    const reading = await plain(text);
    expect(reading.edges).toBe(edges);
    expect(doubtsOf(reading)).toEqual([]);
  });

  test.each([
    ['name,x,y / A,1,1 / B,,5 / C,2,2', 'nothing under "x"', 3],
    ['name,x,y / A,1,1 / B,4,n/a', '"n/a", under "y", is not a coordinate', 3],
    ['name,x,y / A,1,1 / B,4,5,5', '4 cells', 3],
    ['name x y / A 1 1 / B 4 5 5', '4 cells', 3],
    ['name,lat,lon / A,1,1 / B,100,5', '"100" is not a latitude', 3],
    ['name,x,y / A,1,1 / B,1e300,5', 'past the limit', 3],
  ])('refuses %j', async (text, cause, line) => expect(await read(text)).toMatchObject(refusal(cause, line)));

  test('a z column is left out only on request, and with a notice', async () => {
    const text = 'name,x,y,z / A,1,1,0 / B,4,5,9 / C,11,5,2';
    expect(doubtsOf(await read(text))).toMatchObject([{ doubt: { reason: expect.stringContaining('"z"') } }]);
    expect((await chosen('points', text)).notices).toContain('The distances take no account of "z".');
  });
});

describe('with no heading', () => {
  test.each([
    ['A 1 1 / B 4 5 / C 11 5', LETTERED],
    ['Wells / A,1,1 / B,4,5 / C,11,5', LETTERED],
    ['A(1, 1), B(4, 5) and C(11, 5)', LETTERED],
    ["towns = {'A': (1, 1), 'B': (4, 5), 'C': (11, 5)}", LETTERED],
    ['[("A", 1, 1), ("B", 4, 5), ("C", 11, 5)]', LETTERED],
    ['1.5 2.5 / 4.5 6.5 / 11.5 6.5', NUMBERED],
    ['1, 1 / 4, 5 / 11, 5', NUMBERED],
    ['3 / 1 1 / 4 5 / 11 5', NUMBERED],
    ['1 1 1 / 2 4 5 / 3 11 5', NUMBERED],
    ['(1, 1), (4, 5), (11, 5)', NUMBERED],
    ['Input: points = [[1,1],[4,5],[11,5]]', NUMBERED],
    ['A 0 0 / B 3 4', 'A–B 5'],
    ['[[0,0],[3,4]]', '1–2 5'],
  ])('asks about %j', async (text, edges) => {
    expect(doubtsOf(await read(text))).toMatchObject([{ key: 'form', doubt: { likely: 'points' } }]);
    expect((await chosen('points', text)).edges).toBe(edges);
  });

  test('proposes places for towns with degrees', async () => {
    const text = 'New York 40.71 -74.01 / Boston 42.36 -71.06 / Albany 42.65 -73.76';
    expect(doubtsOf(await read(text))).toMatchObject([{ doubt: { likely: 'places' } }]);
    expect((await chosen('places', text)).edges).toMatch(/^New York–Boston 306\.\d,/);
  });

  test('a long list is asked about too', async () => {
    const text = Array.from({ length: 9000 }, (_, i) => `p${i} ${(i * 7) % 101}.5 ${i}`).join('\n');
    expect(doubtsOf(await read(text))).toMatchObject([{ doubt: { likely: 'points' } }]);
  });

  test('holds the points to their count', async () => {
    const text = lines('4 / 1 1 / 4 5 / 11 5');
    const reading = await readGraph(text, readCity(text), { form: 'points' });
    expect(reading).toMatchObject(refusal('4 points promised, 3 found', 1));
  });
});

test.each([
  'A B 4 / B C 5 / C D 1',
  '1 2 4.5 / 1 3 5 / 2 3 1',
  '1 2 4.5 / 2 3 5 / 3 4 1',
  '0 1 4.5 / 1 2 5 / 2 0 1',
  'x y 4 / y z 5 / x z 1',
  'x,y,weight / 1,2,4 / 2,3,5',
  ',X,Y,Z / X,0,1,2 / Y,1,0,3 / Z,2,3,0',
  'node1,node2,length,lat,lon / A,B,4,50,1 / B,C,5,51,2',
  '| | X | Y | Z | / | X | 0 | 1 | 2 | / | Y | 1 | 0 | 3 | / | Z | 2 | 3 | 0 |',
  'from,to,km,lat,lon / A,B,4,50,1 / B,C,5,51,2',
  '[(0, 1, 4), (1, 2, 5), (2, 3, 1), (3, 0, 2)]',
])('%j is not taken for points', async (text) => {
  const { notices, settings } = await plain(text);
  expect(notices[0]).not.toMatch(/points|places/);
  expect(settings.find(({ key }) => key === 'form')?.doubt).toBeNull();
});

test.each(['Ashford Bourne 4 5 / Bourne Corby 1 2 / Corby Diss 3 3', '0 5 / 5 0', 'A 0 5 / B 5 0'])(
  'points are not proposed for %j',
  async (text) => expect(doubtsOf(await read(text)).map(({ doubt }) => doubt?.likely)).not.toContain('points'),
);

describe('on the map', () => {
  test('y runs upwards, and shapes are kept', async () => {
    const [a, b, c] = await placesOf('x,y / 0,0 / 2,0 / 0,1');
    expect(b.x - a.x).toBeGreaterThan(0);
    expect(b.x - a.x).toBe(2 * (a.y - c.y));
  });

  test('places on both sides of longitude 180 lie side by side', async () => {
    const [a, b, c] = await placesOf('lat,lon / 0,178 / 0,-179 / 0,-176');
    expect(b.x - a.x).toBeGreaterThan(0);
    expect(c.x - b.x).toBe(b.x - a.x);
  });

  test.each(['x,y / 1,1 / 1,1 / 1,1', 'x,y / 1,1 / 1,1 / 5,5'])('the repeated points of %j stand apart', async (text) =>
    expect(new Set((await placesOf(text)).map(({ x, y }) => `${x} ${y}`)).size).toBe(3),
  );

  test.each(['name,x,y / A,1,1 / B,4,5 / C,11,5', '# Read as: form=points / A 1 1 / B 4 5 / C 11 5'])(
    'a drawing turns %j into its edges',
    async (text) => {
      const drawn = redrawPlain(lines(text), (await plain(text)).graph, { kind: 'removePipe', pipe: 1 });
      if (typeof drawn === 'string') return expect.fail(drawn);
      expect((await plain(drawn.text)).edges).toBe('A–B 5, B–C 7');
    },
  );
});

describe('TSPLIB', () => {
  const points = (type: string, size: number): string =>
    `NAME : t / DIMENSION : ${size} / EDGE_WEIGHT_TYPE : ${type} / NODE_COORD_SECTION / 1 1 1 / 2 4e+00 5 / 3 11 5 / EOF`;
  const matrix = (format: string, cells: string): string =>
    `DIMENSION: 3 / EDGE_WEIGHT_TYPE: EXPLICIT / EDGE_WEIGHT_FORMAT: ${format} / EDGE_WEIGHT_SECTION / ${cells} / EOF`;

  test('EUC_2D is not rounded to whole numbers, and says so', async () => {
    const { edges, notices } = await plain(points('EUC_2D', 3));
    expect(edges).toBe(NUMBERED);
    expect(notices.join()).toContain('TSPLIB itself rounds');
  });

  test.each([
    ['FULL_MATRIX', '0 4 5 / 4 0 6 / 5 6 0', '1–2 4, 1–3 5, 2–3 6'],
    ['UPPER_ROW', '4 5 6', '1–2 4, 1–3 5, 2–3 6'],
    ['LOWER_DIAG_ROW', '0 4 0 5 / 6 0', '2–1 4, 3–1 5, 3–2 6'],
  ])('reads %s', async (format, cells, edges) => expect((await plain(matrix(format, cells))).edges).toBe(edges));

  test.each([
    [points('GEO', 3), '"GEO"', 3],
    [points('EUC_2D', 4), '3 points follow', 2],
    [matrix('UPPER_ROW', '4 5'), 'should have 3 entries', 4],
    [matrix('FULL_MATRIX', '0 4 5 / 9 0 6 / 5 6 0'), 'not symmetric', 6],
  ])('refuses %j', async (text, cause, line) => expect(await read(text)).toMatchObject(refusal(cause, line)));
});
