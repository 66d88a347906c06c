import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Positions } from '../../city/positions';
import { wholeScene } from '../../layout/scene';
import { prefersStillness } from '../../store/preferences';
import { useView } from '../../store/view';
import { CityMap, type MapProps } from './CityMap';

const GLIDE_MS = 500;

/** A whole small city, every part of it labelled. */
export function SmallMap(props: MapProps & { readonly positions: Positions }): ReactNode {
  const { city } = props.solution;
  const positions = useGlide(props.positions);
  const scene = useMemo(() => wholeScene(city, positions), [city, positions]);
  return <CityMap {...props} positions={positions} scene={scene} isGliding={positions !== props.positions} />;
}

/** After Tidy only the picture glides. The city has its new positions already, and any change to them ends the glide. */
function useGlide(positions: Positions): Positions {
  const glide = useView(({ glide }) => (glide?.to === positions && !prefersStillness() ? glide : null));
  const [time, setTime] = useState(() => performance.now());
  const left = glide ? Math.max(0, Math.min(1, 1 - (time - glide.start) / GLIDE_MS)) ** 3 : 0;
  useEffect(() => {
    if (left === 0) return undefined;
    const request = requestAnimationFrame(() => setTime(performance.now()));
    return () => cancelAnimationFrame(request);
  }, [left, time]);
  return useMemo(
    () => (glide && left > 0 ? positions.map((end, i) => end + (glide.from[i] - end) * left) : positions),
    [glide, left, positions],
  );
}
