import { easeCubicInOut } from 'd3-ease';
import { useMemo } from 'react';
import type { Positions } from '../../city/positions';
import { useGlide } from '../../store/playhead';

/**
 * Animates the buildings to their new positions after Tidy. The store already has the final positions, and any change
 * to those ends the animation.
 */
export function useGlidingPositions(positions: Positions | null): Positions | null {
  const glide = useGlide(({ glide }) => (glide?.to === positions ? glide : null));
  return useMemo(() => {
    if (!glide) return positions;
    const share = easeCubicInOut(glide.share);
    return glide.from.map((start, i) => start + (glide.to[i] - start) * share);
  }, [glide, positions]);
}
