import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { type Graph, NONE, isPlain, pipeBetween } from '../../../city/city';
import { weightOf } from '../../../city/plain';
import type { Point } from '../../../city/positions';
import { capital, pipeName, termsOf } from '../../../city/words';
import { toScreen } from '../../../layout/camera';
import { bodyOf } from '../../../layout/names';
import { type PlacedScene, middleOf } from '../../../layout/placedScene';
import { draw } from '../../../store/drawing';
import { toast } from '../../../store/notices';
import { select } from '../../../store/place';
import { type Selected, useApp } from '../../../store/state';
import { abandon, endGesture } from '../../../store/work';
import { Field } from '../../kit/Field';
import { useCamera } from '../camera';
import { useLoosePipe } from '../gestures';
import { elementOf } from '../items';
import { costNotation } from '../notations';
import { Shapes } from '../render/Shapes';
import { line, pill, placed, present } from '../shapes/shape';
import './draw.css';

interface Props {
  readonly city: Graph;
  readonly scene: PlacedScene;
  /** Converts a point of the scene to pixels. */
  readonly project: (point: Point) => Point;
}

/**
 * Draw mode's overlay: the pipe being dragged, a ring on the selected building, and a cost field on the selected pipe.
 */
export function DrawLayer({ city, scene, project }: Props): ReactNode {
  const selection = useApp(({ place }) => place.selection);
  const loose = useLoosePipe((state) => state.pipe);
  const camera = useCamera((state) => state.camera);
  const at = (building: number): Point => project(scene.at(building));
  const shapeScale = project({ x: 1, y: 0 }).x - project({ x: 0, y: 0 }).x;
  const pipe = selection?.kind === 'pipe' ? pipeBetween(city, ...selection.ends) : NONE;
  const ringed =
    selection?.kind === 'building' && selection.building < city.buildings
      ? { ...selection, ...bodyOf(city, selection.building) }
      : null;
  return (
    <>
      <svg className="draw-layer" aria-hidden>
        <Shapes
          of={present([
            loose && line(at(loose.from), toScreen(camera, loose.to), { strokeDasharray: '1 8' }),
            ringed &&
              pill(ringed.width * shapeScale + 18, ringed.height * shapeScale + 18, {
                transform: placed(at(ringed.building)),
              }),
          ])}
        />
      </svg>
      {selection?.kind === 'pipe' && pipe !== NONE && (
        <CostField
          key={selection.ends.join()}
          city={city}
          pipe={pipe}
          selection={selection}
          place={project(scene.labels[pipe] ?? middleOf(scene, city, pipe))}
        />
      )}
    </>
  );
}

interface CostProps {
  readonly city: Graph;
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
    <Field
      ref={ref}
      className="cost-field"
      style={{ left: place.x, top: place.y, width: `${Math.max(3, weightOf(city, pipe).length) + 3}ch` }}
      aria-label={`${capital(termsOf(city).cost)} of ${termsOf(city).pipe} ${pipeName(city, pipe)}`}
      enterKeyHint="done"
      inputMode={isPlain(city) ? 'text' : 'numeric'}
      value={weightOf(city, pipe)}
      notation={costNotation(city)}
      onValue={(cost) => draw({ kind: 'setCost', ends, cost }, gesture)}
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
