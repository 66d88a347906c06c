import type { ReactNode } from 'react';

const SPECIAL = /(\*[^*]+\*|D = [\d,]*\d|(?<![\d–])\d+(?:–\d+){1,3}(?![\d–])|\d+(?:,\d{3})*)/;

/**
 * Our own sentences: *a term* is bold, and a number, "2–3" or "D = 5" is neither broken nor translated. A translator may
 * move words from one piece to another, so a new sentence shares no element with the last.
 */
export function Prose({ children }: { readonly children: string }): ReactNode {
  return (
    <span key={children} className="prose">
      {children.split(SPECIAL).map((piece, index) => {
        if (index % 2 === 0) return piece;
        return piece.startsWith('*') ? (
          <b key={index}>{piece.slice(1, -1)}</b>
        ) : (
          <span key={index} className="whole" translate="no">
            {piece}
          </span>
        );
      })}
    </span>
  );
}
