import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyGraphRepair } from '..';
import { lines, plain, read } from '../../../testing/plainText';

const refusal = (cause: string, line?: number) => ({
  kind: 'refused',
  cause: expect.stringContaining(cause),
  ...(line && { line }),
});

describe('Pajek', () => {
  test('keeps labels, lone vertices and places', async () => {
    const text = '*vertices 3 / 1 "New York" 0.1 0.1 / 2 B 0.9 0.1 ellipse / 3 C 0.5 0.8 / *edges / 1 2 4.0 c Red';
    const reading = await plain(text);
    expect(reading).toMatchObject({ names: 'New York,B,C', edges: 'New York–B 4' });
    expect(reading.positions).toHaveLength(6);
  });

  test('arcs that go one way are refused, with a repair', async () => {
    const text = lines('*Vertices 3 / *Arcs / 1 2 4 / 2 3 5');
    expect(await read(text)).toMatchObject(refusal('directed', 3));
    expect((await plain(await applyGraphRepair(text, 'undirected'))).edges).toBe('1–2 4, 2–3 5');
  });

  test.each([
    ['*Vertices 2 / *Edges / 1 2', '1–2 has no weight', 3],
    ['*Vertices 2 / *Edges / 1 3 4', '"3" is not the number', 3],
    ['*Vertices 2 / *Edgeslist / 1 2', `Pajek's "*Edgeslist"`, 2],
    ['*Vertices 2 / *Edges / 1 2 4 / *Vertices 2', 'second Pajek network', 4],
  ])('refuses %j', async (text, cause, line) => expect(await read(text)).toMatchObject(refusal(cause, line)));
});

describe('Matrix Market', () => {
  const BANNER = '%%MatrixMarket matrix';

  test('the size line is no edge', async () => {
    const text = readFileSync(new URL('../../../../e2e/fixtures/cases/readings/market.mtx', import.meta.url), 'utf8');
    expect(await plain(text)).toMatchObject({ names: '1,2,3,4', edges: '2–1 4, 3–2 2, 4–3 3, 4–1 7, 3–1 9' });
  });

  test.each([
    ['coordinate real general / 3 3 4 / 2 1 1.5e+00 / 1 2 1.5 / 3 2 2 / 2 3 2', '2–1 1.5, 3–2 2'],
    ['coordinate integer symmetric / 3 3 2 / 2 1 4 / 3 2 2', '2–1 4, 3–2 2'],
    ['array real symmetric / 3 3 / 0 / 4 / 0 / 0 / 2 / 0', '2–1 4, 3–2 2'],
    ['array real general / 2 2 / 0 / 4 / 4 / 0', '2–1 4'],
  ])('reads %j', async (text, edges) => expect((await plain(`${BANNER} ${text}`)).edges).toBe(edges));

  test.each([
    ['coordinate pattern symmetric / 3 3 2 / 2 1 / 3 2', 'no weights', 1],
    ['coordinate complex hermitian / 2 2 1 / 2 1 4 1', 'real or integer', 1],
    ['coordinate real general / 2 3 1 / 2 1 4', '2 by 3', 2],
    ['coordinate real general / 3 3 2 / 2 1 4', '2 Matrix Market entries promised, 1 found', 2],
    ['coordinate real general / 2 2 2 / 2 1 4 / 1 2 5', 'not symmetric', 3],
    ['coordinate real general / 2 2 1 / 3 1 4', 'from 1 to 2', 3],
  ])('refuses %j', async (text, cause, line) =>
    expect(await read(`${BANNER} ${text}`)).toMatchObject(refusal(cause, line)),
  );
});

const XML = '<?xml version="1.0" encoding="UTF-8"?> / <!-- made by hand --> / ';

test.each([
  ['GEXF', `${XML}<gexf version="1.3"><graph><edges><edge source="0" target="1" weight="2"/></edges></graph></gexf>`],
  ['KML', `${XML}<kml xmlns="http://www.opengis.net/kml/2.2"></kml>`],
  ['GPX', `${XML}<gpx version="1.1"><wpt lat="1" lon="2"/></gpx>`],
  ['OpenStreetMap', `${XML}<osm version="0.6"></osm>`],
  ['SVG', '<svg width="10" height="10"><path d="M 1 2 3"/></svg>'],
  ['HTML', '<!doctype html> / <html><table><tr><td>A</td></tr></table></html>'],
  ['draw.io', '<mxfile host="app"><diagram/></mxfile>'],
  ['GeoJSON', '{"type": "FeatureCollection", "features": [{"geometry": {"coordinates": [1, 2, 3]}}]}'],
  ['TikZ', '\\begin{tikzpicture} / \\draw (a) -- node {4} (b); / \\end{tikzpicture}'],
  ['PlantUML', '@startuml / A -- B : 4 / @enduml'],
  ['graph6', '>>graph6<<DQc'],
  ['graph6', 'IheA@GUAo'],
  ['TGF', '1 First / 2 Second / 3 Third / # / 1 2 4 / 2 3 5'],
  ['LEDA', 'LEDA.GRAPH / string / int / -2 / 2 / |{a}| / |{b}| / 1 / 1 2 0 |{4}|'],
  ['STP', '33D32945 STP File, STP Format Version 1.0 / SECTION Graph / Nodes 2 / Edges 1 / E 1 2 4 / END'],
  ['UCINET', 'DL n=3 / format = edgelist1 / data: / 1 2 4 / 2 3 5'],
  ['GDF', 'nodedef>name VARCHAR / a / b / edgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE / a,b,4'],
])('%s is refused by name', async (name, text) => expect(await read(text)).toMatchObject(refusal(name)));

test.each(['dl n 4 / n svg 5', '3 2 / # / 3 2 4 / 1 2 5', '1 2 4 / # / 2 3 5'])('%j stays an edge list', async (text) =>
  expect((await plain(text)).graph.cost).toHaveLength(2),
);
