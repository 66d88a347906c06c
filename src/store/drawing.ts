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

/** The result of the last edit to a plain graph. The next edit builds on it if the worker has not parsed it yet. */
let lastDrawn: { readonly text: string; readonly graph: PlainGraph } | null = null;

/** The graph to edit, found without the worker so that quick edits never wait. */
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

/** The reader names a vertex or an edge by its index, where the map has a point or two ends. */
function byIndex(graph: PlainGraph, change: Change): Parameters<typeof redrawPlain>[2] {
  if (change.kind === 'layPipe') return { ...change, to: typeof change.to === 'number' ? change.to : graph.buildings };
  return 'ends' in change ? { ...change, pipe: pipeBetween(graph, ...change.ends) } : change;
}

function drawPlain(graph: PlainGraph, change: Change, gesture: string | null): boolean {
  const doc = placedDoc(now());
  if (typeof doc.source !== 'string') return decline(UNFIT);
  if (doc.positions?.length !== 2 * graph.buildings) return false;
  const points = pointsOf(doc.positions);
  if (change.kind === 'addBuilding') points.push(change.at);
  if (change.kind === 'layPipe' && typeof change.to !== 'number') points.push(change.to);
  const drawn = redrawPlain(doc.source, graph, byIndex(graph, change));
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
