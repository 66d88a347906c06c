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
  /** Null while it is being worked out. */
  readonly layout: WholeLayout | null;
  readonly here: number;
  readonly caption: string;
}

/** The whole city in small, beside a close-up, with a ring where that lies. */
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
