import type { CSSProperties, ReactNode } from 'react';
import { progressOf, usePlayhead } from '../../store/playhead';
import { useApp } from '../../store/state';
import type { Frame } from '../../story/chapter';
import './hood.css';

/** No line is lit under a question, or before the map has given its verdict. */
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
