import type { Choices, PlainReading, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shownEdge } from '../../text/lines';
import { countsIn } from '../countsAndAnswer';
import type { Attempt, Form } from '../form';
import { type Listing, addEdge, emptyListing, isDigits, isNumeral } from '../listing/listing';
import { withoutOutput } from '../literal/output';
import { type Order, PAIR_ORDERS, weightPlace } from '../literal/weightPlace';
import { tidied } from '../tidy';
import { addLoneVertices, readFromBothEnds } from './bothEnds';
import { claimOf, isUnweighted } from './claim';
import { type List, type Lists, isWeighted, listsIn } from './rows';

const NAME = 'a list of neighbours';
/** A longer text is read only if this much of its start is a list of neighbours. */
const HEAD = 20_000;

function listingOf({ lists, vertices, others }: Lists, order: Order): Listing {
  const listing = emptyListing(order === PAIR_ORDERS[0] ? NAME : `${NAME}, in the order ${order.label}`, ' ');
  for (const { owner, pairs, line } of lists) {
    for (const pair of pairs) {
      const neighbour = (pair[order.to - 1] ?? pair[0]).text;
      const weight = pair.length === 2 ? pair[order.weight - 1].text : null;
      if (weight !== null && isNumeral(weight)) addEdge(listing, owner, neighbour, weight, line);
      else if (weight !== null) listing.fault ??= refuse(line, `${quoted(weight)} is not a weight`);
      else listing.fault ??= refuse(line, `${shownEdge(owner, neighbour)} has no weight`);
    }
  }
  addLoneVertices(listing, [...lists.map(({ owner, line }) => ({ text: owner, line })), ...vertices]);

  const names = new Set(others.length > 0 ? [...listing.from, ...listing.to] : []);
  for (const { line, text } of others) {
    const counts = line < lists[0].line ? countsIn(text, line) : null;
    const isInside = line > lists[0].line && line < lists[lists.length - 1].line;
    const isData = /\d/.test(text) && (isInside || names.has(text.trim().split(/[\s:,-]/, 1)[0]));
    if (counts) listing.counts.push(...counts);
    else if (isData)
      listing.fault ??= refuse(line, `${quoted(text)} is not a vertex and its neighbours, as the other lines are`);
    else listing.strays.push({ line, text, cells: [] });
  }
  return listing;
}

/** In "1 2,4 4,7", each comma may be a decimal mark. */
function commaSetting(lists: readonly List[], choices: Choices): Setting[] {
  const isBare = lists.every(({ text }) => /^\d+(?:\s+\d+,\d+)*\s*$/.test(text));
  const example = lists.find(({ pairs }) => pairs.length > 0)?.pairs[0].map(({ text }) => text);
  if (!isBare || !example?.every(isDigits)) return [];
  const options = [
    { value: 'point', label: 'A comma parts a neighbour from its weight' },
    { value: 'comma', label: 'A comma is a decimal mark' },
  ];
  const reason = `${quoted(example.join())} may be a neighbour and its weight, or a decimal.`;
  const isChosen = choices.decimal !== undefined || choices.form !== undefined;
  return [{ key: 'decimal', value: 'point', options, doubt: isChosen ? null : { reason, likely: 'point' } }];
}

function readLists(found: Lists, output: Partial<Listing>, choices: Choices): PlainReading | Refusal {
  const { lists } = found;
  if (choices.form === undefined && isUnweighted(lists)) {
    return refuse(lists[0].line, 'these neighbours have no weights; give each one, as in "A: B 4, C 7"');
  }
  const rows = lists.flatMap(({ owner, pairs }) => pairs.filter(isWeighted).map((pair) => [{ text: owner }, ...pair]));
  const placed = weightPlace(rows, PAIR_ORDERS, choices.weight);
  if ('cause' in placed) return placed;
  const commas = commaSetting(lists, choices);
  const reading = readFromBothEnds({ ...listingOf(found, placed.order), ...output }, choices);
  const inherited = commas.length > 0 ? commas : (reading.settings ?? []);
  return { ...reading, settings: [placed.setting, ...inherited] };
}

function attemptAt(original: string, choices: Choices): Attempt | null {
  const isChosen = choices.form === NEIGHBOURS.id;
  if (original.length > HEAD && !isChosen) {
    const head = tidied(original.slice(0, HEAD));
    if (!claimOf(listsIn(head.slice(0, head.lastIndexOf('\n') + 1)))) return null;
  }
  const whole = tidied(original);
  const { text, ...output } = withoutOutput(whole, whole.search(/\d/));
  const found = listsIn(text);
  const claim = claimOf(found) ?? (isChosen && found.lists.length > 0 ? 'possible' : null);
  if (!claim || (choices.decimal === 'comma' && commaSetting(found.lists, choices).length > 0)) return null;
  return { claim, reading: readLists(found, output, choices) };
}

export const NEIGHBOURS: Form = { id: 'neighbours', name: NAME, read: attemptAt };
