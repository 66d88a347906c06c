import type { ReactNode } from 'react';

/** A row of named numbers. */
export function Figures({ items }: { readonly items: Readonly<Record<string, string>> }): ReactNode {
  return (
    <dl className="figures">
      {Object.entries(items).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
