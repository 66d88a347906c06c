import { useLayoutEffect, useState } from 'react';
import type { Graph } from '../../city/city';
import { momentOn, usePlayhead } from '../../store/playhead';
import type { Playhead } from '../../story/motion/playhead';
import type { Moment } from '../../story/motion/motion';

/** Calls `draw` now, and on every frame in which the map changes. React takes no part in those frames. */
export function useMoments(city: Graph, draw: (moment: Moment, playhead: Playhead) => void): void {
  // Rethrow a drawing error during render, where an error boundary reports it. Thrown inside the subscription, it would
  // stop the playhead's other listeners.
  const [failure, setFailure] = useState<{ readonly error: unknown } | null>(null);
  if (failure) throw failure.error;
  useLayoutEffect(() => {
    let drawn: Moment | null = null;
    function follow(playhead: Playhead): void {
      const moment = momentOn(playhead);
      // The playhead switches to a new city before React renders it, so skip moments of another city.
      if (!moment || moment === drawn || moment.before.city !== city) return;
      drawn = moment;
      try {
        draw(moment, playhead);
      } catch (error) {
        setFailure({ error });
      }
    }
    follow(usePlayhead.getState());
    return usePlayhead.subscribe(follow);
  }, [city, draw]);
}
