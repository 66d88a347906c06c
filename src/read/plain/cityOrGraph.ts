import type { FoundCity, Reading } from '../reading';
import { refuse } from '../refuse';
import { HEAD_BYTES } from '../text/decode';
import { quoted } from '../text/lines';
import { anyListingOf } from './anyList';
import type { Chosen } from './chooseForm';
import { CSV, EDGE_LIST } from './edgeList';
import { applyListRepair } from './edgeList/repairs';
import { sampleOf } from './edgeList/sample';
import { mayBeCity } from './listing/cityLike';
import { PLAIN_REPAIR } from './plainRepairs';
import { tidied } from './tidy';

const isPossible = ({ buildings, pipes }: FoundCity): boolean =>
  buildings > 0 && 2 * pipes <= buildings * (buildings - 1);

/**
 * Decides between the contest reader and the plain forms. Returns the contest reader's result if the text begins like N
 * M D and no other form reads it better, and otherwise null.
 */
export function contestOutcome(text: string, contest: Reading, chosen: Chosen | null): Reading | null {
  const fits = chosen?.reading.kind === 'plain';
  if (chosen && (chosen.claim !== 'possible' || (fits && chosen.form !== EDGE_LIST && chosen.form !== CSV)))
    return null;
  if (fits && contest.kind !== 'several') return null;
  const listing = anyListingOf(text);
  if (!listing) return null;
  if (contest.kind === 'several') {
    const isBare = !listing.heading && listing.counts.length === 0;
    return !fits || (isBare && contest.cities.every(isPossible)) ? contest : null;
  }
  if (contest.kind !== 'refused' || chosen || !mayBeCity(listing)) return null;
  const isOffered = applyListRepair(text, PLAIN_REPAIR.asPlain.id, listing) !== text;
  return isOffered ? { ...contest, repairs: [...contest.repairs, PLAIN_REPAIR.asPlain] } : contest;
}

/** A line of two or more numbers and nothing else, as a contest city has. */
const NUMBERS = /^[^\p{L}\d\n]*\d[\d.,]*[^\p{L}\d\n]+\d[^\p{L}\n]*$/mu;

/** Refuses a text that matches no form. The contest reader's refusal is kept only if the text resembles a city. */
export function unknownTextRefusal(text: string, contest: Reading): Reading {
  const head = text.slice(0, HEAD_BYTES);
  const [first] = sampleOf(tidied(head));
  if (contest.kind !== 'refused' || contest.repairs.length > 0 || !first) return contest;
  if (NUMBERS.test(head) || !/\p{L}/u.test(first.text) || !contest.isAboutFirstLine) return contest;
  const forms = 'edges such as "A B 4", a distance table, points, a graph file or a contest input';
  return refuse(first.line, `${quoted(first.text)} does not begin a graph in any known form; give ${forms}`);
}
