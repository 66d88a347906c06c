import type { Graph } from '../../city/city';
import type { Positions } from '../../city/positions';
import type { Method } from '../../solver';
import type { Timeline } from '../../story/chapter';
import type { DecisionTable } from '../../story/decisionTable';
import { type Run, treeCount } from '../../story/run';
import { solved } from '../../story/story';
import { frameAt } from '../../story/timeline';
import { TEACHING, decisionsOf, timelineOf } from '../../teach/algorithms';
import type { Worksheet } from '../../teach/algorithms/teaching';
import { fitsTable } from '../timeline/working/Working';

/** All that one worksheet and its key are made from. */
export interface Variant {
  readonly title: string;
  readonly method: Method;
  readonly run: Run;
  readonly timeline: Timeline;
  readonly positions: Positions;
  readonly worksheet: Worksheet;
  readonly decisions: DecisionTable;
  /** In millimetres; 0 where the working is not a distance table. */
  readonly distancesHeight: number;
}

export const goalOf = (run: Run): string => `minimum spanning ${treeCount(run) > 1 ? 'forest' : 'tree'}`;

export function variantOf(title: string, graph: Graph, positions: Positions, method: Method): Variant {
  const run = solved(graph);
  const timeline = timelineOf(run, method);
  const opening = frameAt(timeline, 0);
  const worksheet = TEACHING[method.algorithm].worksheet(graph, method);
  const hasDistances = opening.chapter.list(opening)?.kind === 'buildings' && fitsTable(graph);
  // 22 mm for the boxes and names above the columns, and 7 mm for each row.
  const distancesHeight = hasDistances ? 22 + 7 * graph.buildings : 0;
  const decisions = decisionsOf(run, method);
  return { title, method, run, timeline, positions, worksheet, decisions, distancesHeight };
}
