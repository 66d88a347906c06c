import type { ReactNode } from 'react';
import type { Graph } from '../../../city/city';
import { buildingName } from '../../../city/words';

/** A pipe's name, which can wrap after its dash. */
export const PipeEnds = ({ city, pipe }: { readonly city: Graph; readonly pipe: number }): ReactNode => (
  <span className="working-ends" translate="no">
    <span>{buildingName(city, city.from[pipe])}–</span>
    <span>{buildingName(city, city.to[pipe])}</span>
  </span>
);
