import { expect, test } from 'vitest';
import { plain } from '../../testing/plainText';
import { doubtsOf } from '../choices';

const tabular = (rows: string): string => `\\begin{tabular}{ccc} / ${rows} / \\end{tabular}`;
const EDGES = 'A–B 4, B–C 2, A–C 5';
const POINTS = 'A–B 3, A–C 5, B–C 4';

test.each([
  [tabular('From & To & Cost \\\\ \\hline / A & B & 4 \\\\ / B & C & 2 \\\\ A & C & 5'), EDGES],
  [tabular('Edge & Weight \\\\ / $AB$ & 4 \\\\ / B--C & 2 \\\\ / $AC$ & 5'), EDGES],
  [tabular('A & B & 4 \\\\ / B & C & 2 \\\\ / A & C & 5'), EDGES],
  [tabular('Town & x & y \\\\ / A & 0 & 0 \\\\ / B & 3 & 0 \\\\ / C & 3 & 4'), POINTS],
  [tabular('Town & A & B & C \\\\ / $x$ & 0 & 3 & 3 \\\\ / $y$ & 0 & 0 & 4'), POINTS],
  ['Edge\tAB\tBC\tAC / Weight\t4\t2\t5', EDGES],
  ['From,A,B,A / To,B,C,C / Cost,4,2,5', EDGES],
  ["pd.DataFrame({'source': ['A','B','A'], 'target': ['B','C','C'], 'weight': [4,2,5]})", EDGES],
  ['df <- data.frame(from = c("A","B","A"), to = c("B","C","C"), weight = c(4,2,5))', EDGES],
  ['s = [1 2 1]; / t = [2 3 3]; / weights = [4 2 5]; / G = graph(s,t,weights);', '1–2 4, 2–3 2, 1–3 5'],
  ['x: 0 3 3 / y: 0 0 4', '1–2 3, 1–3 5, 2–3 4'],
  ['x = np.array([0, 3, 3]) / y = np.array([0, 0, 4])', '1–2 3, 1–3 5, 2–3 4'],
  ['X 0 4 5 / Y 4 0 2 / Z 5 2 0', 'X–Y 4, X–Z 5, Y–Z 2'],
])('%j gives %j, with no question', async (text, edges) => {
  const reading = await plain(text);
  expect(reading.edges).toBe(edges);
  expect(doubtsOf(reading)).toEqual([]);
});
