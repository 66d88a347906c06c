import { CSV_SEPARATORS, csvCells } from '../../text/csv';
import { isNumeral } from '../listing/listing';
import { anyOf, splitCamelCase } from '../titles';

/** Which cell of a row holds what. `from` equals `to` where one cell holds both ends, as in "A–B". */
export interface Columns {
  readonly from: number;
  readonly to: number;
  /** -1 if no column looks like the weights. */
  readonly weight: number;
  readonly width: number;
}

export const USUAL_COLUMNS: Columns = { from: 0, to: 1, weight: 2, width: 3 };

export const isUsual = ({ from, to, weight, width }: Columns): boolean =>
  from === 0 && to === 1 && weight === 2 && width === 3;

export interface Heading {
  readonly separator: string;
  readonly titles: readonly string[];
  /** What the titles say. */
  readonly columns: Columns;
  /** Whether it is exactly the heading that Watermoo writes. */
  readonly isOwn: boolean;
}

export const OWN_HEADING = 'from to weight';

const FROM = anyOf(
  'from source src start origin tail ^u$ ^de$ ^da$ ^van$ ^od$ ^z$ départ origine desde origen origem von quelle ' +
    'från fra откуда ^от$ ^из$ 起点 起點 始点 出発 从 출발',
);
const TO = anyOf(
  'to target dst dest destination end head ^v$ ^à$ ^a$ ^do$ vers arrivée cible hasta hacia destino para nach ziel ' +
    'bis naar till til destinazione куда ^до$ ^в$ 终点 終點 終点 到着 到 도착',
);
const PLACE_OR_TIME = anyOf('x y lat latitude lon lng longitude time date');
const PAIR = anyOf('edges? arcs? roads? routes? links? pipes? arêtes? aristas? arestas? kanten? ребро 边 辺');
/** Words that name a weight, from the most certain to the least. */
const WEIGHTS = [
  'weights? wt ^w$ poids peso gewicht waga vikt вес 权重 权值 權重 重み 가중치',
  'costs? distances? dist lengths? len coût cout longueur costo coste custo distancia distância distanza longitud ' +
    'lunghezza kosten entfernung distanz länge afstand koszt odległość avstånd стоимость расстояние длина 距离 距離 ' +
    '费用 コスト 거리 비용',
  'km miles? metres meters price time minutes duration value prix durée temps precio preis zeit',
].map(anyOf);

/** Of the names of an edge's attributes, the one that most likely holds its weight, or -1. */
export const weightAmong = (titles: readonly string[]): number =>
  WEIGHTS.map((pattern) => titles.findIndex((title) => pattern.test(title))).find((place) => place >= 0) ?? -1;

const inWords = (title: string): string => splitCamelCase(title).normalize('NFC');

/** "start_x" and "end time" say where or when an edge starts or ends. They hold neither a vertex nor a weight. */
const isPlaceOrTime = (words: string): boolean => PLACE_OR_TIME.test(words) && (FROM.test(words) || TO.test(words));

/** "start_x", "y2" or "lat1": one coordinate of one end of a segment. */
export const isEndCoordinate = (title: string): boolean =>
  isPlaceOrTime(inWords(title)) || /^(?:x|y|lat|lon|lng)[ _]?[012ab]$/i.test(title);

/** 0 for a title that says "weight", more for one that only suggests a weight, and -1 for any other. */
export const weightRank = (title: string): number =>
  isPlaceOrTime(inWords(title)) ? -1 : WEIGHTS.findIndex((pattern) => pattern.test(inWords(title)));

export const isIdTitle = (title: string): boolean =>
  /^(?:#|№|n[or°]\.?|index|row|key|unnamed: \d+)$|(?<!\p{L})(?:f|osm|object)?id$/iu.test(inWords(title));

function columnsOf(titles: readonly string[], separator: string): Omit<Columns, 'width'> | null {
  const words = titles.map(inWords);
  const find = (pattern: RegExp, ...taken: number[]): number =>
    words.findIndex((title, column) => !taken.includes(column) && pattern.test(title) && !isPlaceOrTime(title));
  const othersThan = (...taken: number[]): number[] =>
    words.flatMap((title, column) => (taken.includes(column) || /^(?:|#|id|no\.?|index)$/i.test(title) ? [] : column));

  const weight = weightAmong(words.map((title) => (isPlaceOrTime(title) ? '' : title)));
  const from = find(FROM, weight);
  const to = find(TO, weight, from);
  if (from >= 0 && to >= 0) {
    const others = othersThan(from, to);
    // With spaces as separators, a title such as "Roads from town to town" must not be taken for a heading.
    if (separator === ' ' && (Math.abs(from - to) > 1 || othersThan(from, to, weight).length > 1)) return null;
    if (separator === ' ' && weight < 0) return null;
    return { from, to, weight: weight < 0 && others.length === 1 ? others[0] : weight };
  }
  if (weight < 0 || separator === ' ') return null;
  const others = othersThan(weight);
  const numbered = others.filter((column) => /\p{L}[ _]?[12]$|[ _][AB]$/u.test(words[column]));
  const ends = numbered.length === 2 ? numbered : others;
  if (ends.length === 2) return { from: ends[0], to: ends[1], weight };
  return ends.length === 1 && (PAIR.test(words[ends[0]]) || from >= 0 || to >= 0)
    ? { from: ends[0], to: ends[0], weight }
    : null;
}

/** Reads a line that names the columns of an edge list. */
export function headingOf(line: string): Heading | null {
  if (line.length > 2000) return null;
  for (const separator of [...CSV_SEPARATORS, ' ']) {
    const titles =
      separator === ' ' ? line.trim().split(/\s+(?![\s(])/) : csvCells(line.replaceAll('，', ','), separator);
    const columns = titles.length > 1 && !titles.some(isNumeral) && columnsOf(titles, separator);
    const isOwn = line === OWN_HEADING || line === OWN_HEADING.replaceAll(' ', ',');
    if (columns) return { columns: { ...columns, width: titles.length }, separator, titles, isOwn };
  }
  return null;
}
