import type { ReactNode } from 'react';
import { useCamera } from './camera';

/**
 * Wraps canvases that were drawn for the settled camera. During a gesture a CSS transform moves them, with no redraw.
 */
export function Stretched({ children }: { readonly children: ReactNode }): ReactNode {
  const { camera, settled } = useCamera();
  const stretch = camera.k / settled.k;
  const transform = `translate(${camera.x - settled.x * stretch}px, ${camera.y - settled.y * stretch}px) scale(${stretch})`;
  return (
    <div className="city-canvas" style={{ transform }}>
      {children}
    </div>
  );
}
