import { count } from '../../city/words';
import { quoted } from '../text/lines';
import { layoutOf } from './checkRows';
import type { Scan } from './scan';
import { type Section, numbersIn } from './sections';
import type { SkippedText } from './skippedText';

function skipNotice(stretches: readonly SkippedText[], place: string): string[] {
  const first = stretches.find((skipped) => skipped.firstText)?.firstText;
  if (!first) return [];
  const more = stretches.reduce((lines, skipped) => lines + skipped.textLines, 0) - 1;
  return [`Skipped ${quoted(first.text)}${more > 0 ? ` and ${count(more, 'more line')}` : ''} ${place} the city.`];
}

/** Notices about the parts of the text that are not part of the city. */
export function skipNotices(scan: Scan, section: Section): string[] {
  const skippedWhere = (isThere: (first: number) => boolean): SkippedText[] =>
    scan.blocks.filter((block) => block !== section.output && isThere(block.first)).map((block) => block.above);
  const above = skippedWhere((first) => first <= section.first);
  const inside = section.inner.map((block) => block.above);
  const after = [...skippedWhere((first) => first >= section.end), scan.below];
  const notices = [skipNotice(above, 'above'), skipNotice(inside, 'inside'), skipNotice(after, 'after')].flat();
  if (scan.hasComments) notices.push('Skipped the comments.');

  const strays = (scan.blocks.at(-1)?.end ?? 0) - numbersIn(section) - (section.output ? 1 : 0);
  if (strays > 0) notices.push(`Skipped ${count(strays, 'number')} outside the city.`);
  const { firstBroken } = layoutOf(scan, section);
  if (firstBroken) {
    const line = `Line ${scan.lines[firstBroken.first]} has ${count(firstBroken.size, 'number')}`;
    notices.push(`${line}, so the numbers were read in order, three at a time, whatever their lines.`);
  }
  return notices;
}
