import { isCity, isPlain } from '../../city/city';
import { termsOf } from '../../city/words';
import { fileStem } from '../../store/fileName';
import { methodOf } from '../../store/method';
import { contextOf } from '../../store/modes/mode';
import { frameOf, pictureOf } from '../../store/playback';
import { requestFile } from '../../store/queue';
import { shownOf, solutionOf, storyIn } from '../../store/result';
import { now, openDoc } from '../../store/state';
import type { RequestOf } from '../../workers/protocol';
import type { GraphFileRequest } from '../../workers/tasks/text';
import { download } from '../kit/download';
import { pngOf, stepSvg } from '../map/poster/image';

type Format = 'in' | 'csv' | 'json' | 'svg' | 'png';

const stem = (): string => fileStem(now());

const named = (file: string): string => [stem(), file].filter(Boolean).join('-');

function stepName(extension: string): string {
  const frame = frameOf(now());
  const step =
    frame && frame.picture === pictureOf(now())
      ? `step-${frame.number + 1}${now().place.isAsking ? '-question' : ''}`
      : 'map';
  return `${stem() || termsOf(frame?.timeline.city).city}-${step}.${extension}`;
}

export function exportDecisions(format: 'csv' | 'md'): void {
  const context = contextOf(now());
  if (!context) throw new Error('there are no decisions yet');
  const method = methodOf(context);
  write(named(`${method.algorithm}.${format}`), 'decisionsFile', { city: context.run.city, method, format });
}

export async function exportAs(format: Format): Promise<void> {
  if (format === 'svg') return download(stepName('svg'), stepSvg());
  if (format === 'png') return download(stepName('png'), await pngOf(stepSvg()));
  const solution = solutionOf(now());
  const story = storyIn(solution);
  if (format === 'in' && solution && isCity(solution.city))
    return write(`${stem() || 'city'}.in`, 'contestFile', solution.city);
  // Text that cannot be parsed is still the user's work, so download it unchanged.
  if (format === 'in') return download(`${stem() || 'city'}.in`, openDoc(now()).source);
  if (!story) throw new Error('there is no schedule yet');
  const { city, decision, schedule } = story;
  write(named(`schedule.${format}`), format === 'csv' ? 'csvFile' : 'jsonFile', { city, decision, schedule });
}

export function exportGraph(format: GraphFileRequest['format']): void {
  const { age, solution, positions } = shownOf(now());
  if (age !== 'current' || !solution || !isPlain(solution.city)) throw new Error('there is no graph yet');
  write(`${stem() || 'graph'}.${format}`, 'graphFile', { graph: solution.city, positions, format });
}

function write<T extends 'contestFile' | 'graphFile' | 'csvFile' | 'jsonFile' | 'decisionsFile'>(
  name: string,
  task: T,
  request: RequestOf<T>,
): void {
  requestFile({ task, doing: () => `Writing ${name}`, request: () => request, onDone: (file) => download(name, file) });
}
