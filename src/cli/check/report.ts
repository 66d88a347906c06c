import { decidingStep, hintOf } from '../../check/diagnose';
import type { Fault, Findings } from '../../check/search';
import { pipeCount } from '../../city/city';
import { count } from '../../city/words';
import { writeCity } from '../../city/write';
import { encodeLink } from '../../link/format';
import { CITY } from '../../link/fragment';
import { decide } from '../../solver';
import { storyOf } from '../../story/story';
import { visible } from '../terminal';

/** A fault as `--json` gives it. */
export interface Entry {
  readonly kind: 'wrong' | 'crash' | 'timeout';
  readonly input: string;
  readonly expected: number;
  readonly got: string | null;
  readonly hint: string | null;
  readonly link: string | null;
}

const STACK_HINT =
  'It has crashed only on long chains of pipes. There, recursion can overflow the stack: if find or a search calls itself, use a loop.';

export async function entryOf({ city, expected, outcome, method, needsChain }: Fault, site: string): Promise<Entry> {
  const input = writeCity(city);
  const step = outcome.kind === 'answer' ? decidingStep(storyOf(city, decide(city)), outcome.got) : 0;
  const code = await encodeLink({ text: input, positions: null, step });
  const kind = outcome.kind === 'answer' ? 'wrong' : outcome.kind;
  const hint = needsChain ? STACK_HINT : method && hintOf(method);
  return { kind, input, expected, got: outcome.got, hint, link: code && site + CITY + code };
}

const TITLES = { wrong: 'Wrong answer', crash: 'Crash', timeout: 'Too slow' };
const MOST_PIPES_SHOWN = 200;
const LONGEST_LINK_SHOWN = 2000;
const ERROR_LINES = 6;

const indented = (lines: readonly string[]): string[] =>
  lines.map((line) => `    ${visible(line.replaceAll('\t', '  ').slice(0, 200))}`);

function whatItDid({ outcome }: Fault, seconds: number): string[] {
  const printed = outcome.got === null ? 'printed nothing' : `printed ${visible(outcome.got.slice(0, 40))}`;
  if (outcome.kind === 'answer') return [`Your program ${printed}.`];
  if (outcome.kind === 'timeout') return [`Your program was still running after ${seconds} s.`];
  const errors = outcome.stderr.split(/\r?\n/).filter(Boolean).slice(-ERROR_LINES);
  return [
    `Your program ${outcome.got === null ? 'failed' : `${printed}, then failed`}: ${outcome.cause}.`,
    ...indented(errors),
  ];
}

export function paragraphOf(fault: Fault, { kind, input, expected, hint, link }: Entry, seconds: number): string {
  const { city } = fault;
  const shown =
    pipeCount(city) <= MOST_PIPES_SHOWN
      ? indented(input.trimEnd().split('\n'))
      : ['    Too long to show here. With --json you get all of it.'];
  const lines = [
    `${TITLES[kind]} on ${count(city.buildings, 'building')} and ${count(pipeCount(city), 'pipe')}:`,
    '',
    ...shown,
    '',
    `The answer is ${expected}.`,
    ...whatItDid(fault, seconds),
    ...(hint ? [hint] : []),
    ...(link && link.length <= LONGEST_LINK_SHOWN ? [`See it on the map: ${link}`] : []),
  ];
  return `${lines.join('\n')}\n\n`;
}

const ENDINGS: Record<Findings['ending'], string> = {
  finished: '',
  stopped: ' The search was stopped before its end.',
  'no answer': ' It never gave an answer, so the search stopped early.',
};

/** The closing summary. The wrong method is named here, because the diagnosis must fit all the answers. */
export function summaryOf({ tried, faults, ending }: Findings): string {
  const cities = count(tried, 'city');
  if (faults.length === 0 && ending === 'finished') {
    return `No fault found in ${cities}, from one building to full size. That is not a proof.\n`;
  }
  const method = faults.find((fault) => fault.method)?.method;
  const diagnosis = method
    ? `On every small city, its answers are those of this mistake:\n    ${hintOf(method)}\n\n`
    : '';
  const found = faults.length === 0 ? 'No fault' : count(faults.length, 'fault');
  return `${diagnosis}${found} found in ${cities}.${ENDINGS[ending]}\n`;
}
