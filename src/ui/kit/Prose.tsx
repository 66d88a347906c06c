import type { ReactNode } from 'react';
import { unmarked } from '../../city/words';

const SPECIAL =
  /(\u2068[^\u2069]*\u2069|\*[^*\u2068]+\*|D = [\d,]*\d|(?<![\d–])\d+(?:–\d+){1,3}(?![\d–])|-?\d+(?:[,.]\d+)*)/;

/**
 * Renders one of the app's sentences. *A term* becomes bold. Numbers, "2–3", "D = 5" and `verbatim` text are kept from
 * line breaks and page translation. The key gives each sentence new elements, because a page translator may have moved
 * words between the old ones.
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
