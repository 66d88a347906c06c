import type { MouseEvent, ReactNode } from 'react';
import { sizeClassOf } from '../../city/size';
import { termsOf } from '../../city/words';
import { isDrawing } from '../../store/modes';
import { pictureOf } from '../../store/playback';
import { usePlayhead } from '../../store/playhead';
import { shownOf } from '../../store/result';
import { type Shown, useApp } from '../../store/state';
import { shareOf } from '../../story/motion/playhead';
import { DrawBar } from '../editor/DrawBar';
import { useDelayedFlag } from '../kit/useDelayedFlag';
import type { MapProps } from '../map/CityMap';
import { LargeMap } from '../map/large/LargeMap';
import { Legend } from '../map/Legend';
import { useShowsWhole } from '../map/large/useShowsWhole';
import { MediumMap } from '../map/medium/MediumMap';
import { usePalette } from '../map/palette';
import { legendOf, wholeLegend } from '../map/shapes/legend';
import { SmallMap } from '../map/SmallMap';
import { useFastPlay } from '../map/useFastPlay';
import { useGlidingPositions } from '../map/useGlidingPositions';
import { MapTools } from './MapTools';
import '../map/map.css';

export function MapPanel({ bare }: { readonly bare: boolean }): ReactNode {
  const shown = useApp(shownOf);
  const picture = useApp(pictureOf);
  return (
    <>
      {shown.solution && picture ? (
        <Figure {...shown} solution={shown.solution} picture={picture} />
      ) : (
        <figure className="map" aria-label="City map" />
      )}
      <MapTools bare={bare} />
      <span id="past-map" className="unseen" tabIndex={-1} />
    </>
  );
}

/** Moves the focus to the player or, if the player is disabled, to just after the map. */
function skipMap(event: MouseEvent): void {
  event.preventDefault();
  (document.querySelector<HTMLElement>('#player:enabled') ?? document.getElementById('past-map'))?.focus();
}

function Figure({ solution, picture, positions: placed, age, problem }: Shown & MapProps): ReactNode {
  const positions = useGlidingPositions(placed);
  const isMoving = usePlayhead((playhead) => playhead.heading === 'backwards' || shareOf(playhead) < 1);
  const isStale = useDelayedFlag(age === 'waiting') || age === 'stale';
  const draws = useApp(isDrawing);
  const palette = usePalette();
  const isFastMedium = useFastPlay() && sizeClassOf(solution.city) === 'medium';
  const isWhole = useShowsWhole() || isFastMedium;
  const PlacedMap = sizeClassOf(solution.city) === 'small' ? SmallMap : MediumMap;
  return (
    <figure className="map" aria-label="City map" data-stale={isStale} data-moving={isMoving}>
      <a className="skip-map" href="#player" onClick={skipMap}>
        Skip the map
      </a>
      {draws && <DrawBar city={solution.city} />}
      <div className="map-views">
        {!positions ? (
          <LargeMap solution={solution} picture={picture} positions={null} />
        ) : (
          <PlacedMap solution={solution} picture={picture} positions={positions} isGliding={positions !== placed} />
        )}
      </div>
      {problem && !draws && (
        <p className="map-stale">This is the last {termsOf(solution.city).city} that could be read.</p>
      )}
      <Legend entries={isWhole ? wholeLegend(picture, palette) : legendOf(picture, palette)} />
    </figure>
  );
}
