import type { ReactNode } from 'react';
import { showsPlainGraph } from '../../store/result';
import { useApp } from '../../store/state';
import './drawing.css';

const MOVES = {
  city: [
    ['Add a building', 'Click or tap an empty spot.'],
    ['Lay a pipe', 'Drag from one building to another, or choose one and then the other. Then type its cost.'],
    ['Change or delete', 'Choose a pipe or a building, and use the bar above the map.'],
    ['By keyboard', 'Tab to a building or pipe and press Enter. Arrow keys move a building.'],
  ],
  plain: [
    ['Add a vertex', 'Click or tap an empty spot.'],
    ['Lay an edge', 'Drag from one vertex to another, or choose one and then the other. Then type its weight.'],
    ['Rename, change or delete', 'Choose a vertex or an edge, and use the bar above the map.'],
    ['By keyboard', 'Tab to a vertex or edge and press Enter. Arrow keys move a vertex.'],
  ],
};

export function DrawGuide(): ReactNode {
  return (
    <dl className="draw-guide stack">
      {MOVES[useApp(showsPlainGraph) ? 'plain' : 'city'].map(([name, how], index) => (
        <div key={index}>
          <dt>{name}</dt>
          <dd className="note">{how}</dd>
        </div>
      ))}
    </dl>
  );
}
