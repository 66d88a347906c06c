import type { ReactNode } from 'react';
import type { LegendEntry } from './shapes/legend';
import { Swatch } from './Swatch';
import './Legend.css';

export function Legend({ entries }: { readonly entries: readonly LegendEntry[] }): ReactNode {
  return (
    <ul className="legend" aria-label="Legend">
      {entries.map(({ name, sample }, index) => (
        <li key={index}>
          <Swatch sample={sample} />
          {name}
        </li>
      ))}
    </ul>
  );
}
