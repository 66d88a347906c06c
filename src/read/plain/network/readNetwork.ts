import { pipeCount } from '../../../city/city';
import { list } from '../../../city/words';
import { withSettings } from '../../choices';
import type { Choices, PlainReading, Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shown, shownEdge } from '../../text/lines';
import { readListing } from '../listing';
import { addEdge, emptyListing } from '../listing/listing';
import { directedRefusal } from '../plainRepairs';
import { scaledPositions } from '../scalePositions';
import { cleaned } from '../tidy';
import type { Network } from './network';
import { type Conventions, type Weight, chooseWeight } from './weightAttribute';

export interface Language extends Conventions {
  /** Completes "Read as …". */
  readonly name: string;
  /** Whether files of this language often list an undirected edge from both its ends. */
  readonly listsBothWays?: boolean;
}

const asName = (text: string): string => cleaned(text).replace(/\s*[\n\t]\s*|\p{Zs}/gu, ' ');

/** Each vertex's name, by id: its label if all the labels differ, or else its id. */
function namesOf({ vertices }: Network): Map<string, string> {
  const labels = Array.from(vertices, ([id, { label }]) => asName(label?.trim() ? label : id));
  const areDistinct = new Set(labels.map((label) => label.normalize('NFC'))).size === labels.length;
  const names = new Map<string, string>();
  for (const id of vertices.keys()) names.set(id, areDistinct ? labels[names.size] : asName(id));
  return names;
}

/** Completes "a–b …", for an edge without a weight. */
function lackOf({ attribute, setting }: Weight, network: Network, edge: number): string {
  if (attribute?.name === 'weight') return 'has no weight';
  if (attribute) return `has no weight, because it has no ${quoted(attribute.name)}`;
  const held = [...network.attributes].flatMap(([name, values]) =>
    values[edge] ? [`${shown(name, 20)} ${quoted(values[edge])}`] : [],
  );
  const verdict = setting.doubt ? 'has no attribute that is named as a weight' : 'has no weight';
  return held.length > 0 ? `${verdict}, only ${list(held.slice(0, 2), held.length)}` : verdict;
}

function graphOf(network: Network, weight: Weight, language: Language, choices: Choices): PlainReading | Refusal {
  const { vertices, edges, directedAt } = network;
  const names = namesOf(network);
  const nameOf = (id: string): string => names.get(id) ?? id;
  const listing = {
    ...emptyListing(language.name, ' '),
    keepsReverseEdges: directedAt === null && !language.listsBothWays,
  };
  for (const [id, { line }] of vertices) listing.declared.push({ name: nameOf(id), line, edgesAbove: 0 });
  for (const [edge, { from, to, line }] of edges.entries()) {
    const value = weight.attribute?.values[edge];
    if (!value) return refuse(line, `${shownEdge(nameOf(from), nameOf(to))} ${lackOf(weight, network, edge)}`);
    addEdge(listing, nameOf(from), nameOf(to), value, line);
  }
  // A label is written for people, who may group thousands. In any other value, a point is the decimal point.
  const isSettled = !/label/i.test(weight.attribute?.name ?? '') && !listing.weights.some((word) => word.includes(','));
  const reading = readListing(listing, isSettled ? { decimal: 'point', ...choices } : choices);
  if (reading.kind === 'refused') return reading;
  // If a directed graph lists every edge both ways, `readListing` has merged the pairs and it counts as undirected.
  if (directedAt !== null && edges.length > 0 && pipeCount(reading.graph) === edges.length) {
    return directedRefusal(directedAt);
  }
  const points = Array.from(vertices.values()).flatMap(({ point }) => point ?? []);
  const arePlaced = points.length === vertices.size && points.length === reading.graph.buildings;
  const [form, ...notices] = reading.notices;
  const source = weight.attribute ? ` The weight is ${quoted(weight.attribute.name)}.` : '';
  return {
    ...reading,
    settings: isSettled && !choices.decimal ? [] : reading.settings,
    notices: [form + source, ...notices],
    positions: arePlaced ? scaledPositions(reading.graph, points) : null,
  };
}

export function readNetwork(network: Network, language: Language, choices: Choices): PlainReading | Refusal {
  if (network.vertices.size === 0) return refuse(null, `this ${language.name} graph has no vertices`);
  const weight = chooseWeight(network, choices.weight, language);
  if ('cause' in weight) return weight;
  const reading = graphOf(network, weight, language, choices);
  return weight.setting.options.length > 0 ? withSettings(reading, [weight.setting]) : reading;
}
