import { type ReactNode, useMemo } from 'react';
import type { Positions } from '../../city/positions';
import { sizeClassOf } from '../../city/size';
import { wholeScene } from '../../layout/scene';
import { useCity } from '../../store/city';
import { useSolution } from '../../store/solution';
import { useView } from '../../store/view';
import type { Solution } from '../../workers/tasks/solve';
import { DrawBar } from '../editor/DrawBar';
import { onDemand } from '../kit/onDemand';
import { useLasting } from '../kit/useLasting';
import { usePalette } from '../map/palette';
import { CityMap, type MapProps } from '../map/CityMap';
import { Legend } from '../map/Legend';
import { MapTools } from './MapTools';
import { legendEntries, shownIn } from '../map/shapes/Swatch';
import { usePicture } from '../map/usePicture';
import '../map/map.css';

const MediumMap = onDemand(() => import('../map/medium/MediumMap'));
const LargeMap = onDemand(() => import('../map/large/LargeMap'));

export function MapPanel({ bare }: { readonly bare: boolean }): ReactNode {
  const solution = useSolution((state) => state.solution);
  return (
    <>
      {solution ? <Figure solution={solution} /> : <figure className="map" aria-label="City map" />}
      <MapTools bare={bare} />
    </>
  );
}

function Figure({ solution }: { readonly solution: Solution }): ReactNode {
  const picture = usePicture(solution);
  const positions = useSolution((state) => state.positions);
  const text = useCity((state) => state.history.present.source);
  const isBehind = useSolution((state) => state.source !== text);
  const isRefused = useSolution((state) => state.problem !== null);
  const isStale = useLasting(isBehind) || isRefused;
  const isDrawing = useView((view) => view.mode.kind === 'draw') && sizeClassOf(solution.city) === 'small';
  const palette = usePalette();
  const WholeMap = sizeClassOf(solution.city) === 'small' ? SmallMap : MediumMap;
  return (
    <figure className="map" aria-label="City map" data-stale={isStale}>
      <a
        className="skip-map"
        href="#player"
        onClick={(event) => (event.preventDefault(), document.getElementById('player')?.focus())}
      >
        Skip the map
      </a>
      {isDrawing && <DrawBar city={solution.city} />}
      <div className="map-views">
        {!positions ? (
          <LargeMap solution={solution} picture={picture} positions={null} />
        ) : (
          <WholeMap solution={solution} picture={picture} positions={positions} />
        )}
      </div>
      {isRefused && !isDrawing && <p className="map-stale">This is the last city that could be read.</p>}
      <Legend entries={legendEntries(shownIn(picture), palette)} />
    </figure>
  );
}

function SmallMap(props: MapProps & { readonly positions: Positions }): ReactNode {
  const {
    solution: { city },
    positions,
  } = props;
  return <CityMap {...props} scene={useMemo(() => wholeScene(city, positions), [city, positions])} />;
}
