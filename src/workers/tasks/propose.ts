import { indices, pipeCount } from '../../city/city';
import { type Source, inputOf } from '../../city/source';
import { buildingName, costText } from '../../city/words';
import { type Choices, type Input, type PlainReading, type Reading, type Setting, readAny } from '../../read';
import { choicesIn, doubtsOf, settingsOf, withBlankChoices } from '../../read/choices';
import { isUnicode } from '../../read/text/decode';
import { shown, textOf } from '../../read/text/lines';
import { DEFAULT_METHOD, kruskal, takenBy } from '../../solver';

export type Preview =
  | {
      readonly kind: 'graph';
      readonly vertices: number;
      readonly edges: number;
      readonly components: number;
      readonly firstEdges: readonly (readonly [from: string, to: string, weight: string])[];
    }
  | { readonly kind: 'refused'; readonly line: number | null; readonly cause: string };

/** A way to read a text that leaves nothing in doubt. */
export interface Proposal {
  /** The choices that were given, plus the likely answer to each question. */
  readonly choices: Choices;
  /** The settings that were in doubt. */
  readonly questions: readonly Setting[];
  readonly settings: readonly Setting[];
  readonly preview: Preview;
}

const EDGES_SHOWN = 5;
const WIDEST_CELL = 40;

function previewOf(reading: Reading | PlainReading): Preview {
  if (reading.kind === 'refused') return reading;
  if (reading.kind === 'several') return { kind: 'refused', line: null, cause: 'this text holds several cities' };
  const graph = reading.kind === 'plain' ? reading.graph : reading.city;
  const edges = pipeCount(graph);
  const nameOf = (vertex: number): string => shown(buildingName(graph, vertex), WIDEST_CELL);
  return {
    kind: 'graph',
    vertices: graph.buildings,
    edges,
    components: graph.buildings - takenBy(graph, kruskal(graph), DEFAULT_METHOD).length,
    firstEdges: Array.from(indices(Math.min(edges, EDGES_SHOWN)), (edge) => [
      nameOf(graph.from[edge]),
      nameOf(graph.to[edge]),
      costText(graph, edge),
    ]),
  };
}

/**
 * Separates a text from the choices written in it. Bytes that are not Unicode stay undecoded, since their encoding is
 * one of the choices.
 */
function splitOffChoices(input: Input): { body: Input; own: Choices } {
  if (typeof input !== 'string' && !isUnicode(input)) return { body: input, own: {} };
  const text = textOf(input);
  return { body: withBlankChoices(text), own: choicesIn(text) };
}

/**
 * Reads a text with the given choices instead of those written in it. Doubts are settled one at a time, because each
 * answer may change the remaining doubts.
 */
export async function propose(request: { source: Source; choices: Choices | null }): Promise<Proposal> {
  const { body, own } = splitOffChoices(await inputOf(request.source));
  const questions: Setting[] = [];
  let choices = request.choices ?? own;
  let reading = await readAny(body, choices);
  for (;;) {
    const question = doubtsOf(reading).find(({ key }) => !(key in choices));
    if (!question?.doubt) return { choices, questions, settings: settingsOf(reading), preview: previewOf(reading) };
    questions.push(question);
    choices = { ...choices, [question.key]: question.doubt.likely };
    const isAlreadyReadSo = reading.kind === 'plain' && question.value === question.doubt.likely;
    if (!isAlreadyReadSo) reading = await readAny(body, choices);
  }
}
