import { type ReactNode, useEffect, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { useApp } from '../../store/state';
import { posterOf } from '../map/poster/Poster';
import { Slide } from './Slide';
import './paper.css';
import './slides.css';
import './worksheets.css';

/** The pages that the browser prints instead of the screen. They are rendered only during printing. */
export function Paper({ pages }: { readonly pages: () => ReactNode }): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // Render synchronously, because the browser lays out the pages as soon as the listener returns.
    addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), { signal });
    addEventListener('afterprint', () => setPrinting(false), { signal });
    matchMedia('print').addEventListener('change', ({ matches }) => matches && flushSync(() => setPrinting(true)), {
      signal,
    });
    return () => listening.abort();
  }, []);
  return (
    isPrinting &&
    createPortal(
      <div className="paper" translate="no">
        {pages()}
      </div>,
      document.body,
    )
  );
}

export function ThisStep(): ReactNode {
  const poster = posterOf(useApp());
  return <section className="slide">{poster ? <Slide {...poster} hasDetail /> : 'There is no map to print.'}</section>;
}
