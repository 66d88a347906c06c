import { type Graph, NONE, isPlain, pipeCount } from '../../city/city';
import { type Decimal, decimalOf } from '../../city/decimal';
import { buildingNamed, pipeNamed } from '../../city/find';
import { MAX_COST, WEIGHT_DIGITS } from '../../city/limits';
import { buildingName, num, pipeName } from '../../city/words';
import type { Notation } from '../kit/Field';
import { wholeNumber } from '../kit/NumberField';

/** An index that the user counts from 1, and the code from 0. */
export function ordinal(count: number): Notation<number> {
  const { read, rule } = wholeNumber(1, count);
  return {
    read: (text) => (read(text) === null ? null : Number(read(text)) - 1),
    write: (index) => String(index + 1),
    rule,
  };
}

const found = (index: number): number | null => (index === NONE ? null : index);

/** A pipe is typed as its number in the input, or as its two ends, which is how the rest of the page names it. */
export function pipeNotation(graph: Graph): Notation<number> {
  const { read, write } = ordinal(pipeCount(graph));
  return {
    read: (text) => read(text) ?? found(pipeNamed(graph, isPlain(graph) ? text : text.normalize('NFKC'))),
    write: isPlain(graph) ? (pipe) => pipeName(graph, pipe) : write,
    rule: `Use a whole number from 1 to ${num(pipeCount(graph))}, or two ends, such as ${pipeName(graph, 0)}.`,
  };
}

export const buildingNotation = (graph: Graph): Notation<number> =>
  isPlain(graph)
    ? {
        read: (text) => found(buildingNamed(graph, text)),
        write: (building) => buildingName(graph, building),
        rule: `Use a vertex’s name, such as ${buildingName(graph, 0)}.`,
      }
    : ordinal(graph.buildings);

export function costNotation(graph: Graph): Notation<Decimal> {
  const whole = wholeNumber(1, MAX_COST);
  if (!isPlain(graph)) return { read: (text) => whole.read(text)?.toString() ?? null, write: String, rule: whole.rule };
  const read = (text: string): Decimal | null => {
    const weight = decimalOf(text.trim().replace(/^([^.,]*),(?!\d{3}$)/, '$1.'));
    return typeof weight === 'string' ? weight : null;
  };
  return {
    read,
    write: String,
    rule: `Use a number such as 4, −1 or 2.5, with up to ${WEIGHT_DIGITS} digits on each side of the point.`,
  };
}
