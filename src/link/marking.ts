import type { FoundLink } from '../teach/homework/classTable';
import { type MarkedHandIn, markHandIn } from '../teach/homework/markHandIn';
import { decodeHandIn, handInCodes } from './handIn';
import { DAMAGED } from './packing';

/** Decodes and marks one hand-in. A string is the error message for the user. */
export async function markCode(code: string): Promise<MarkedHandIn | string> {
  const handIn = await decodeHandIn(code);
  if (typeof handIn === 'string') return handIn;
  return (await markHandIn(handIn, code)) ?? DAMAGED;
}

async function firstReadable(candidates: readonly string[]): Promise<FoundLink> {
  for (const code of candidates) {
    const marked = await markCode(code);
    if (typeof marked !== 'string') return marked;
  }
  return 'damaged';
}

/** Finds and marks every link in a pasted mail or chat. */
export async function markLinksIn(text: string): Promise<FoundLink[]> {
  const links: FoundLink[] = [];
  for (const candidates of handInCodes(text))
    links.push(candidates ? await firstReadable(candidates) : 'not a hand-in');
  return links;
}
