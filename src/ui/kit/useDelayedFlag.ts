import { useEffect, useState } from 'react';

const DELAY_MS = 150;

/** True once `condition` has held for a short delay, so that quick work does not flash a loading message. */
export function useDelayedFlag(condition: boolean): boolean {
  const [hasLasted, setHasLasted] = useState(false);
  useEffect(() => {
    if (!condition) return undefined;
    const timer = setTimeout(setHasLasted, DELAY_MS, true);
    return () => {
      clearTimeout(timer);
      setHasLasted(false);
    };
  }, [condition]);
  return condition && hasLasted;
}
