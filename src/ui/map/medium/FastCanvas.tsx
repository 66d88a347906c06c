import { type ReactNode, useMemo } from 'react';
import type { Positions } from '../../../city/positions';
import { layOutWhole } from '../../../layout/whole';
import { inTree } from '../../../solver';
import type { Run } from '../../../story/run';
import { useCamera } from '../camera';
import { Stretched } from '../Stretched';
import { WholeCanvas } from '../whole/WholeCanvas';

/**
 * In fast play a medium city uses the large city's painter, which keeps up with every frame and shows districts
 * clearly.
 */
export function FastCanvas({ run, positions }: { readonly run: Run; readonly positions: Positions }): ReactNode {
  const { city, adjacency, trace } = run;
  const settled = useCamera((state) => state.settled);
  const size = useCamera((state) => state.size);
  const layout = useMemo(
    () => layOutWhole({ city, adjacency, positions, isInTree: (pipe) => inTree(trace, pipe) }),
    [city, adjacency, trace, positions],
  );
  return (
    <Stretched>
      <WholeCanvas city={city} layout={layout} camera={settled} size={size} />
    </Stretched>
  );
}
