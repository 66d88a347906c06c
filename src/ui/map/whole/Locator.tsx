import { type ReactNode, useMemo, useRef } from 'react';
import type { Graph } from '../../../city/city';
import { termsOf } from '../../../city/words';
import type { WholeLayout } from '../../../layout/whole';
import { useSize } from '../../kit/useSize';
import { Markers } from './Markers';
import { wholeCamera } from './painter';
import { WholeCanvas } from './WholeCanvas';
import './Locator.css';

interface Props {
  readonly city: Graph;
  /** Null until the worker has computed it. */
  readonly layout: WholeLayout | null;
  readonly here: number;
  readonly caption: string;
}

/** A small map of the whole city, with a ring at the place that the close-up shows. */
export function Locator({ city, layout, here, caption }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const camera = useMemo(() => layout && wholeCamera(layout, { left: 0, top: 0, ...size }), [layout, size]);
  return (
    <div className="locator" role="group" aria-label={`Overview of the whole ${termsOf(city).city}`}>
      <div ref={frame} className="locator-map">
        {layout && camera && (
          <>
            <WholeCanvas city={city} layout={layout} camera={camera} size={size} />
            <Markers city={city} layout={layout} camera={camera} here={here} scale={0.6} />
          </>
        )}
      </div>
      <p className="note">{caption}</p>
    </div>
  );
}
