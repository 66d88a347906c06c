import { type City, indices } from '../city';
import { letterName, plainGraphOf } from '../plain';
import { writeEdgeList } from '../writePlain';

/**
 * A generated city as a plain graph's text. The edges are sorted, so that their order does not give away today's plan.
 * With more than 26 vertices, the names are numbers.
 */
export function letteredText({ buildings, from, to, cost }: City): string {
  const names = Array.from(indices(buildings), (building) =>
    buildings <= 26 ? letterName(building) : String(building + 1),
  );
  const [first, second] = [Math.min, Math.max].map((pick) => from.map((end, pipe) => pick(end, to[pipe])));
  const order = indices(cost.length).sort((a, b) => second[a] - second[b] || first[a] - first[b]);
  return writeEdgeList(
    plainGraphOf({
      names,
      from: order.map((pipe) => first[pipe]),
      to: order.map((pipe) => second[pipe]),
      weights: Array.from(order, (pipe) => String(cost[pipe])),
    }),
  );
}
