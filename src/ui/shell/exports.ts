import { fileChore } from '../../store/chores';
import { currentDoc } from '../../store/city';
import { useSolution } from '../../store/solution';
import { download } from '../kit/download';
import { pngOf, stepSvg } from '../map/poster/image';

export type Format = 'in' | 'csv' | 'json' | 'svg' | 'png';

export async function exportAs(format: Format): Promise<void> {
  const { solution, source } = useSolution.getState();
  // Text that cannot be read is still the user's work, and goes out as it is.
  if (format === 'in' && source !== currentDoc().source) return download('city.in', currentDoc().source);
  if (!solution) return;
  const { city, story } = solution;
  switch (format) {
    case 'in':
      return fileChore('Writing the file', 'contestFile', city, (file) => download('city.in', file));
    case 'csv':
    case 'json':
      if (!story) return;
      return fileChore(
        'Writing the file',
        `${format}File`,
        { city, decision: story.decision, schedule: story.schedule },
        (file) => download(`schedule.${format}`, file),
      );
    case 'svg':
      return download('step.svg', stepSvg(solution));
    case 'png':
      return download('step.png', await pngOf(stepSvg(solution)));
  }
}
