import { isCity, isPlain } from '../../city/city';
import { askForFile } from '../../store/queue';
import { shownOf, solutionOf, storyIn } from '../../store/result';
import { now, openDoc } from '../../store/state';
import type { RequestOf } from '../../workers/protocol';
import type { GraphFileRequest } from '../../workers/tasks/text';
import { download } from '../kit/download';
import { pngOf, stepSvg } from '../map/poster/image';

export type Format = 'in' | 'csv' | 'json' | 'svg' | 'png';

export async function exportAs(format: Format): Promise<void> {
  if (format === 'svg') return download('step.svg', stepSvg());
  if (format === 'png') return download('step.png', await pngOf(stepSvg()));
  const solution = solutionOf(now());
  const story = storyIn(solution);
  if (format === 'in' && solution && isCity(solution.city)) return write('city.in', 'contestFile', solution.city);
  // Text that cannot be read is still the user's work, and goes out as it is.
  if (format === 'in') return download('city.in', openDoc(now()).source);
  if (!story) throw new Error('there is no schedule yet');
  const { city, decision, schedule } = story;
  write(`schedule.${format}`, format === 'csv' ? 'csvFile' : 'jsonFile', { city, decision, schedule });
}

export function exportGraph(format: GraphFileRequest['format']): void {
  const { age, solution, positions } = shownOf(now());
  if (age !== 'current' || !solution || !isPlain(solution.city)) throw new Error('there is no graph yet');
  write(`graph.${format}`, 'graphFile', { graph: solution.city, positions, format });
}

function write<T extends 'contestFile' | 'graphFile' | 'csvFile' | 'jsonFile'>(
  name: string,
  task: T,
  request: RequestOf<T>,
): void {
  askForFile({ task, doing: () => `Writing ${name}`, request: () => request, onDone: (file) => download(name, file) });
}
