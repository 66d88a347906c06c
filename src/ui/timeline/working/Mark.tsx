import { ArrowRight, Check, X } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { tick: Check, cross: X, arrow: ArrowRight };

export type MarkKind = keyof typeof ICONS;

interface Props {
  readonly kind: MarkKind | undefined;
  /** What the mark means, for a screen reader. */
  readonly label: string;
}

/** A row's tick, cross or arrow. With no `kind`, an empty space of the same size. */
export function Mark({ kind, label }: Props): ReactNode {
  const Icon = kind && ICONS[kind];
  return (
    <span className="working-mark" data-mark={kind}>
      {Icon && <Icon role="img" aria-label={label} strokeWidth={3.25} />}
    </span>
  );
}
