import type { ReactNode } from 'react';

/** A row of named numbers. */
export function Figures({ items }: { readonly items: readonly (readonly [name: string, value: string])[] }): ReactNode {
  return (
    <dl className="figures">
      {items.map(([name, value], index) => (
        <div key={index}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
