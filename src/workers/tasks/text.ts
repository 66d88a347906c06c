import { type City, type PlainGraph, isPlain } from '../../city/city';
import type { Recipe } from '../../city/generate';
import { letteredText } from '../../city/generate/lettered';
import { writeCsv, writeDot, writeEdgeList, writeGraphml } from '../../city/writePlain';
import { asCityText, asPlainText } from '../../read/convert';
import type { Positions } from '../../city/positions';
import { type Source, inputOf, sourceOf, withPlainBreaks } from '../../city/source';
import { writeCity } from '../../city/write';
import { type Choices, pickCity, withLine, withStrength } from '../../read';
import { withChoices } from '../../read/choices';
import { decode } from '../../read/text/decode';
import { jsonReport } from '../../solver';
import { scheduleCsv } from '../../story/scheduleCsv';
import type { Story } from '../../story/story';
import { randomCity } from '../../teach/generate/randomCity';

export type Rewrite =
  | { readonly kind: 'repair'; readonly id: string }
  | { readonly kind: 'choices'; readonly choices: Choices }
  | { readonly kind: 'pick'; readonly index: number }
  | { readonly kind: 'line'; readonly line: number; readonly text: string }
  | { readonly kind: 'strength'; readonly strength: number };

export async function rewrite({ source, change }: { source: Source; change: Rewrite }): Promise<Source> {
  const input = await inputOf(source);
  switch (change.kind) {
    case 'repair': {
      const { applyGraphRepair } = await import('../../read/plain');
      return sourceOf(await applyGraphRepair(input, change.id));
    }
    case 'choices': {
      const text = typeof input === 'string' ? input : decode(input, change.choices.encoding);
      return sourceOf(withChoices(withPlainBreaks(text), change.choices));
    }
    case 'pick':
      return sourceOf(pickCity(input, change.index));
    case 'line':
      return sourceOf(withLine(input, change.line, change.text));
    case 'strength':
      return sourceOf(withStrength(input, change.strength));
  }
}

export function generate(recipe: Recipe): { source: Source; positions: Positions | null } {
  const { city, positions } = randomCity(recipe);
  return { source: sourceOf(recipe.isPlain ? letteredText(city) : writeCity(city)), positions };
}

/** The text of a contest city as a plain graph, or the other way round. */
export const convert = (graph: PlainGraph | City): Source =>
  sourceOf(isPlain(graph) ? asCityText(graph) : asPlainText(graph));

const WRITERS = { txt: writeEdgeList, csv: writeCsv, dot: writeDot, graphml: writeGraphml };

export interface GraphFileRequest {
  readonly graph: PlainGraph;
  readonly positions: Positions | null;
  readonly format: keyof typeof WRITERS;
}

export function graphFile({ graph, positions, format }: GraphFileRequest): Blob {
  // Without a byte order mark, a spreadsheet reads UTF-8 as the system's code page.
  return new Blob([format === 'csv' ? '\ufeff' : '', WRITERS[format](graph, positions)], { type: 'text/plain' });
}

export const contestFile = (city: City): Blob => new Blob([writeCity(city)], { type: 'text/plain' });

type Scheduled = Pick<Story, 'city' | 'decision' | 'schedule'>;

export const csvFile = (story: Scheduled): Blob => new Blob([scheduleCsv(story)], { type: 'text/csv' });

export const jsonFile = ({ decision, schedule }: Scheduled): Blob =>
  new Blob([...jsonReport(decision, schedule)], { type: 'application/json' });
