import type { City } from '../../city/city';
import { type Recipe, generateCity } from '../../city/generate';
import type { Positions } from '../../city/positions';
import { applyRepair, pickCity, withLine, withStrength } from '../../read';
import { type Source, inputOf, sourceOf } from '../../city/source';
import { writeCity } from '../../city/write';
import { jsonReport } from '../../solver';
import { scheduleCsv } from '../../story/csv';
import type { Story } from '../../story/story';

export type Rewrite =
  | { readonly kind: 'repair'; readonly id: string }
  | { readonly kind: 'pick'; readonly index: number }
  | { readonly kind: 'line'; readonly line: number; readonly text: string }
  | { readonly kind: 'strength'; readonly strength: number };

export async function rewrite({ source, change }: { source: Source; change: Rewrite }): Promise<Source> {
  const input = await inputOf(source);
  switch (change.kind) {
    case 'repair':
      return sourceOf(applyRepair(input, change.id));
    case 'pick':
      return sourceOf(pickCity(input, change.index));
    case 'line':
      return sourceOf(withLine(input, change.line, change.text));
    case 'strength':
      return sourceOf(withStrength(input, change.strength));
  }
}

export function generate(recipe: Recipe): { source: Source; positions: Positions | null } {
  const { city, positions } = generateCity(recipe);
  return { source: sourceOf(writeCity(city)), positions };
}

export const contestFile = (city: City): Blob => new Blob([writeCity(city)], { type: 'text/plain' });

type Scheduled = Pick<Story, 'city' | 'decision' | 'schedule'>;

export const csvFile = (story: Scheduled): Blob => new Blob([scheduleCsv(story)], { type: 'text/csv' });

export const jsonFile = ({ decision, schedule }: Scheduled): Blob =>
  new Blob([...jsonReport(decision, schedule)], { type: 'application/json' });
