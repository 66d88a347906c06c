import type { Point } from '../../../city/positions';
import type { Choices, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import { decimalMarkOf, markIn, withPoint } from '../listing/decimalMark';
import { DEGREES, type PointList } from './pointList';

export interface Coordinates {
  readonly points: Point[];
  readonly settings: Setting[];
}

/** Past this, a double no longer holds every whole number. */
const LARGEST = 1e15;

const numberIn = (word: string | null): number => (word ? Number(word.replace(/^[−–]/, '-')) : NaN);

export function planeCoordinates({ rows, separator }: PointList, choices: Choices): Coordinates | Refusal {
  const words = rows.flatMap(({ x, y }) => [x, y]);
  const setting = decimalMarkOf({ weights: words, separator, keepsReverseEdges: true }, choices);
  const settings = setting ? [setting] : [];
  if (setting?.value === null) return { ...refuse(null, 'the decimal mark of these points is in doubt'), settings };
  const mark = setting?.value;
  const values = words.map((word) =>
    numberIn(mark ? withPoint(word, choices.decimal ? mark : (markIn(word) ?? mark)) : word),
  );
  const odd = values.findIndex((value) => !(Math.abs(value) <= LARGEST));
  if (odd >= 0) {
    const fault = Number.isNaN(values[odd]) ? 'is not a coordinate' : 'is past the limit of 15 digits for a coordinate';
    return { ...refuse(rows[odd >> 1].line, `${quoted(words[odd])} ${fault}`), settings };
  }
  return { points: rows.map((_, i) => ({ x: values[2 * i], y: values[2 * i + 1] })), settings };
}

/** An angle has no thousands, so a comma in it is a decimal mark. `letters` are the compass points that it may end in. */
export function degreesIn(word: string, letters: 'NS' | 'EW'): number {
  const parts = DEGREES.exec(word);
  if (!parts) return numberIn(word.replace(',', '.'));
  const [, sign, whole, minutes = '0', seconds = '0', letter] = parts;
  const size = [whole, minutes, seconds].reduce((sum, part, i) => sum + numberIn(part.replace(',', '.')) / 60 ** i, 0);
  if (!letters.includes(letter)) return NaN;
  return /[-−]/.test(sign) || letter === letters[1] ? -size : size;
}

export function sphereCoordinates({ rows }: PointList): Coordinates | Refusal {
  const points: Point[] = [];
  for (const row of rows) {
    const x = degreesIn(row.x, 'EW');
    const y = degreesIn(row.y, 'NS');
    if (!(Math.abs(y) <= 90)) return refuse(row.line, `${quoted(row.y)} is not a latitude, which runs from -90 to 90`);
    // Some maps count longitudes from 0 to 360.
    if (!(x >= -180 && x <= 360)) {
      return refuse(row.line, `${quoted(row.x)} is not a longitude, which runs from -180 to 180`);
    }
    points.push({ x, y });
  }
  return { points, settings: [] };
}
