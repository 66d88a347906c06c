import type { ReactNode } from 'react';

const MOVES = {
  'Add a building': 'Click or tap an empty spot.',
  'Lay a pipe': 'Drag from one building to another, or choose one and then the other. Then type its cost.',
  'Change or delete': 'Choose a pipe or a building, and use the bar above the map.',
  'By keyboard': 'Tab to a building or pipe and press Enter. Arrow keys move a building.',
};

export function DrawGuide(): ReactNode {
  return (
    <dl className="draw-guide stack">
      {Object.entries(MOVES).map(([name, how]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd className="note">{how}</dd>
        </div>
      ))}
    </dl>
  );
}
