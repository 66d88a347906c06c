import { count } from '../../../city/words';
import type { Choices, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import { type Listing, isNumeral } from './listing';

/** What programs write for infinity: 999, 99999, a million or more as a power of ten, and the largest integers. */
const INFINITY = /^(?:9{3,}|10{6,}|2147483647|1061109567|9223372036854776000)$/;

/** A frequent outlier that may mean "no edge": -1 among positive weights, or 9999 far above the others. */
export function noEdgeCandidate(weights: Float64Array): { value: number; times: number } | null {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let edge = 0; edge < weights.length; edge++) {
    if (weights[edge] < lowest) lowest = weights[edge];
    if (weights[edge] > highest) highest = weights[edge];
  }
  for (const value of [lowest, highest].filter((each) => each === -1 || INFINITY.test(String(each)))) {
    const others = weights.filter((weight) => weight !== value);
    const times = weights.length - others.length;
    const isApart = others.every((weight) => (value < 0 ? weight > 0 : weight * 5 < value));
    if (isApart && others.length > 1 && times > 1 && 5 * times >= weights.length) return { value, times };
  }
  return null;
}

/**
 * A list of all pairs of vertices needs a weight that means "no edge". Applies the user's choice of that weight, or
 * else adds a doubt if some weight looks like one.
 */
export function markNoEdge(listing: Listing, choices: Choices): void {
  const chosen = choices['no-edge'];
  const odd = noEdgeCandidate(Float64Array.from(listing.weights, Number));
  if (!odd && chosen === undefined) return;
  const likely = listing.weights.find((word) => Number(word) === odd?.value);
  const isValid = chosen === undefined || chosen === 'none' || isNumeral(chosen);
  const marks = new Set([likely, isValid ? chosen : undefined].filter((mark) => mark !== undefined));
  marks.delete('none');
  const reason = `${likely} is the weight of ${count(odd?.times ?? 0, 'line')}, and may mean that there is no edge.`;
  const setting: Setting = {
    key: 'no-edge',
    value: isValid ? (chosen ?? 'none') : null,
    options: [{ value: 'none', label: 'Nothing' }, ...[...marks].map((value) => ({ value, label: value }))],
    doubt: likely && chosen === undefined ? { reason, likely } : null,
  };
  listing.settings.push(setting);
  if (!isValid) listing.fault ??= refuse(null, `what means no edge is a number or "none", not ${quoted(chosen)}`);
  else if (chosen !== undefined && chosen !== 'none') listing.noEdge = chosen;
}
