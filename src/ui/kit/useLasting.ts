import { useEffect, useState } from 'react';

const BLINK_MS = 150;

/** True once `condition` has held for a short delay, so that quick work does not flash a loading message. */
export function useLasting(condition: boolean): boolean {
  const [hasLasted, setHasLasted] = useState(false);
  useEffect(() => {
    if (!condition) return undefined;
    const timer = setTimeout(setHasLasted, BLINK_MS, true);
    return () => {
      clearTimeout(timer);
      setHasLasted(false);
    };
  }, [condition]);
  return condition && hasLasted;
}
