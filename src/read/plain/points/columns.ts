import { anyOf, splitCamelCase } from '../titles';

/** Which cell of a row holds what. For places, x is the longitude and y the latitude. */
export interface Columns {
  readonly titles: readonly string[];
  readonly arePlaces: boolean;
  readonly x: number;
  readonly y: number;
  /** Each of the rest is -1 if no title says so. */
  readonly z: number;
  readonly name: number;
  readonly id: number;
  readonly weight: number;
}

const LATITUDE = anyOf('lat latitudes? latitud latitudine breite breitengrad szerokość широта 纬度 緯度 위도');
const LONGITUDE = anyOf(
  'lon lng long longitudes? longitud longitudine länge längengrad długość долгота 经度 経度 경도',
);
const X = anyOf('x xcoord xpos posx eastings? east rechtswert');
const Y = anyOf('y ycoord ypos posy northings? north hochwert');
const Z = anyOf('z zcoord zpos posz');
const NAMES = ['name label nom nombre nome', 'city town village place site station point node vertex ville stadt ort'];
const ID = anyOf('id no index code ^#$');
const WEIGHT = anyOf('weight cost distance dist length len ^[wcd]$');
const ENDS = [anyOf('from source src ^u$'), anyOf('to target dst destination ^v$')];

/** Null unless the titles name exactly one pair of coordinates, and no ends of an edge. */
export function columnsOf(titles: readonly string[]): Columns | null {
  const words = titles.map(splitCamelCase);
  const matching = (pattern: RegExp): number[] => words.flatMap((title, column) => (pattern.test(title) ? column : []));
  if (ENDS.every((end) => matching(end).length > 0)) return null;
  if ([WEIGHT, /\p{L}[ _]?1$/u, /\p{L}[ _]?2$/u].every((title) => matching(title).length > 0)) return null;
  const arePlaces = matching(LATITUDE).length > 0 && matching(LONGITUDE).length > 0;
  const [xs, ys] = (arePlaces ? [LONGITUDE, LATITUDE] : [X, Y]).map(matching);
  if (xs.length !== 1 || ys.length !== 1 || xs[0] === ys[0]) return null;
  const [x] = xs;
  const [y] = ys;
  const other = (...patterns: RegExp[]): number =>
    patterns.flatMap(matching).find((column) => column !== x && column !== y) ?? -1;
  return {
    titles,
    arePlaces,
    x,
    y,
    z: other(Z),
    name: other(...NAMES.map(anyOf)),
    id: other(ID),
    weight: other(WEIGHT),
  };
}
