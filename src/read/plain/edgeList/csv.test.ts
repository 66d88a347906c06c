import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCity } from '../..';
import { weightOf } from '../../../city/plain';
import { pipeName } from '../../../city/words';
import { lines } from '../../../testing/plainText';
import { doubtsOf } from '../../choices';
import type { Choices, Input } from '../../reading';
import { readGraph } from '..';

/** The edges or the cause of the refusal, and then each question with the answer that it proposes. */
async function outcome(written: Input, choices: Choices = {}): Promise<string> {
  const input = typeof written === 'string' ? lines(written) : written;
  const reading = await readGraph(input, readCity(input), choices);
  const questions = doubtsOf(reading).map(({ key, doubt }) => ` ? ${key}=${doubt?.likely}`);
  if (reading.kind !== 'plain') return (reading.kind === 'refused' ? reading.cause : reading.kind) + questions.join('');
  const { graph } = reading;
  return (
    Array.from(graph.cost, (_, i) => `${pipeName(graph, i)} ${weightOf(graph, i)}`).join(', ') + questions.join('')
  );
}

const bytesOf = (name: string): Buffer =>
  readFileSync(new URL(`../../../../e2e/fixtures/cases/readings/${name}.csv`, import.meta.url));

test.each<[string, Choices, string]>([
  ['names-with-a-hash', {}, 'Depot–#1 4, #1–#2 5, #2–Depot 9, #2–#3 1'],
  ['line-break-in-a-cell', {}, 'C–A 5, A–B 7, B–C 9'],
  ['dotted-thousands', {}, 'A–B 1.2, B–C 950, A–C 1.1 ? decimal=comma'],
  ['dotted-thousands', { decimal: 'comma' }, 'A–B 1200, B–C 950, A–C 1100'],
  ['windows-1250', {}, '£ódŸ–Kraków 5, Kraków–Gdañsk 7.5, £ódŸ–Gdañsk 9 ? encoding=windows-1250'],
  ['windows-1250', { encoding: 'windows-1250' }, 'Łódź–Kraków 5, Kraków–Gdańsk 7.5, Łódź–Gdańsk 9'],
  ['windows-1251', {}, '? encoding=windows-1251'],
  ['windows-1251', { encoding: 'cp1251' }, 'Москва–Тверь 4'],
  ['windows-1251', { encoding: 'klingon' }, 'no encoding is called "klingon"'],
])('%s with %j', async (name, choices, expected) => expect(await outcome(bytesOf(name), choices)).toContain(expected));

test.each([
  ['#1,#2,5 / #2,#3,1', '#1–#2 5, #2–#3 1'],
  ['from,to,weight / 1,#2,5 / #2,#a,1 / #b,1,2', '1–#2 5, #2–#a 1, #b–1 2'],
  ['Depot #1 4 / #1 #2 5 / #week number 4', 'Depot–#1 4, #1–#2 5'],
  ['A,B,4 / # A,C,9 / #A,C,8 / B,C,2 # note', 'A–B 4, B–C 2'],
  ['#,From,To,km / 1,A,B,4 / 2,B,C,2', 'A–B 4, B–C 2'],
  ['=Fife,+44,1 / -A,@home,2 / 007,=Fife,3 / +44,-A,4', '=Fife–+44 1, -A–@home 2, 007–=Fife 3, +44–-A 4'],
  ['=Fife +44 1 / -A @home 2 / 007 =Fife 3 / +44 -A 4', '=Fife–+44 1, -A–@home 2, 007–=Fife 3, +44–-A 4'],
  ['From,To,km / "Elm / Bay", "Oak, East",12', 'Elm Bay–Oak, East 12'],
  ['From,To,km / %x,B,4 / //srv,B,2', '%x–B 4, //srv–B 2'],
  ['From,To,km / A,B,4 / #2,B,x', '"x" is not a weight'],
  ['start_lat,start_time,from,to,km / 5,900,A,B,4 / 6,930,B,C,2', 'A–B 4, B–C 2'],
  ['p,q,r,length / 5,6,1,2 / 6,7,3,4', '5–6 2, 6–7 4 ? from=p'],
  ['4,A,B / 2,B,C', 'A–B 4, B–C 2'],
  ['4 A B / 2 B C', 'A–B 4, B–C 2'],
  ['1,A,B,4 / 2,B,C,2 / 3,A,C,7', 'A–B 4, B–C 2, A–C 7'],
  ['A,B,4,red / B,C,2,blue', 'A–B 4, B–C 2'],
  ['Line,Stop,Next,Fibre / red,A,B,4 / red,B,C,2', 'A–B 4, B–C 2'],
  ['from,to,cost_id,cost,lanes / A,B,7,4,1 / B,C,9,2,2', 'A–B 4, B–C 2'],
  ['from,to,weight,length / A,B,4,1 / B,C,2,2', 'A–B 4, B–C 2'],
  ['from,to,weight,length / A,B,1,4 / B,C,1,2', 'A–B 1, B–C 1 ? weight=length'],
  ['from,to,km,minutes / A,B,4,9 / B,C,2,12', 'A–B 4, B–C 2 ? weight=km'],
  ['from,to,id / A,B,7 / B,C,9', 'no column is named "weight"'],
  ['A,B,4,7 / B,C,2,9', 'it is not clear which column holds the weights ? weight=3'],
  ['10 0 1 / 25 1 2 / 31 2 3 / 47 0 3', '10–0 1, 25–1 2, 31–2 3, 47–0 3 ? weight=1'],
  ['A,B,4 / A,C,-1 / A,D,-1 / B,C,2', 'A–B 4, A–C -1, A–D -1, B–C 2 ? no-edge=-1'],
  ['A B 1,250 / B C 950', '"1,250" may hold a thousands separator or a decimal mark ? decimal=point'],
  ['A;B;1.200 / B;C;2,5 / A;C;1.000.000', 'A–B 1200, B–C 2.5, A–C 1000000'],
  ['A B 1.125 / B C 2', 'A–B 1.125, B–C 2'],
  ['A B 1.200 / B C 0.950', 'A–B 1.2, B–C 0.95'],
  ['Xanten,York,4x / Ash,Bude,4 / Bude,Crewe,2', '"4x" is not a weight'],
  ['A,C,1 / From,To,km / A,B,4 / B,C,2', '"A,C,1" is an edge, but stands above the heading'],
])('%j gives %j', async (text, expected) => expect(await outcome(text)).toBe(expected));

test.each<[string, Choices, string]>([
  ['10 0 1 / 25 1 2 / 31 2 3', { weight: '1' }, '0–1 10, 1–2 25, 2–3 31'],
  ['A,B,4,7 / B,C,2,9', { weight: '4' }, 'A–B 7, B–C 9'],
  ['from,to,via,km / A,B,X,4 / B,C,X,2', { to: 'via' }, 'A–X 4, B–X 2'],
  ['from,to,km / A,B,4', { weight: 'cost' }, 'no column is called "cost"; there are "from", "to" and "km"'],
  ['A,B,4 / A,C,9999 / A,D,9999 / B,C,2', { 'no-edge': '9999' }, 'A–B 4, B–C 2'],
  ['A B 1,250 / B C 950', { decimal: 'point' }, 'A–B 1250, B–C 950'],
  ['A B 1,250 / B C 950', { decimal: 'comma' }, 'A–B 1.25, B–C 950'],
  ['A B 2.5', { decimal: 'comma' }, '"2.5" is not a weight with a decimal comma'],
])('%j with %j', async (text, choices, expected) => expect(await outcome(text, choices)).toBe(expected));

test('names that differ only in case are pointed out', async () => {
  const text = 'Ashford,Ely,4\nEly,ASHFORD,2';
  expect(await readGraph(text, readCity(text))).toMatchObject({
    notices: [expect.any(String), '"Ashford" and "ASHFORD" differ only in case, and are read as two vertices.'],
  });
});

test.each([
  ['windows-1252', '4bf66c6e2c5afc726963682c340a5afc726963682c556c6d2c32', 'Köln–Zürich 4, Zürich–Ulm 2'],
  ['windows-1250', '506c7a65f22c54f86562ede82c340a54f86562ede82c42726e6f2c32', 'Plzeň–Třebíč 4, Třebíč–Brno 2'],
  ['windows-1251', 'ceecf1ea2cd2f3ebe02c340ad2f3ebe02ccae0e7e0edfc2c32', 'Омск–Тула 4, Тула–Казань 2'],
  ['koi8-r', 'efcdd3cb2cf4d5ccc12c340af4d5ccc12cebc1dac1ced82c32', 'Омск–Тула 4, Тула–Казань 2'],
  ['windows-1253', 'c1e8deede12cd0dcf4f1e12c340ad0dcf4f1e12cc2fcebeff22c32', 'Αθήνα–Πάτρα 4, Πάτρα–Βόλος 2'],
  ['windows-1254', 'dd7a6d69722c4d75f06c612c340a4d75f06c612c55fe616b2c32', 'İzmir–Muğla 4, Muğla–Uşak 2'],
  ['macintosh', '4b9a6c6e2c5a9f726963682c340a5a9f726963682c556c6d2c32', 'Köln–Zürich 4, Zürich–Ulm 2'],
  ['gbk', 'b1b1bea92cc9cfbaa32c340ac9cfbaa32ccee4baba2c32', '北京–上海 4, 上海–武汉 2'],
  ['big5', 'a578a55f2cb0aab6af2c340ab0aab6af2cb773a6cb2c32', '台北–高雄 4, 高雄–新竹 2'],
  ['shift_jis', '938c8b9e2c91e58de32c340a91e58de32c96bc8cc389ae2c32', '東京–大阪 4, 大阪–名古屋 2'],
  ['euc-kr', 'bcadbfef2cbacebbea2c340abacebbea2cb4ebb1b82c32', '서울–부산 4, 부산–대구 2'],
])('%s is proposed, and obeyed', async (encoding, hex, edges) => {
  expect(await outcome(Buffer.from(hex, 'hex'))).toContain(`? encoding=${encoding}`);
  expect(await outcome(Buffer.from(hex, 'hex'), { encoding })).toBe(edges);
});

test('no encoding is asked for where no name depends on it, or XML declares it', async () => {
  expect(await outcome(Buffer.from('# Stra\xdfen\nA,B,4', 'latin1'))).toBe('A–B 4');
  expect(await outcome(Buffer.from('Citt\xe0\n2 1 0\n1 2 5', 'latin1'))).toBe('city');
  const xml = `<?xml version="1.0" encoding="windows-1251"?><graphml><key id="w" for="edge" attr.name="weight"/>
    <graph edgedefault="undirected"><node id="\xdf"/><node id="B"/>
    <edge source="\xdf" target="B"><data key="w">4</data></edge></graph></graphml>`;
  expect(await outcome(Buffer.from(xml, 'latin1'))).toBe('Я–B 4');
});

test.each([
  ['from,to,cost / >5km,B,4 / B,C,2', '>5km–B 4, B–C 2'],
  ['[(0,1,4), (0,2,999), (1,3,999), (1,2,2)]', '0–1 4, 0–2 999, 1–3 999, 1–2 2 ? no-edge=999'],
  ['# Read as: no-edge=999 / [(0,1,4), (0,2,999), (1,3,999), (1,2,2)]', '0–1 4, 1–2 2'],
  ["# Read as: no-edge=-1 / {'A': {'B': 4, 'C': -1}, 'B': {'A': 4}, 'C': {'A': -1}}", 'A–B 4'],
  ['>A,B,4 / >B,C,2', 'A–B 4, B–C 2'],
  ['source target weight / 0 A B 4 / 1 B C 2', 'A–B 4, B–C 2'],
  ['name x y / 0 A 0 0 / 1 B 3 4', 'A–B 5'],
  ['起点，终点，距离 / 北京，上海，4', '北京–上海 4'],
  ['# Read as: decimal=comma / p edge 3 2 / e 1 2 1.200 / e 2 3 950', '1–2 1200, 2–3 950'],
])('as a tool prints it, %j gives %j', async (text, expected) => expect(await outcome(text)).toBe(expected));

test.each([
  ['A B 4 / B C 2 / ... / Y Z 3', 'left out'],
  ['A,B,4 / B,C,2 / …', 'left out'],
  ['[[0 1 4] /  [1 2 2] /  ... /  [8 9 6]]', 'left out'],
  ['array([[0, 4, ..., 7], /  ..., /  [7, 5, ..., 0]])', 'left out'],
  ['[[0. 4. ... 7.] /  [4. 0. ... 5.]]', 'left out'],
  ['u v w / 0 0 1 4 / .. ... ... ... / 99 8 9 7 /  / [100 rows x 3 columns]', 'left out'],
  ['start_x,start_y,end_x,end_y,length / 0,0,3,0,3 / 3,0,3,4,4', 'coordinates for their ends'],
  ['x1,y1,x2,y2 / 0,0,3,0 / 3,0,3,4 / 0,0,3,4', 'coordinates for their ends'],
  ['From,To,Cost,From,To,Cost / A,B,4,C,D,3 / B,C,2,A,D,7', 'side by side'],
  ['1 1 2 4 / 2 2 3 2 / 3 3 4 3 / 4 1 4 7', 'not symmetric'],
])('%j is refused for its true cause, with no question', async (text, cause) => {
  expect(await outcome(text)).toMatch(new RegExp(`${cause}[^?]*$`));
});
