import type { ReactNode } from 'react';
import type { DecisionTable } from '../../story/decisionTable';
import { chunksOf, totalOf } from './sheetLayout';

interface TableProps extends Pick<DecisionTable, 'heading' | 'rows'> {
  /** The columns share the table's width in these proportions. */
  readonly widths: readonly number[];
}

interface Props extends TableProps {
  /** How many tables stand side by side. */
  readonly across: number;
  /** The most rows in one table. Further tables go below. */
  readonly mostRows?: number;
}

/** Splits rows into tables of equal length, and sets them side by side. */
export function Tables({ rows, across, mostRows = Infinity, ...columns }: Props): ReactNode {
  if (rows.length === 0) return null;
  const bands = Math.max(1, Math.ceil(rows.length / (across * mostRows)));
  const tables = chunksOf(Math.ceil(rows.length / (across * bands)), rows);
  return chunksOf(across, tables).map((band, index) => (
    <div key={index} className="tables" style={{ gridTemplateColumns: `repeat(${across}, minmax(0, 1fr))` }}>
      {band.map((part, place) => (
        <Table key={place} {...columns} rows={part} />
      ))}
    </div>
  ));
}

function Table({ heading, rows, widths }: TableProps): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          {heading.map((name, column) => (
            <th key={name} style={{ width: `${(100 * widths[column]) / totalOf(widths)}%` }}>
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
