import type { FoundCity, Reading } from '../reading';
import { anyListingOf } from './anyList';
import { CSV, EDGE_LIST } from './edgeList';
import { mayBeCity } from './edgeList/cityLike';
import { applyListRepair } from './edgeList/repairs';
import type { Chosen } from './choose';
import { LIST_REPAIR } from './offers';

const isPossible = ({ buildings, pipes }: FoundCity): boolean =>
  buildings > 0 && 2 * pipes <= buildings * (buildings - 1);

/**
 * The contest reader's word on a text that begins like N M D, unless another form is sure of it or fits it. Null if the
 * text is no concern of the contest reader's.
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
  const isOffered = applyListRepair(text, LIST_REPAIR.asPlain.id, listing) !== text;
  return isOffered ? { ...contest, repairs: [...contest.repairs, LIST_REPAIR.asPlain] } : contest;
}
