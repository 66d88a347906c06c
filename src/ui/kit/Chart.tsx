import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { type ReactNode, useRef } from 'react';
import { num, short } from '../../city/words';
import { useSize } from './useSize';
import './Chart.css';

type Pair = readonly [x: number, y: number];

interface Props {
  readonly title: string;
  /** The current value, in words. */
  readonly figure?: string;
  /** Describes the chart for screen readers. */
  readonly summary: string;
  readonly points: readonly Pair[];
  readonly current: Pair;
  readonly xName: string;
  readonly mark?: { readonly x: number; readonly label: string } | null;
  readonly height?: number;
}

/** A small line chart of whole numbers, with a dot at the current value. */
export function Chart({ title, figure, summary, points, current, xName, mark, height = 96 }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { width } = useSize(ref);
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  const lowest = Math.min(...ys);
  const highest = Math.max(...ys);
  const yLabel = short(lowest) === short(highest) || highest < 1e6 ? num : short;
  const left = 12 + 6.6 * Math.max(2, yLabel(lowest).length, yLabel(highest).length);
  const x = scaleLinear([0, Math.max(...xs)], [left, width - 14]);
  const y = scaleLinear([lowest, highest], [height - 26, 14]);
  const path = line<Pair>(
    (point) => x(point[0]),
    (point) => y(point[1]),
  );
  return (
    <div ref={ref} className="chart">
      <div className="row">
        <h3 className="grow">{title}</h3>
        {figure && <b className="chart-figure">{figure}</b>}
      </div>
      <svg width={width} height={height} role="img" aria-label={summary}>
        {[...new Set([lowest, highest])].map((value) => (
          <g key={value} transform={`translate(0 ${y(value)})`}>
            <line className="chart-rule" x1={left} x2={width - 14} />
            <text x={left - 9} dy="0.35em" textAnchor="end">
              {yLabel(value)}
            </text>
          </g>
        ))}
        {x
          .ticks(4)
          .filter(Number.isInteger)
          .map((value) => (
            <text key={value} x={x(value)} y={height - 5} textAnchor="middle">
              {value === 0 ? `${xName} 0` : short(value)}
            </text>
          ))}
        {mark && (
          <g transform={`translate(${x(mark.x)} 0)`}>
            <line className="chart-mark" y2={height - 20} />
            <text x={-5} y={9} textAnchor="end">
              {mark.label}
            </text>
          </g>
        )}
        <path className="chart-line" d={path(points) ?? ''} />
        <circle className="chart-dot" cx={x(current[0])} cy={y(current[1])} r={5} />
      </svg>
    </div>
  );
}
