import { roleOf } from '../text/labels';
import { quoted } from '../text/lines';
import type { Refusal } from '../reading';
import { REPAIR, refuse } from './refusals';

// A textbook's edge list names its buildings, as in "A B 4". It is never read as it stands, but a repair numbers it.

const NAMED_PIPE = /^\s*(\p{L}[\p{L}\d_]*)[\s,;–-]+(\p{L}[\p{L}\d_]*)[\s,;:]+(\d+)\s*$/u;
const LONGEST_LIST = 100_000;

interface NamedPipe {
  readonly line: number;
  readonly ends: readonly string[];
  readonly cost: string;
}

/** Empty unless every line with a digit is a named pipe, and some two of them meet. */
function namedPipes(text: string): NamedPipe[] {
  if (text.length > LONGEST_LIST) return [];
  const pipes: NamedPipe[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [, from, to, cost] = NAMED_PIPE.exec(line) ?? [];
    if (cost && !roleOf(line)) pipes.push({ line: index + 1, ends: [from, to], cost });
    else if (/\d/.test(line)) return [];
  }
  const buildings = namesIn(pipes).length;
  return buildings > 2 && buildings < 2 * pipes.length ? pipes : [];
}

const namesIn = (pipes: readonly NamedPipe[]): string[] => [...new Set(pipes.flatMap(({ ends }) => ends))];

export function namedRefusal(text: string): Refusal | null {
  const first = namedPipes(text).at(0);
  if (!first) return null;
  return refuse(first.line, `buildings are numbered from 1, but this one is ${quoted(first.ends[0])}`, REPAIR.number);
}

/** Numbers the buildings in order of appearance. Each pipe keeps its names in a comment. */
export function withNumbers(text: string): string {
  const pipes = namedPipes(text);
  const numbers = new Map(namesIn(pipes).map((name, index) => [name, index + 1]));
  const lines = pipes.map(
    ({ ends, cost }) => `${ends.map((end) => numbers.get(end)).join(' ')} ${cost} # ${ends.join(' ')}`,
  );
  return `${numbers.size} ${pipes.length} 0\n${lines.join('\n')}\n`;
}
