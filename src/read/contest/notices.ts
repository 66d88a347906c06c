import { count } from '../../city/words';
import { quoted } from '../text/lines';
import { layoutOf } from './checkRows';
import type { Interlude } from './interlude';
import type { Scan } from './scan';
import { type Section, numbersIn } from './sections';

function skippedText(interludes: readonly Interlude[], place: string): string[] {
  const first = interludes.find((interlude) => interlude.firstText)?.firstText;
  if (!first) return [];
  const more = interludes.reduce((lines, interlude) => lines + interlude.textLines, 0) - 1;
  return [`Skipped ${quoted(first.text)}${more > 0 ? ` and ${count(more, 'more line')}` : ''} ${place} the city.`];
}

/** Says what of the text did not go into the city. */
export function skipNotices(scan: Scan, section: Section): string[] {
  const interludesWhere = (isThere: (first: number) => boolean): Interlude[] =>
    scan.blocks.filter((block) => block !== section.output && isThere(block.first)).map((block) => block.above);
  const above = interludesWhere((first) => first <= section.first);
  const inside = section.inner.map((block) => block.above);
  const after = [...interludesWhere((first) => first >= section.end), scan.below];
  const notices = [skippedText(above, 'above'), skippedText(inside, 'inside'), skippedText(after, 'after')].flat();
  if (scan.hasComments) notices.push('Skipped the comments.');

  const strays = (scan.blocks.at(-1)?.end ?? 0) - numbersIn(section) - (section.output ? 1 : 0);
  if (strays > 0) notices.push(`Skipped ${count(strays, 'number')} outside the city.`);
  const { broken } = layoutOf(scan, section);
  if (broken) {
    const line = `Line ${scan.lines[broken.first]} has ${count(broken.size, 'number')}`;
    notices.push(`${line}, so the numbers were read in order, three at a time, whatever their lines.`);
  }
  return notices;
}
