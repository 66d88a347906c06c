import { format } from 'prettier';

export interface Row {
  readonly measure: string;
  readonly figure: string;
  readonly against?: string;
  readonly ratio?: string;
  readonly target?: string;
  readonly met?: boolean;
}

const digits = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export const ms = (time: number): string => `${digits(time)} ms`;
export const mb = (bytes: number): string => `${digits(bytes / 1e6)} MB`;
export const kb = (bytes: number): string => `${digits(bytes / 1e3)} kB`;
export const fps = (rate: number): string => `${Math.round(rate)} frames/s`;
export const pictures = (rate: number): string => `${Math.round(rate)} pictures/s`;

type Verdict = Pick<Row, 'against' | 'ratio' | 'target' | 'met'>;

/** A ratio is printed with the figure that it is against, so that a reader can check it. */
export const beside = (value: number, floor: number, of: string, unit = ms): Verdict => ({
  against: `${of}, ${unit(floor)}`,
  ratio: `${digits(value / floor)} ×`,
});

export const atMost = (limit: number, value: number, floor: number, of: string, unit = ms): Verdict => ({
  ...beside(value, floor, of, unit),
  target: `≤ ${limit} ×`,
  met: value / floor <= limit,
});

export const atLeast = (limit: number, value: number, floor: number, of: string, unit = ms): Verdict => ({
  ...atMost(limit, value, floor, of, unit),
  target: `≥ ${limit} ×`,
  met: value / floor >= limit,
});

export const within = (
  limit: number,
  value: number,
  unit: (value: number) => string,
): Verdict & { figure: string } => ({
  figure: unit(value),
  target: `≤ ${unit(limit)}`,
  met: value <= limit,
});

/** Markdown, laid out as the lint wants it in the docs. */
export function table(rows: readonly Row[]): Promise<string> {
  const cells = rows.map(({ measure, figure, against = '', ratio = '', target = '', met }) => {
    const result = met ? 'met' : '**missed**';
    return [measure, figure, against, ratio, target, met === undefined ? '' : result];
  });
  const lines = [
    ['Measure', 'Figure', 'Against', 'Ratio', 'Target', 'Result'],
    ['-', '-:', '-', '-:', '-', '-'],
    ...cells,
  ];
  return format(lines.map((line) => `| ${line.join(' | ')} |`).join('\n'), { parser: 'markdown' });
}
