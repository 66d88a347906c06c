import { askForFile } from '../../store/queue';
import { solutionOf } from '../../store/result';
import { now, openDoc } from '../../store/state';
import type { RequestOf } from '../../workers/protocol';
import { download } from '../kit/download';
import { pngOf, stepSvg } from '../map/poster/image';

export type Format = 'in' | 'csv' | 'json' | 'svg' | 'png';

export async function exportAs(format: Format): Promise<void> {
  if (format === 'svg') return download('step.svg', stepSvg());
  if (format === 'png') return download('step.png', await pngOf(stepSvg()));
  const solution = solutionOf(now());
  // Text that cannot be read is still the user's work, and goes out as it is.
  if (format === 'in' && !solution) return download('city.in', openDoc(now()).source);
  if (format === 'in' && solution) return write('city.in', 'contestFile', solution.city);
  if (!solution?.story) throw new Error('there is no schedule yet');
  const { city, decision, schedule } = solution.story;
  write(`schedule.${format}`, format === 'csv' ? 'csvFile' : 'jsonFile', { city, decision, schedule });
}

function write<T extends 'contestFile' | 'csvFile' | 'jsonFile'>(name: string, task: T, request: RequestOf<T>): void {
  askForFile({ task, doing: () => `Writing ${name}`, request: () => request, onDone: (file) => download(name, file) });
}
