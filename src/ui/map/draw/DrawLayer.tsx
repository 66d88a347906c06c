import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { type City, NONE, pipeBetween } from '../../../city/city';
import { changePipe } from '../../../city/edit';
import { MAX_COST } from '../../../city/limits';
import type { Point } from '../../../city/positions';
import { pipeName } from '../../../city/words';
import { toScreen } from '../../../layout/camera';
import { between } from '../../../layout/geometry';
import type { Sketch } from '../../../layout/sketch';
import { edit } from '../../../store/drawing';
import { toast } from '../../../store/notices';
import { select } from '../../../store/place';
import { type Selected, useApp } from '../../../store/state';
import { abandon, endGesture } from '../../../store/work';
import { NumberField } from '../../kit/NumberField';
import { useCamera } from '../camera';
import { useLoosePipe } from '../gestures';
import { elementOf } from '../items';
import { Stroke } from '../shapes/marks';

interface Props {
  readonly city: City;
  readonly sketch: Sketch;
  /** Takes a point of the sketch to pixels. */
  readonly project: (point: Point) => Point;
}

/** What drawing adds over the map: the pipe being dragged, a ring on the chosen building, a field on the chosen pipe. */
export function DrawLayer({ city, sketch, project }: Props): ReactNode {
  const selection = useApp(({ place }) => place.selection);
  const loose = useLoosePipe((state) => state.pipe);
  const camera = useCamera((state) => state.camera);
  const at = (building: number): Point => project(sketch.at(building));
  const pipe = selection?.kind === 'pipe' ? pipeBetween(city, ...selection.ends) : NONE;
  const ringed = selection?.kind === 'building' && selection.building < city.buildings ? at(selection.building) : null;
  return (
    <>
      <svg className="draw-layer" aria-hidden>
        {loose && <Stroke from={at(loose.from)} to={toScreen(camera, loose.to)} strokeDasharray="1 8" />}
        {ringed && <circle cx={ringed.x} cy={ringed.y} r={27} />}
      </svg>
      {selection?.kind === 'pipe' && pipe !== NONE && (
        <CostField
          key={selection.ends.join()}
          city={city}
          pipe={pipe}
          selection={selection}
          place={project(sketch.labels[pipe] ?? between(sketch.at(city.from[pipe]), sketch.at(city.to[pipe]), 0.5))}
        />
      )}
    </>
  );
}

interface CostProps {
  readonly city: City;
  readonly pipe: number;
  readonly selection: Extract<Selected, { kind: 'pipe' }>;
  readonly place: Point;
}

function CostField({ city, pipe, selection, place }: CostProps): ReactNode {
  const ref = useRef<HTMLInputElement>(null);
  const { ends, editing } = selection;
  const gesture = `cost ${ends}`;
  useLayoutEffect(() => {
    if (editing) ref.current?.focus({ preventScroll: true });
  }, [selection, editing]);
  return (
    <NumberField
      ref={ref}
      className="cost-field"
      style={{ left: place.x, top: place.y, width: `${Math.max(3, String(city.cost[pipe]).length) + 3}ch` }}
      aria-label={`Cost of pipe ${pipeName(city, pipe)}`}
      enterKeyHint="done"
      value={city.cost[pipe]}
      min={1}
      max={MAX_COST}
      onValue={(cost) => edit(changePipe(ends, { cost }), gesture)}
      revert={() => abandon(gesture)}
      onRefusal={toast}
      onBlur={endGesture}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        event.preventDefault();
        if (event.key === 'Escape') abandon(gesture);
        elementOf({ kind: 'building', index: ends[1] })?.focus({ preventScroll: true });
        select(null);
      }}
    />
  );
}
