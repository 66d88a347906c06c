import type { ReactNode } from 'react';
import { unmarked } from '../../city/words';

const SPECIAL =
  /(\u2068[^\u2069]*\u2069|\*[^*\u2068]+\*|D = [\d,]*\d|(?<![\d–])\d+(?:–\d+){1,3}(?![\d–])|-?\d+(?:[,.]\d+)*)/;

/**
 * Our own sentences: *a term* is bold, a number, "2–3" or "D = 5" is neither broken nor translated, and `verbatim` text
 * is left as it is. A translator may move words from one piece to another, so a new sentence shares no element with the last.
 */
export function Prose({ children }: { readonly children: string }): ReactNode {
  return (
    <span key={children} className="prose">
      {children.split(SPECIAL).map((piece, index) => {
        if (index % 2 === 0) return piece;
        if (piece.startsWith('*')) return <b key={index}>{piece.slice(1, -1)}</b>;
        const text = unmarked(piece);
        return (
          <bdi key={index} dir="ltr" className={text.length < 16 ? 'whole' : undefined} translate="no">
            {text}
          </bdi>
        );
      })}
    </span>
  );
}
