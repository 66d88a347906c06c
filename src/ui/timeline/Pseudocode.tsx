import type { CSSProperties, ReactNode } from 'react';
import { progressOf, usePlayhead } from '../../store/playhead';
import { useApp } from '../../store/state';
import type { Frame } from '../../story/chapter';
import './hood.css';

/** Highlights the current line, except while a question is open or the map is still showing the evidence. */
export function Pseudocode({ frame }: { readonly frame: Frame }): ReactNode {
  const isAsking = useApp(({ place }) => place.isAsking);
  const isUndecided = usePlayhead((playhead) => progressOf(playhead, 'evidence') < 1);
  return (
    <ol className="pseudocode" translate="no" aria-label="Pseudocode">
      {frame.chapter.pseudocode(frame).map(({ text, lit }, line) => (
        <li
          key={line}
          aria-current={lit && !isAsking && !isUndecided && 'step'}
          style={{ '--indent': text.search(/\S/) } as CSSProperties}
        >
          {text.trimStart()}
        </li>
      ))}
    </ol>
  );
}
