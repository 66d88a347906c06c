import { choicesIn, isFinal, withBlankChoices, withChoices } from '../choices';
import { readCity } from '../contest/read';
import { applyRepair } from '../contest/repairs';
import type { Choices, Input, PlainReading, Reading, Refusal } from '../reading';
import { HEAD_BYTES, binaryRefusal, sizeRefusal, unicodeOf } from '../text/decode';
import { bytesOf, textOf } from '../text/lines';
import { chooseForm, unknownForm } from './chooseForm';
import { contestOutcome, unknownTextRefusal } from './cityOrGraph';
import { readLegacy } from './encoding';
import { FORMS } from './forms';
import { PLAIN_REPAIR } from './plainRepairs';

/** The longest chain of repairs that is followed to its end. */
const MOST_REPAIRS = 4;
/** Trying a repair means reading the text again, so a longer text is offered its repairs untried. */
const LONGEST_TRIED = 200_000;

/** Reads a text that `readCity` read as `contest`. The repairs of a refusal have not been tested yet. */
async function readText(text: string, contest: Reading, given: Choices = {}): Promise<Reading | PlainReading> {
  if (isFinal(contest, given)) return contest;
  const choices = { ...choicesIn(text), ...given };
  const chosen = await chooseForm(withBlankChoices(text), choices);
  if (choices.form !== undefined) return chosen?.reading ?? unknownForm(choices.form);
  return contestOutcome(text, contest, chosen) ?? chosen?.reading ?? unknownTextRefusal(text, contest);
}

function repaired(text: string, id: string, contest: Reading): string {
  if (contest.kind === 'refused' && contest.repairs.some((repair) => repair.id === id)) return applyRepair(text, id);
  const bare = withChoices(text, {});
  for (const form of FORMS) {
    const next = form.repair?.(bare, id) ?? bare;
    if (next !== bare) return withChoices(next, choicesIn(text));
  }
  return text;
}

/** Whether a repair, followed by further repairs if need be, makes the text readable. */
async function endsInGraph(text: string, id: string, contest: Reading, repairsLeft: number): Promise<boolean> {
  const next = repaired(text, id, contest);
  if (next === text) return false;
  const nextContest = readCity(next);
  const reading = await readText(next, nextContest);
  if (reading.kind !== 'refused') return id !== PLAIN_REPAIR.asPlain.id || reading.kind === 'plain';
  for (const repair of repairsLeft > 1 ? reading.repairs : []) {
    if (await endsInGraph(next, repair.id, nextContest, repairsLeft - 1)) return true;
  }
  return false;
}

/** Keeps only the repairs that make the text readable. */
async function withTriedRepairs(text: string, refusal: Refusal, contest: Reading): Promise<Refusal> {
  if (text.length > LONGEST_TRIED) return refusal;
  const helps = await Promise.all(refusal.repairs.map(({ id }) => endsInGraph(text, id, contest, MOST_REPAIRS)));
  return { ...refusal, repairs: refusal.repairs.filter((_, i) => helps[i]) };
}

function unreadable(input: Input): Refusal | null {
  return sizeRefusal(input.length) ?? binaryRefusal(bytesOf(input.slice(0, HEAD_BYTES)));
}

/**
 * Gives a plain graph, or the reason why there is none, for input that `readCity` read as `contest`. It never throws.
 * The `choices` come before those that the text holds.
 */
export async function readGraph(
  input: Input,
  contest: Reading,
  choices: Choices = {},
): Promise<Reading | PlainReading> {
  if (unreadable(input)) return contest;
  async function read(text: string): Promise<Reading | PlainReading> {
    const reading = await readText(text, contest, choices);
    return reading.kind === 'refused' ? withTriedRepairs(text, reading, contest) : reading;
  }
  if (typeof input === 'string') return read(input);
  const text = unicodeOf(input);
  return text === null ? readLegacy(input, choices.encoding, read) : read(text);
}

/** The text after a repair that its refusal offers, of whatever kind. Any other repair changes nothing. */
export async function applyGraphRepair(input: Input, id: string): Promise<string> {
  const text = textOf(input);
  const contest = readCity(input);
  const reading = unreadable(input) ?? (await readText(text, contest));
  const offers = [reading, contest].flatMap((each) => (each.kind === 'refused' ? each.repairs : []));
  return offers.some((repair) => repair.id === id) ? repaired(text, id, contest) : text;
}
