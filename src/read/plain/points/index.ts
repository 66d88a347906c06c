import type { Choices, PlainReading, Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { HEAD_BYTES } from '../../text/decode';
import { quoted } from '../../text/lines';
import { headingOf } from '../edgeList/heading';
import type { Attempt, Form } from '../form';
import { markedForm } from '../markedForm';
import { cleaned } from '../tidy';
import { bareListIn, mayBePoints } from './bare';
import { degreesIn, planeCoordinates, sphereCoordinates } from './coordinates';
import { pointGraph } from './pointGraph';
import type { PointList } from './pointList';
import { type PointTable, isDistanceTable, listOfTable, mayBeEdges, pointTableIn } from './pointTable';
import { PLANE } from './space';
import { SPHERE } from './sphere';
import { TSPLIB_MARK, readTsplib } from './tsplib';

type Kind = 'points' | 'places';

async function graphOf(list: PointList | Refusal, kind: Kind, choices: Choices): Promise<PlainReading | Refusal> {
  if ('cause' in list) return list;
  return kind === 'points'
    ? pointGraph('points', list, planeCoordinates(list, choices), PLANE)
    : pointGraph('places', list, sphereCoordinates(list), SPHERE);
}

/** With no heading, the latitude comes first, unless only the second number can be one. */
function asPlaces(list: PointList): PointList {
  const isLatitudeFirst = list.rows.every(({ x }) => Math.abs(degreesIn(x, 'NS')) <= 90);
  const rows = isLatitudeFirst ? list.rows.map((row) => ({ ...row, x: row.y, y: row.x })) : list.rows;
  return {
    ...list,
    rows,
    notices: [`The ${isLatitudeFirst ? 'first' : 'second'} number is the latitude.`, ...list.notices],
  };
}

/** An attempt that needs the user's confirmation. Of points and places, only the likelier passes a `question`. */
const unconfirmed = (cause: string, question?: string): Attempt => ({
  claim: 'possible',
  reading: refuse(null, cause),
  question,
});

async function attemptAtTable(table: PointTable, kind: Kind, choices: Choices): Promise<Attempt | null> {
  const { titles, arePlaces, z, name, id } = table.columns;
  if (arePlaces !== (kind === 'places') || isDistanceTable(table)) return null;
  if (mayBeEdges(table)) {
    if (name < 0 && id < 0) return null;
    return unconfirmed('the meaning of x and y is in doubt', 'Here x and y may be coordinates, or the ends of edges.');
  }
  if (!arePlaces && z >= 0 && new Set(table.rows.map(({ cells }) => cells[z])).size > 1) {
    const question = `These can be read as points in the plane, but only by leaving out the column ${quoted(titles[z])}.`;
    return unconfirmed('distances in three dimensions are not measured', question);
  }
  return { claim: 'sure', reading: await graphOf(listOfTable(table), kind, choices) };
}

function attemptAtBare(list: PointList, kind: Kind): Attempt | null {
  const mayBePlaces = !('cause' in sphereCoordinates(asPlaces(list)));
  if (kind === 'places' && !mayBePlaces) return null;
  const arePlaces =
    mayBePlaces &&
    list.rows.every(({ name, x, y }) => /[°NS]/.test(x) || (/\p{L}{3}/u.test(name) && /[.,]\d\d/.test(x + y)));
  const points = arePlaces ? 'places by latitude and longitude' : 'points by x and y';
  const edges = list.rows[0].name === '' ? 'edges with no weights' : 'edges';
  const cause = `these are points with no heading such as "x,y", or ${edges}`;
  return unconfirmed(cause, arePlaces === (kind === 'places') ? `These may be ${points}, or ${edges}.` : undefined);
}

/** Whether the start of a long text makes it worth reading whole. */
function startsWithPoints(text: string, kind: Kind): boolean {
  const head = cleaned(text.slice(0, HEAD_BYTES));
  if (/^\s*\[\s*\{[^}]*"(?:x|lat\w*)"/i.test(head)) return true;
  // Cut after a whole line or, if the text is one long line of tuples, after a whole tuple.
  const lastBreak = head.lastIndexOf('\n');
  const whole = head.slice(0, lastBreak > HEAD_BYTES / 2 ? lastBreak : head.search(/[)\]}][^)\]}]*$/) + 1);
  const table = pointTableIn(whole);
  if (table) return table.columns.arePlaces === (kind === 'places');
  const list = bareListIn(whole, true);
  return 'rows' in list && mayBePoints(list);
}

const isHeadedAsEdges = (text: string, { rows }: PointList): boolean =>
  text.split('\n', rows[0].line - 1).some((line) => headingOf(line) !== null);

async function attempt(original: string, kind: Kind, choices: Choices): Promise<Attempt | null> {
  const isChosen = choices.form === kind;
  if (!isChosen && original.length > HEAD_BYTES && !startsWithPoints(original, kind)) return null;
  const text = cleaned(original);
  const table = pointTableIn(text);
  if (table && !isChosen) return attemptAtTable(table, kind, choices);
  if (table) return { claim: 'sure', reading: await graphOf(listOfTable(table), kind, choices) };
  const list = bareListIn(text);
  if ('cause' in list) return isChosen ? { claim: 'possible', reading: list } : null;
  if (!isChosen) return mayBePoints(list) && !isHeadedAsEdges(text, list) ? attemptAtBare(list, kind) : null;
  return { claim: 'possible', reading: await graphOf(kind === 'places' ? asPlaces(list) : list, kind, choices) };
}

export const POINTS: Form = {
  id: 'points',
  name: 'points (x and y)',
  read: (text, choices) => attempt(text, 'points', choices),
};

export const PLACES: Form = {
  id: 'places',
  name: 'places (latitude and longitude)',
  read: (text, choices) => attempt(text, 'places', choices),
};

export const TSPLIB: Form = markedForm({ id: 'tsplib', name: 'TSPLIB', mark: TSPLIB_MARK, read: readTsplib });
