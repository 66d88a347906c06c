import type { ReactNode } from 'react';
import { NONE } from '../../../city/city';
import { sizeClassOf } from '../../../city/size';
import { termsOf } from '../../../city/words';
import { centreOfInterest } from '../../../layout/neighbourhood';
import { frameOf, highlightedBuilding, lastStepOf } from '../../../store/playback';
import { useApp } from '../../../store/state';
import { wholeLayoutOf } from '../../../store/whole';
import type { MapProps } from '../CityMap';
import { useFastPlay } from '../useFastPlay';
import { Locator } from '../whole/Locator';
import { WholeMap } from '../whole/WholeMap';
import { CloseUp } from './CloseUp';
import { useShowsWhole } from './useShowsWhole';

/** A large city: either the whole of it, or a close-up of one step beside a small locator map. */
export function LargeMap(props: MapProps): ReactNode {
  const { picture } = props;
  const { city } = picture;
  const layout = useApp(wholeLayoutOf);
  const frame = useApp(frameOf);
  const highlighted = useApp(highlightedBuilding);
  const isLast = useApp(lastStepOf) === frame?.number;
  const isFast = useFastPlay();
  const overview = frame?.chapter.overview(frame) ?? '';
  const here = highlighted === NONE ? centreOfInterest(picture) : highlighted;
  if (useShowsWhole()) {
    if (!layout) return null;
    const sampled =
      layout.isSampled && !picture.districtOf && !isLast
        ? ` Only a sample of the long ${termsOf(city).pipes} is drawn.`
        : '';
    const hasPlace = !isFast && (highlighted !== NONE || picture.spotlight !== NONE);
    return <WholeMap city={city} layout={layout} here={hasPlace ? here : NONE} caption={`${overview}.${sampled}`} />;
  }
  return (
    <>
      <CloseUp {...props} />
      {sizeClassOf(city) === 'large' && frame && <Locator city={city} layout={layout} here={here} caption={overview} />}
    </>
  );
}
