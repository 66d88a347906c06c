import { applyRepair } from '../contest/repairs';
import { readCity } from '../contest/read';
import type { FoundCity, Input, PlainReading, Reading, Refusal } from '../reading';
import { HEAD_BYTES, binaryRefusal, sizeRefusal } from '../text/decode';
import { textOf } from '../text/lines';
import { widthRefusal } from './checkWidth';
import { mayBeCity } from './cityLike';
import { readMarked, withoutDirections } from './formats';
import { readTable } from './formats/table';
import { listingOf, readListing } from './list';
import { readLongList } from './longList';
import { LIST_REPAIR } from './offers';
import { applyListRepair } from './repairs';

/** The longest chain of repairs that is followed to its end. */
const MOST_REPAIRS = 4;
/** Trying a repair means reading the text again, so a longer text is offered its repairs untried. */
const LONGEST_TRIED = 200_000;

const isPossible = ({ buildings, pipes }: FoundCity): boolean =>
  buildings > 0 && 2 * pipes <= buildings * (buildings - 1);

/** Reads a text that is not a contest city. Its repairs are not yet known to help. */
async function readOther(text: string, contest: Reading): Promise<Reading | PlainReading> {
  if (contest.kind === 'city' || contest.kind === 'unfinished') return contest;
  const marked = (await readMarked(text)) ?? readLongList(text);
  if (marked) return marked;
  const listing = listingOf(text);
  const table = listing?.heading?.isOwn ? null : readTable(text);
  if (table?.kind === 'plain' || !listing) return table ?? widthRefusal(text) ?? contest;
  if (contest.kind === 'several' && contest.cities.every(isPossible) && !listing.heading && listing.counts.length === 0)
    return contest;
  if (mayBeCity(listing)) {
    if (contest.kind !== 'refused') return contest;
    const isOffered = applyListRepair(text, LIST_REPAIR.asPlain.id, listing) !== text;
    return table ?? (isOffered ? { ...contest, repairs: [...contest.repairs, LIST_REPAIR.asPlain] } : contest);
  }
  const list = readListing(listing);
  return list.kind === 'plain' ? list : (table ?? (contest.kind === 'several' ? contest : list));
}

function repaired(text: string, id: string, contest: Reading): string {
  if (contest.kind === 'refused' && contest.repairs.some((repair) => repair.id === id)) return applyRepair(text, id);
  if (id === LIST_REPAIR.undirected.id) return withoutDirections(text);
  return applyListRepair(text, id, listingOf(text)) ?? text;
}

async function endsInGraph(text: string, id: string, contest: Reading, repairsLeft: number): Promise<boolean> {
  const next = repaired(text, id, contest);
  if (next === text) return false;
  const nextContest = readCity(next);
  const reading = await readOther(next, nextContest);
  if (reading.kind !== 'refused') return id !== LIST_REPAIR.asPlain.id || reading.kind === 'plain';
  for (const repair of repairsLeft > 1 ? reading.repairs : []) {
    if (await endsInGraph(next, repair.id, nextContest, repairsLeft - 1)) return true;
  }
  return false;
}

async function withTriedRepairs(text: string, refusal: Refusal, contest: Reading): Promise<Refusal> {
  if (text.length > LONGEST_TRIED) return refusal;
  const helps = await Promise.all(refusal.repairs.map(({ id }) => endsInGraph(text, id, contest, MOST_REPAIRS)));
  return { ...refusal, repairs: refusal.repairs.filter((_, i) => helps[i]) };
}

function unreadable(input: Input): Refusal | null {
  const head = input.slice(0, HEAD_BYTES);
  return sizeRefusal(input.length) ?? binaryRefusal(typeof head === 'string' ? new TextEncoder().encode(head) : head);
}

/** Gives a plain graph, or the reason why there is none, for input that `readCity` read as `contest`. It never throws. */
export async function readGraph(input: Input, contest: Reading): Promise<Reading | PlainReading> {
  if (unreadable(input)) return contest;
  const text = textOf(input);
  const reading = await readOther(text, contest);
  return reading.kind === 'refused' ? withTriedRepairs(text, reading, contest) : reading;
}

/** The text after a repair that its refusal offers, of whatever kind. Any other repair changes nothing. */
export async function applyGraphRepair(input: Input, id: string): Promise<string> {
  const text = textOf(input);
  const contest = readCity(input);
  const reading = unreadable(input) ?? (await readOther(text, contest));
  const offers = [reading, contest].flatMap((each) => (each.kind === 'refused' ? each.repairs : []));
  return offers.some((repair) => repair.id === id) ? repaired(text, id, contest) : text;
}
