import { type City, NONE, PLANT, type Pipe, cityOf, pipeBetween, pipeCount, pipesOf } from './city';
import { gapsOf } from './plan';
import { type Point, type Positions, pointsOf, positionsOf } from './positions';
import { SMALL } from './size';

export interface Drawing {
  readonly city: City;
  readonly positions: Positions;
  /** Per pipe: its number before the edit, or NONE for one that the edit laid. */
  readonly origins: readonly number[];
}

type DrawnPipe = Pipe & { readonly origin: number };

/** Gives the changed drawing, or a sentence on why the change is declined. */
export type Edit = (drawing: Drawing) => Drawing | string;

/** Names a pipe by its two buildings, since its number changes when it turns old or new. */
export type Ends = readonly [a: number, b: number, nth?: number];

const pipesIn = ({ city, origins }: Drawing): DrawnPipe[] =>
  pipesOf(city).map((pipe, index) => ({ ...pipe, origin: origins[index] }));

function withPipes({ city, positions }: Drawing, pipes: readonly DrawnPipe[]): Drawing {
  const oldFirst = pipes.toSorted((a, b) => Number(b.old) - Number(a.old));
  return {
    city: cityOf(city.buildings, city.strength, oldFirst),
    positions,
    origins: oldFirst.map(({ origin }) => origin),
  };
}

export const addBuilding =
  (at: Point): Edit =>
  ({ city, positions, origins }) =>
    city.buildings >= SMALL.buildings
      ? `A drawing holds up to ${SMALL.buildings} buildings. Use the text for more.`
      : {
          city: { ...city, buildings: city.buildings + 1 },
          positions: positionsOf([...pointsOf(positions), at]),
          origins,
        };

export const removeBuilding =
  (building: number): Edit =>
  (drawing) => {
    const { city, positions } = drawing;
    if (building === PLANT) return 'The plant cannot be deleted: every building gets its water there.';
    const renumber = (other: number): number => (other > building ? other - 1 : other);
    const pipes = pipesIn(drawing)
      .filter(({ from, to }) => from !== building && to !== building)
      .map((pipe) => ({ ...pipe, from: renumber(pipe.from), to: renumber(pipe.to) }));
    const fewer = { ...city, buildings: city.buildings - 1 };
    return withPipes(
      { ...drawing, city: fewer, positions: positionsOf(pointsOf(positions).toSpliced(building, 1)) },
      pipes,
    );
  };

/** The pipe is old if it connects something that the old pipes do not. Its cost is the city's median. */
export const layPipe =
  ([from, to]: Ends): Edit =>
  (drawing) => {
    const { city } = drawing;
    if (from === to) return 'A pipe cannot join a building to itself.';
    if (pipeBetween(city, from, to) !== NONE) return `Buildings ${from + 1} and ${to + 1} already have a pipe.`;
    if (pipeCount(city) >= SMALL.pipes) return `A drawing holds up to ${SMALL.pipes} pipes. Use the text for more.`;
    const pipe = { from, to, cost: city.cost.toSorted()[(pipeCount(city) - 1) >> 1] ?? 1, old: true, origin: NONE };
    const asOld = withPipes(drawing, [...pipesIn(drawing), pipe]);
    const closesLoop = gapsOf(asOld.city).looping.includes(city.oldPipes);
    return closesLoop ? withPipes(drawing, [...pipesIn(drawing), { ...pipe, old: false }]) : asOld;
  };

export const changePipe =
  (ends: Ends, change: Partial<Pick<Pipe, 'cost' | 'old'>>): Edit =>
  (drawing) => {
    const changed = pipeBetween(drawing.city, ...ends);
    const pipes = pipesIn(drawing).map((pipe, index) => (index === changed ? { ...pipe, ...change } : pipe));
    return withPipes(drawing, pipes);
  };

export const removePipe =
  (ends: Ends): Edit =>
  (drawing) => {
    const removed = pipeBetween(drawing.city, ...ends);
    const pipes = pipesIn(drawing).filter((_, index) => index !== removed);
    return withPipes(drawing, pipes);
  };

/** As many old pipes as possible stay old. */
export const chooseValidPlan: Edit = (drawing) => {
  const { looping } = gapsOf(drawing.city, () => true);
  return withPipes(
    drawing,
    pipesIn(drawing).map((pipe, index) => ({ ...pipe, old: !looping.includes(index) })),
  );
};

/** Several edits as one. If any is declined, none is made. */
export const together =
  (...edits: Edit[]): Edit =>
  (drawing) =>
    edits.reduce<Drawing | string>((result, edit) => (typeof result === 'string' ? result : edit(result)), drawing);
