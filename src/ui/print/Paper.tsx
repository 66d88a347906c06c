import { type ReactNode, useEffect, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { useApp } from '../../store/state';
import { posterOf } from '../map/poster/Poster';
import { Slide } from './Slide';
import './paper.css';

/** What the browser prints in place of the screen. It is rendered only while the browser does. */
export function Paper({ pages }: { readonly pages: () => ReactNode }): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // The browser lays the pages out as soon as this returns.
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
