import type { Choices, PlainReading, Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { shown } from '../../text/lines';
import { readListing } from '../listing';
import { type Listing, isDigits } from '../listing/listing';
import { canonical } from '../listing/weights';

/** The indices of the edges to keep, with one for each that is listed from both ends. Refuses if the weights differ. */
function firstMentions({ from, to, weights, lines }: Listing): number[] | Refusal {
  /** By pair of ends, the edges that the other end has yet to list. */
  const awaited = new Map<string, number[]>();
  const kept: number[] = [];
  for (let edge = 0; edge < from.length; edge++) {
    const waiting = from[edge] === to[edge] ? [] : (awaited.get(`${to[edge]}\n${from[edge]}`) ?? []);
    const match = waiting.findIndex((other) => canonical(weights[other]) === canonical(weights[edge]));
    if (match >= 0) waiting.splice(match, 1);
    else if (waiting.length > 0) {
      const [a, b, there, back] = [to[edge], from[edge], weights[waiting[0]], weights[edge]].map((text) =>
        shown(text, 40),
      );
      return refuse(lines[edge], `${a} to ${b} is ${there}, but ${b} to ${a} is ${back}`);
    } else {
      const pair = `${from[edge]}\n${to[edge]}`;
      const unanswered = awaited.get(pair) ?? [];
      unanswered.push(edge);
      awaited.set(pair, unanswered);
      kept.push(edge);
    }
  }
  return kept;
}

/** Reads a listing of neighbours, in which an edge that is listed from both its ends is one edge. */
export function readFromBothEnds(listing: Listing, choices: Choices): PlainReading | Refusal {
  const kept = listing.fault ?? firstMentions(listing);
  if (!Array.isArray(kept)) return kept;
  const only = <T>(column: readonly T[]): T[] => kept.map((edge) => column[edge]);
  const { from, to, weights, lines } = listing;
  const declared = listing.declared.map((vertex) => ({
    ...vertex,
    edgesAbove: Math.min(vertex.edgesAbove, kept.length),
  }));
  const columns = { from: only(from), to: only(to), weights: only(weights), lines: only(lines) };
  const reading = readListing({ ...listing, ...columns, declared, keepsReverseEdges: true }, choices);
  if (reading.kind !== 'plain' || kept.length === from.length) return reading;
  return { ...reading, notices: reading.notices.toSpliced(1, 0, 'An edge that is listed from both ends is one edge.') };
}

/** Adds the vertices that no edge reaches: after the others, or in numeric order if all are numbers. */
export function addLoneVertices(listing: Listing, vertices: readonly { text: string; line: number }[]): void {
  const ends = new Set(vertices.length > 0 ? [...listing.from, ...listing.to] : []);
  const lone = vertices.filter(({ text }) => !ends.has(text));
  if (lone.length === 0) return;
  const all = [...lone, ...[...ends].map((text) => ({ text, line: lone[0].line }))];
  const areNumbers = all.every(({ text }) => isDigits(text));
  for (const { text, line } of areNumbers ? all.sort((a, b) => Number(a.text) - Number(b.text)) : lone) {
    listing.declared.push({ name: text, line, edgesAbove: areNumbers ? 0 : listing.from.length });
  }
}
