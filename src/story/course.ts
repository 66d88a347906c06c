import type { Graph } from '../city/city';
import type { Method, Sorted } from '../solver';
import { type BoruvkaRun, boruvkaRunOf } from './boruvkaRun';
import { type PrimRun, primRunOf } from './primRun';
import { type Run, sortedIn } from './run';

export type Course = PrimRun | BoruvkaRun;

export const courseOf = (graph: Graph, sorted: Sorted, { algorithm, start, isCareless }: Method): Course =>
  algorithm === 'prim' ? primRunOf(graph, sorted, start) : boruvkaRunOf(graph, sorted.order, isCareless);

/** Null for Kruskal, whose course is the run itself. */
export const courseIn = (run: Run, method: Method): Course | null =>
  method.algorithm === 'kruskal' ? null : courseOf(run.city, sortedIn(run), method);
