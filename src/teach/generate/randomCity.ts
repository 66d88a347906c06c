import { type City, isOld, pipeCount } from '../../city/city';
import { joinedAt } from '../../city/districts';
import { type GeneratedCity, type Recipe, generateCity } from '../../city/generate';
import { below, seededRandom } from '../../city/random';
import { costliestPipe, decide, inTree, kruskal, tieOrder } from '../../solver';

const BUILDINGS_PER_TIE = 8;
const MOST_TRIES = 60;
/** A cap on the pipes generated over all tries, so that a large city gets few tries. */
const MOST_PIPES_TRIED = 100_000;

/**
 * The city for the Random button. Ties seldom affect the tree by chance, so this adds ties that do, and tries several
 * seeds to find a city with a rescue. Puzzles call `generateCity` directly, because links name a puzzle by its seed and
 * its city must never change.
 */
export function randomCity(recipe: Recipe): GeneratedCity {
  if (recipe.ties === 'none' || recipe.ties === 'all') return generateCity(recipe);
  const random = seededRandom(recipe.seed);
  let best = candidate(recipe);
  const mostTries = Math.min(MOST_TRIES, Math.floor(MOST_PIPES_TRIED / pipeCount(best.city)));
  for (let tries = 1; tries < mostTries && !(best.tiesMatter && best.hasRescue); tries++) {
    const next = candidate({ ...recipe, seed: below(random, 2 ** 31) });
    if (next.tiesMatter && (next.hasRescue || !best.tiesMatter)) best = next;
  }
  return { city: best.city, positions: best.positions };
}

interface Candidate extends GeneratedCity {
  /** Whether the tie rule changes the days, and so the tree. */
  readonly tiesMatter: boolean;
  /** Whether some D saves a day. */
  readonly hasRescue: boolean;
}

function candidate(recipe: Recipe): Candidate {
  const generated = generateCity(recipe);
  const city = withRivalsTied(generated.city);
  const { trace, possibleRescue } = decide(city);
  const tiesMatter = kruskal(city, tieOrder(city, 'new-first')).newPipes > trace.newPipes;
  return { ...generated, city, tiesMatter, hasRescue: possibleRescue !== null };
}

/**
 * A pipe outside the tree has a rival: the most expensive tree pipe on its loop. If one of the two is old and the other
 * new, a tie between them decides a day. This lowers the pipes that are closest to such a tie to their rivals' costs.
 */
function withRivalsTied(city: City): City {
  const trace = kruskal(city);
  const nearest = Array.from(trace.order)
    .filter((pipe) => !inTree(trace, pipe))
    .map((pipe) => {
      const rival = trace.order[joinedAt(trace.districts, city.from[pipe], city.to[pipe])];
      return { pipe, rival, gap: city.cost[pipe] - city.cost[rival] };
    })
    .filter(({ pipe, rival }) => isOld(city, pipe) !== isOld(city, rival))
    // An old pipe that tied with the tree's highest cost would enter the tree, leaving nothing to rescue.
    .filter(({ pipe, rival }) => !isOld(city, pipe) || city.cost[rival] < city.cost[costliestPipe(trace)])
    .sort((a, b) => a.gap - b.gap)
    .slice(0, Math.ceil(city.buildings / BUILDINGS_PER_TIE));
  const cost = city.cost.slice();
  for (const { pipe, gap } of nearest) cost[pipe] -= gap;
  return { ...city, cost };
}
