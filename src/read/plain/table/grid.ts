import type { Line } from '../listing/listing';
import { areSame, isEmpty } from './cells';

export interface Row extends Line {
  readonly cells: readonly string[];
}

/** Rows of cells that may hold tables: the lines of a text, a program's array or a LaTeX environment. */
export interface Block {
  readonly rows: readonly Row[];
  /** Whether spaces separate the cells. An empty cell then cannot be written, so a short row has lost an entry. */
  readonly isSpaced: boolean;
}

export interface GridRow extends Row {
  readonly name: string;
  /** The column under which the first cell stands. */
  readonly first: number;
}

/** A table in which it is known which two vertices each cell is about. */
export interface Grid {
  /** The name above each column. */
  readonly columns: readonly string[];
  readonly rows: readonly GridRow[];
  /** The line on which the table starts. */
  readonly top: number;
  /** How many rows of its block the table takes up, with its heading. */
  readonly height: number;
  readonly isSpaced: boolean;
  /** Where the names come from. Vertices with none are numbered from 1, and `matched` ones head both rows and columns. */
  readonly naming: 'none' | 'given' | 'matched';
}

/** A grid by vertex number. `at(a, b)` is the cell in the row of a and the column of b, or "". */
export interface Matrix {
  readonly names: readonly string[];
  readonly at: (a: number, b: number) => string;
  readonly lineOf: (vertex: number) => number;
}

export function matrixOf({ columns, rows, top }: Grid): Matrix {
  const rowNames = rows.map(({ name }) => name);
  const names = [...new Set([...(columns.includes(rowNames[0]) ? [] : [rowNames[0]]), ...columns, ...rowNames])];
  const rowOf = names.map((name) => rows.find((row) => row.name === name));
  const columnOf = names.map((name) => columns.indexOf(name));
  return {
    names,
    at: (a, b) => rowOf[a]?.cells[columnOf[b] - rowOf[a].first] ?? '',
    lineOf: (vertex) => rowOf[vertex]?.line ?? top,
  };
}

/** Whether `holds` is true for some pair of vertices with a < b. */
export const somePair = ({ names }: Matrix, holds: (a: number, b: number) => boolean): boolean =>
  names.some((_, a) => names.some((_, b) => a < b && holds(a, b)));

export function isSymmetric(grid: Grid): boolean {
  const matrix = matrixOf(grid);
  return !somePair(matrix, (a, b) => !areSame(matrix.at(a, b), matrix.at(b, a)));
}

export const diagonalOf = ({ columns, rows }: Grid): string[] =>
  rows.flatMap(({ name, first, cells }) =>
    columns.includes(name) ? (cells[columns.indexOf(name) - first] ?? '') : [],
  );

export const hasEmptyDiagonal = (grid: Grid): boolean => diagonalOf(grid).every(isEmpty);

/** The number or word that fills the whole diagonal, other than 0 or a blank. */
export function diagonalValueOf(grid: Grid): string | null {
  const [first, ...others] = diagonalOf(grid);
  return others.length > 1 && !isEmpty(first) && others.every((cell) => areSame(cell, first)) ? first : null;
}

export const hasUniformDiagonal = (grid: Grid): boolean => hasEmptyDiagonal(grid) || diagonalValueOf(grid) !== null;

export function takeWhile<T>(items: readonly T[], holds: (item: T, index: number) => boolean): T[] {
  const end = items.findIndex((item, index) => !holds(item, index));
  return items.slice(0, end < 0 ? undefined : end);
}
