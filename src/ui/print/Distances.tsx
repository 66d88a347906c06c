import type { ReactNode } from 'react';
import type { Frame } from '../../story/chapter';
import { Working } from '../timeline/working/Working';
import { ShrinkToFit } from './ShrinkToFit';

/** The distance table across a sheet. `height` is in millimetres. */
export const Distances = ({ frame, height }: { readonly frame: Frame; readonly height: number }): ReactNode => (
  <div style={{ height: `${height}mm` }}>
    <ShrinkToFit className="distances">
      <Working frame={frame} />
    </ShrinkToFit>
  </div>
);
