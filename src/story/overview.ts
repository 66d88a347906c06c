import type { Graph } from '../city/city';
import { count, termsOf } from '../city/words';
import { type Merges, WATER } from './merges';
import { ALONE } from './picture';

/** How far a whole city has got, as a few bars. It stands beside a map that can show only a part. */
export interface Overview {
  readonly caption: string;
  readonly bars: readonly {
    readonly name: string;
    readonly value: number;
    readonly unit?: '%';
    readonly of: number;
    readonly hue: number;
  }[];
}

/** Where the buildings are, once some number of pipes have been taken. */
export function districtOverview(graph: Graph, { largest, alone }: Merges, taken: number): Overview {
  const terms = termsOf(graph);
  const [of, most] = [graph.buildings, taken > 0 ? largest[taken] : 0];
  return {
    caption: `${count(of, terms.building)}, in ${count(of - taken, terms.district)}`,
    bars: [
      { name: `in the largest ${terms.district}`, value: most, of, hue: WATER },
      { name: `in smaller ${terms.districts}`, value: of - most - alone[taken], of, hue: WATER + 1 },
      { name: 'still alone', value: alone[taken], of, hue: ALONE },
    ],
  };
}
