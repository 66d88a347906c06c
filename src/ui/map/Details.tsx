import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import { type Adjacency, pipesAt } from '../../city/adjacency';
import { pipeCount } from '../../city/city';
import type { Point } from '../../city/positions';
import { sizeClassOf } from '../../city/size';
import { count, termsOf } from '../../city/words';
import { describeBuilding, describePipe } from '../../story/details';
import type { MapItem, Picture } from '../../story/picture';
import { useCamera } from './camera';
import { buildingNear, itemAt, screenPoint } from './items';
import './Details.css';

interface Props {
  readonly surface: RefObject<HTMLElement | null>;
  readonly picture: Picture;
  readonly adjacency: Adjacency;
}

const HOVER_PIXELS = 7;
/** In pixels, between the pointer and the tooltip. */
const GAP = 20;

function isNear(element: Element | null, { clientX: x, clientY: y }: PointerEvent): boolean {
  const box = element?.getBoundingClientRect();
  return box !== undefined && x >= box.left && x <= box.right && y >= box.top - GAP && y <= box.bottom + GAP;
}

/** A tooltip for the building or pipe that is under the pointer or has the focus. */
export function Details({ surface, picture, adjacency }: Props): ReactNode {
  const [shown, setShown] = useState<(MapItem & Point) | null>(null);
  const tip = useRef<HTMLDivElement>(null);
  const { city } = picture;
  const isMedium = sizeClassOf(city) === 'medium';
  useEffect(() => {
    const element = surface.current;
    const listening = new AbortController();
    const hide = (): void => setShown(null);
    const hover = (event: PointerEvent): void => {
      const part = itemAt(event.target) ?? (isMedium ? buildingNear(event, HOVER_PIXELS) : null);
      if (event.buttons !== 0 || (!part && !isNear(tip.current, event))) return hide();
      // The tooltip stays put, and stays open when the pointer moves onto it, for users of a screen magnifier.
      if (part)
        setShown((now) =>
          now?.kind === part.kind && now.index === part.index ? now : { ...part, ...screenPoint(event) },
        );
    };
    const focus = ({ target }: FocusEvent): void => {
      const part = itemAt(target);
      const { left, top, width } = (target as Element).getBoundingClientRect();
      // A tap that picks a pipe also focuses it, and a tooltip would then hide the map.
      const isWanted = (target as Element).matches(':focus-visible, [role=img]');
      setShown(part && isWanted ? { ...part, ...screenPoint({ clientX: left + width / 2, clientY: top + 10 }) } : null);
    };
    element?.addEventListener('pointermove', hover, listening);
    element?.addEventListener('mouseleave', hide, listening);
    element?.addEventListener('focusin', focus, listening);
    element?.addEventListener('focusout', hide, listening);
    addEventListener('keydown', ({ key }) => key === 'Escape' && hide(), listening);
    listening.signal.onabort = useCamera.subscribe(({ camera }, before) => camera !== before.camera && hide());
    return () => listening.abort();
  }, [surface, isMedium]);

  if (!shown || shown.index >= (shown.kind === 'pipe' ? pipeCount(city) : city.buildings)) return null;
  const { kind, index, x, y } = shown;
  const text =
    kind === 'pipe'
      ? `${describePipe(picture, index)} · number ${index + 1} in the input`
      : `${describeBuilding(picture, index)} · ${count(pipesAt(adjacency, index).length, termsOf(city).pipe)}`;
  return (
    <div
      ref={tip}
      className="details"
      role="tooltip"
      style={{
        left: `clamp(7.75rem, ${x}px, 100% - 7.75rem)`,
        ...(y < 90 ? { top: y + GAP } : { bottom: `calc(100% - ${y - GAP}px)` }),
      }}
    >
      {text}
    </div>
  );
}
