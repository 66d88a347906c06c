import { type Graph, NONE, type PlainGraph, indices, isCity, isPlain, pipeBetween, pipeCount } from '../city/city';
import type { Decimal } from '../city/decimal';
import {
  type Edit,
  type Ends,
  addBuilding,
  changePipe,
  layPipe,
  removeBuilding,
  removePipe,
  together,
} from '../city/edit';
import { type Point, pointsOf, positionsOf } from '../city/positions';
import { sourceOf } from '../city/source';
import { cityToRedraw, redrawn } from '../read/contest/redraw';
import { redrawPlain } from '../read/plain/redraw';
import { toast } from './notices';
import { placedDoc, shownOf, solutionOf } from './result';
import { now, openDoc } from './state';
import { commit } from './work';

const UNFIT = 'The map cannot make that change without spoiling this text. Make it in the text.';

/** What the user does on the map, to either kind of graph. */
export type Change =
  | { readonly kind: 'addBuilding'; readonly at: Point }
  | { readonly kind: 'removeBuilding'; readonly building: number }
  | { readonly kind: 'rename'; readonly building: number; readonly name: string }
  /** To a building, or to a new one at a point. */
  | { readonly kind: 'layPipe'; readonly from: number; readonly to: number | Point }
  | { readonly kind: 'setCost'; readonly ends: Ends; readonly cost: Decimal }
  | { readonly kind: 'removePipe'; readonly ends: Ends };

/** What the last edit made of a plain graph, for a next one that comes before the worker has read that. */
let lastDrawn: { readonly text: string; readonly graph: PlainGraph } | null = null;

/** Known on the spot, so that edits can follow one another without waiting for the worker. */
export function cityBeingDrawn(): Graph | null {
  const { source } = openDoc(now());
  const graph = solutionOf(now())?.city;
  if (graph && isPlain(graph)) return graph;
  if (typeof source !== 'string' || shownOf(now()).age === 'stale') return null;
  return lastDrawn?.text === source ? lastDrawn.graph : cityToRedraw(source);
}

/** Says whether the change was made. */
export function draw(change: Change, gesture: string | null = null): boolean {
  const graph = cityBeingDrawn();
  if (graph && isPlain(graph)) return drawPlain(graph, change, gesture);
  switch (change.kind) {
    case 'addBuilding':
      return edit(addBuilding(change.at));
    case 'removeBuilding':
      return edit(removeBuilding(change.building));
    case 'rename':
      return false;
    case 'layPipe': {
      const { from, to } = change;
      return edit(
        typeof to === 'number'
          ? layPipe([from, to])
          : together(addBuilding(to), layPipe([from, graph?.buildings ?? NONE])),
      );
    }
    case 'setCost':
      return edit(changePipe(change.ends, { cost: Number(change.cost) }), gesture);
    case 'removePipe':
      return edit(removePipe(change.ends));
  }
}

function drawPlain(graph: PlainGraph, change: Change, gesture: string | null): boolean {
  const doc = placedDoc(now());
  if (typeof doc.source !== 'string') return decline(UNFIT);
  if (doc.positions?.length !== 2 * graph.buildings) return false;
  const points = pointsOf(doc.positions);
  const added = change.kind === 'addBuilding' ? change.at : change.kind === 'layPipe' ? change.to : NONE;
  if (typeof added !== 'number') points.push(added);
  const drawn = redrawPlain(
    doc.source,
    graph,
    change.kind === 'layPipe'
      ? { ...change, to: typeof change.to === 'number' ? change.to : graph.buildings }
      : 'ends' in change
        ? { ...change, pipe: pipeBetween(graph, ...change.ends) }
        : change,
  );
  if (typeof drawn === 'string') return decline(drawn);
  if (drawn.isRewritten) toast('The text is now a list of edges. Undo brings back its old form.');
  lastDrawn = drawn;
  commit(
    {
      ...doc,
      source: sourceOf(drawn.text),
      positions: positionsOf(drawn.origins.map((origin) => points[origin])),
      names: drawn.graph.names,
    },
    gesture,
  );
  return true;
}

/** Edits a contest city, and says whether the edit was made. */
export function edit(how: Edit, gesture: string | null = null): boolean {
  const doc = placedDoc(now());
  const city = cityBeingDrawn();
  const { source, positions } = doc;
  if (typeof source !== 'string') return decline(UNFIT);
  if (!city || !isCity(city) || !positions || positions.length < 2 * city.buildings) return false;
  const drawing = how({
    city,
    positions: positions.slice(0, 2 * city.buildings),
    origins: [...indices(pipeCount(city))],
  });
  if (typeof drawing === 'string') return decline(drawing);
  const text = redrawn(source, drawing);
  if (text === null) return decline(UNFIT);
  commit({ ...doc, source: sourceOf(text), positions: drawing.positions }, gesture);
  return true;
}

function decline(why: string): false {
  toast(why);
  return false;
}
