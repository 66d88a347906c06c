import { isPlain } from '../city/city';
import { type Positions, pointOf, positionsOf } from '../city/positions';
import { unpacked } from '../city/strings';
import type { Solution } from '../workers/tasks/solve';
import { memo } from './memo';
import type { Doc } from './state';

/** The positions that the user or the text has given. Later buildings may have none yet. */
export const knownPositions = memo(
  ({ positions, names }: Doc, { city, positions: given, arePoints }: Solution): Positions | null => {
    if (!positions) return given;
    if (!names || !isPlain(city)) return positions;
    // A list of points is drawn at its own coordinates, so positions from an earlier text are dropped.
    if (arePoints && names !== city.names) return given;
    const before = unpacked(names);
    const after = unpacked(city.names);
    const placeOf = new Map(before.map((name, building) => [name, building]));
    const kept = new Set(after);
    // A name that is being retyped keeps its place.
    const origins = after.map(
      (name, building) =>
        placeOf.get(name) ?? (building < before.length && !kept.has(before[building]) ? building : Infinity),
    );
    const unknown = origins.findIndex((origin) => 2 * origin >= positions.length);
    if (origins.length === before.length && origins.every((origin, building) => origin === building)) return positions;
    return positionsOf(origins.slice(0, unknown < 0 ? undefined : unknown).map((origin) => pointOf(positions, origin)));
  },
);
