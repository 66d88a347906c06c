import type { ReactNode } from 'react';
import type { Decisions } from '../../story/decisions';
import { inPartsOf } from './sheetLayout';

interface Props extends Decisions {
  readonly columns: number;
  /** The most rows in one table. Further tables go below. */
  readonly most?: number;
}

/** Rows in tables of one length, side by side. */
export function Tables({ rows, columns, most = Infinity, ...decisions }: Props): ReactNode {
  if (rows.length === 0) return null;
  const tables = columns * Math.max(1, Math.ceil(rows.length / (columns * most)));
  return inPartsOf(columns, inPartsOf(Math.ceil(rows.length / tables), rows)).map((parts, band) => (
    <div key={band} className="tables" style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}>
      {parts.map((part, index) => (
        <Table key={index} {...decisions} rows={part} />
      ))}
    </div>
  ));
}

function Table({ heading, rows, costColumn }: Decisions): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          {heading.map((name, column) => (
            <th key={name} data-names={column === costColumn - 1}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {heading.map((name, column) => (
              <td key={name}>{row[column]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
