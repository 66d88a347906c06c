import { LIMIT } from '../../city/limits';
import { count, num } from '../../city/words';
import type { Refusal } from '../reading';
import { refuse } from '../refuse';
import { buildingRange, buildingsIn, headerRefusal, headerRepairs, isPipeList, lacksHeader } from './checkHeader';
import { type Row, blameRow, layoutOf, quotedLine } from './checkRows';
import { PAST_LIMIT, REPAIR } from './refusals';
import { type Scan, fillsLine } from './scan';
import { type Section, numbersIn, promisedEnd } from './sections';

/** Whether D is missing: the numbers are N and M, and then pipes that agree with N or with M. */
function lacksStrength(scan: Scan, { first, end }: Section, firstNotThree: Row | null): boolean {
  const { lines, values } = scan;
  if (end - first <= 2) return end - first === 2;
  const pipesStartLine = lines[first + 1] !== lines[first + 2] && lines[first + 2] === lines[first + 4];
  if (pipesStartLine && promisedEnd(scan, first) === end + 1) return true;
  const isShortFirstLine = firstNotThree?.first === first && firstNotThree.size === 2;
  return isShortFirstLine && pipesStartLine && buildingRange(scan, { first: first + 2, end }).highest <= values[first];
}

/** Whether the first line is one number that counts the buildings or the pipes below it. */
function hasLoneCount(scan: Scan, { first, end }: Section): boolean {
  const pipes = { first: first + 1, end };
  const counts = [buildingsIn(scan, pipes), numbersIn(pipes) / 3];
  return fillsLine(scan, pipes.first) && counts.includes(scan.values[first]) && isPipeList(scan, pipes);
}

/** Refuses numbers that do not come in threes, and blames the line at fault where there is one. */
function raggedRefusal(scan: Scan, section: Section): Refusal | null {
  const { first, end } = section;
  const { firstNotThree, firstBroken, isByLines } = layoutOf(scan, section);
  if (lacksStrength(scan, section, firstNotThree)) {
    const cause = `D is missing: the first line needs N M D, but is ${quotedLine(scan, first)}`;
    return refuse(scan.lines[first + 1], cause, REPAIR.addStrength);
  }
  const row = firstBroken ?? firstNotThree;
  if (row && (isByLines || numbersIn(section) < 3)) {
    return { ...blameRow(scan, section, row), repairs: hasLoneCount(scan, section) ? [REPAIR.completeHeader] : [] };
  }
  const left = numbersIn(section) % 3;
  if (left === 0) return null;
  return refuse(scan.lines[end - 1], `a pipe needs three numbers, but the numbers end with ${left} left over`);
}

/** Refuses numbers that are not a sensible N M D followed by exactly M pipes. */
export function countRefusal(scan: Scan, section: Section): Refusal | null {
  const { first, end } = section;
  const promised = promisedEnd(scan, first);
  const ragged = promised === end ? null : raggedRefusal(scan, section);
  if (ragged) return ragged;

  const found = numbersIn(section) / 3 - 1;
  if (found > LIMIT.pipes) return refuse(scan.lines[first], `${count(found, 'pipe')} found, ${PAST_LIMIT}`);
  if (lacksHeader(scan, section)) {
    const fitsN = promised !== end && buildingsIn(scan, { first: first + 3, end }) === scan.values[first];
    const cause = `this looks like a list of pipes without N M D: it starts with ${quotedLine(scan, first)}`;
    return refuse(scan.lines[first], cause, REPAIR.addHeader, ...(fitsN ? [REPAIR.setPipes(found)] : []));
  }
  const header = headerRefusal(scan, first);
  if (header || promised === end) return header;
  const cause = `${count(scan.values[first + 1], 'pipe')} promised, ${num(found)} found`;
  const line = scan.lines[promised < end ? promised : first + 1];
  return refuse(line, cause, REPAIR.setPipes(found), ...headerRepairs(scan, section));
}
