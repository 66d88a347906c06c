import type { Strings } from './strings';

/**
 * A weighted graph, as parallel arrays with one entry per pipe. Buildings and pipes are numbered from 0 here, and from 1
 * wherever a person sees them.
 */
export interface Graph {
  readonly buildings: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Int32Array;
}

/**
 * A graph with named vertices and decimal weights. Its `cost` is only the rank of each weight, which is all that a
 * minimum spanning tree depends on.
 */
export interface PlainGraph extends Graph {
  /** Per building. */
  readonly names: Strings;
  /** Per rank, from the lightest: an exact decimal. */
  readonly weights: Strings;
}

/** The contest's city: a graph with today's plan and an enhancer. Building 0 is the plant. */
export interface City extends Graph {
  /** D: how much the enhancer takes off one pipe's cost. */
  readonly strength: number;
  /** The pipes before this index are old. In a finished city they form a plan, so this is `buildings - 1`. */
  readonly oldPipes: number;
}

export interface Pipe {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly old: boolean;
}

export const isPlain = (graph: Graph): graph is PlainGraph => 'names' in graph;

export const isCity = (graph: Graph): graph is City => 'oldPipes' in graph;

export const PLANT = 0;

/** The index that means no pipe, no building or no step. */
export const NONE = -1;

export const pipeCount = (city: Graph): number => city.cost.length;

/** A plain graph has no plan to change, so none of its pipes is new. */
export const isOld = (graph: Graph, pipe: number): boolean => !isCity(graph) || pipe < graph.oldPipes;

export const otherEnd = (city: Graph, pipe: number, building: number): number =>
  city.from[pipe] ^ city.to[pipe] ^ building;

export const enhancedCost = (cost: number, strength: number): number => Math.max(0, cost - strength);

/** 0, 1, …, count - 1. */
export function indices(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let i = 0; i < count; i++) all[i] = i;
  return all;
}

export function pipesOf(city: City): Pipe[] {
  return Array.from(city.cost, (cost, i) => ({ from: city.from[i], to: city.to[i], cost, old: isOld(city, i) }));
}

/** Puts the old pipes first and otherwise keeps their order. */
export function cityOf(buildings: number, strength: number, pipes: readonly Pipe[]): City {
  const old = pipes.filter((pipe) => pipe.old);
  const all = old.concat(pipes.filter((pipe) => !pipe.old));
  return {
    buildings,
    strength,
    oldPipes: old.length,
    from: Int32Array.from(all, (pipe) => pipe.from),
    to: Int32Array.from(all, (pipe) => pipe.to),
    cost: Int32Array.from(all, (pipe) => pipe.cost),
  };
}

/** The pipe that joins two buildings, or NONE. A plain graph may have several, of which this is the `nth`, from 0. */
export function pipeBetween(city: Graph, a: number, b: number, nth = 0): number {
  return city.from.findIndex(
    (from, pipe) => (from === a || from === b) && city.to[pipe] === (from === a ? b : a) && nth-- === 0,
  );
}

/** The city with only the given pipes, in that order. */
export function picked(city: City, pipes: Int32Array): City {
  const pick = (values: Int32Array): Int32Array => pipes.map((pipe) => values[pipe]);
  return { ...city, from: pick(city.from), to: pick(city.to), cost: pick(city.cost) };
}

/** A pipe's cost with the enhancer on it. */
export const costIfEnhanced = (graph: Graph, pipe: number): number =>
  enhancedCost(graph.cost[pipe], isCity(graph) ? graph.strength : 0);
