import { type MouseEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Graph } from '../../../city/city';
import { termsOf } from '../../../city/words';
import type { Camera } from '../../../layout/camera';
import { type WholeLayout, buildingAt } from '../../../layout/whole';
import { goToBuilding } from '../../../store/playback';
import { useSize } from '../../kit/useSize';
import { fitMap, isAtHome, setCamera, setHome, useCamera } from '../camera';
import { mapPoint } from '../items';
import { attachPanZoom } from '../panZoom';
import { Stretched } from '../Stretched';
import { Markers } from './Markers';
import { wholeCamera } from './painter';
import { WholeCanvas } from './WholeCanvas';

interface Props {
  readonly city: Graph;
  readonly layout: WholeLayout;
  /** The building to ring, or NONE. */
  readonly here: number;
  readonly caption: string;
}

const MARGIN = 10;
const CAPTION_HEIGHT = 22;
/** A double click zooms, so a single click waits this long in case a second follows. */
const DOUBLE_CLICK_MS = 250;

/** The camera to restore on coming back from the close-up; null if the user had not moved it. */
const leftAt = new WeakMap<WholeLayout, Camera | null>();

/** All of a large city, to pan and zoom. A press goes to the step that joins the building there. */
export function WholeMap({ city, layout, here, caption }: Props): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  const size = useSize(surface);
  const { camera, settled } = useCamera();
  const [framed, setFramed] = useState<WholeLayout | null>(null);
  const isMeasured = size.width > 0;
  useLayoutEffect(() => (surface.current ? attachPanZoom(surface.current) : undefined), []);
  useLayoutEffect(() => {
    const box = { left: MARGIN, top: 0, width: size.width - 2 * MARGIN, height: size.height - CAPTION_HEIGHT };
    setHome(wholeCamera(layout, box), size);
  }, [layout, size]);
  useLayoutEffect(() => {
    if (!isMeasured) return undefined;
    fitMap();
    setCamera(leftAt.get(layout) ?? useCamera.getState().camera);
    return () => void leftAt.set(layout, isAtHome() ? null : useCamera.getState().camera);
  }, [layout, isMeasured]);
  const home = useCamera((state) => state.size === size && isMeasured);
  if (home && framed !== layout) setFramed(layout);

  const waiting = useRef<ReturnType<typeof setTimeout>>(undefined);
  function press(event: MouseEvent): void {
    clearTimeout(waiting.current);
    const building = buildingAt(layout, mapPoint(event), MARGIN / camera.k);
    if (event.detail < 2 && building !== null) waiting.current = setTimeout(goToBuilding, DOUBLE_CLICK_MS, building);
  }
  return (
    <div ref={surface} className="map-surface whole-map" tabIndex={-1} onClick={press}>
      <div role="img" aria-label={`The whole ${termsOf(city).city}`}>
        {framed === layout && (
          <>
            <Stretched>
              <WholeCanvas city={city} layout={layout} camera={settled} size={size} />
            </Stretched>
            <Markers city={city} layout={layout} camera={camera} here={here} scale={1} />
          </>
        )}
      </div>
      <p className="map-caption note">{caption}</p>
    </div>
  );
}
