import { isAbsolute } from 'node:path';
import { parseArgs } from 'node:util';
import { alternatives, list } from '../city/words';
import type { ChoiceKey, Choices } from '../read/reading';
import { ALGORITHM_IDS, type Algorithm, DEFAULT_METHOD, isAlgorithm } from '../solver';
import { UsageError } from './errors';
import { TYPED } from './platform';
import { quote } from './terminal';

/** Fixed, because the browser keeps saved cities per address. */
const DEFAULT_PORT = 4017;
export const LOCAL_SITE = `http://127.0.0.1:${DEFAULT_PORT}/`;

/** Python takes a few seconds at full size on a slow laptop. */
const DEFAULT_SECONDS = 10;

const markDefault = (id: Algorithm): string => (id === DEFAULT_METHOD.algorithm ? `${id} (the default)` : id);

export const HELP = `Watermoo: minimum spanning trees with tie-breaking (CCC 2017 S4)

Usage:
  watermoo [serve] [--port N]     Serve the app on 127.0.0.1 and print its address
  watermoo solve [FILE]           Print the fewest days to a cheapest plan
  watermoo solve --json [FILE]    Print the days, the costs and each day's swap
  watermoo mst [FILE]             Print the weight of any graph's minimum spanning tree
  watermoo mst --json [FILE]      Print its edges too, and how many such trees there are
  watermoo check -- COMMAND...    Find the smallest city that your program gets wrong,
                                  as in: watermoo check -- ${TYPED.python} s4.py

Options:
  -p, --port N     The port to serve on: ${DEFAULT_PORT} by default, 0 for any free one
  --algorithm A    For mst: ${alternatives(ALGORITHM_IDS.map(markDefault))}
  --start NAME     For mst: the vertex that Prim starts from
  --time SECONDS   For check: the limit for one run, ${DEFAULT_SECONDS} by default
  --file NAME      For check: also give each city as this file, in a temporary folder
  --site URL       For check: the hosted copy that links open
  -h, --help       Show this help
  -v, --version    Show the version

How mst reads a graph, where it could be read in more than one way:
  --form FORM      The form that it is written in, such as table
  --graph NAME     Which graph, where the text holds several
  --from COLUMN    The column of each edge's first end, by title or number
  --to COLUMN      The column of its other end
  --weight COLUMN  The column or attribute that is the weight
  --no-edge VALUE  What stands for "no edge", such as -1, or none
  --decimal MARK   point or comma
  --encoding NAME  For a file that is not Unicode, such as windows-1251

With no FILE, or with -, standard input is read. A city is a line "N M D", then
M lines "A B C", of which the first N - 1 are today's plan. A graph may also be
an edge list, CSV, a distance table, DOT, GraphML or DIMACS.

Exit codes: 0 for success, 1 for bad input or a failure, 2 for wrong usage.
For check, 1 is a fault found, and 2 a program that cannot be started.
`;

export interface CheckCommand {
  readonly name: 'check';
  readonly command: readonly string[];
  readonly json: boolean;
  readonly seconds: number;
  readonly site?: string;
  readonly file?: string;
}

export type Command =
  | CheckCommand
  | { readonly name: 'help' | 'version' }
  | { readonly name: 'serve'; readonly port: number }
  | { readonly name: 'solve'; readonly file: string | null; readonly json: boolean }
  | {
      readonly name: 'mst';
      readonly file: string | null;
      readonly json: boolean;
      readonly algorithm: Algorithm;
      readonly start?: string;
      readonly choices: Choices;
    };

const CHOICE_OPTIONS = {
  form: { type: 'string' },
  graph: { type: 'string' },
  from: { type: 'string' },
  to: { type: 'string' },
  weight: { type: 'string' },
  'no-edge': { type: 'string' },
  decimal: { type: 'string' },
  encoding: { type: 'string' },
} as const satisfies Record<ChoiceKey, unknown>;

const CHOICE_KEYS = Object.keys(CHOICE_OPTIONS);

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  json: { type: 'boolean' },
  algorithm: { type: 'string' },
  start: { type: 'string' },
  time: { type: 'string' },
  file: { type: 'string' },
  site: { type: 'string' },
  port: { type: 'string', short: 'p' },
  ...CHOICE_OPTIONS,
} as const;

/** The options of each command. */
const TAKES: Record<string, readonly string[]> = {
  serve: ['port'],
  solve: ['json'],
  mst: ['json', 'algorithm', 'start', ...CHOICE_KEYS],
  check: ['json', 'time', 'file', 'site'],
};

export function parseCommand(args: string[]): Command {
  const { values, positionals } = parse(args);
  const [name = 'serve', ...files] = positionals;
  if (values.help || name === 'help') return { name: 'help' };
  if (values.version) return { name: 'version' };

  if (!Object.hasOwn(TAKES, name)) {
    throw new UsageError(`Unknown command ${quote(name)}: the commands are ${list(Object.keys(TAKES).map(quote))}.`);
  }
  const stray = Object.keys(values).find((option) => !TAKES[name].includes(option));
  if (stray) {
    const owner = Object.keys(TAKES).find((other) => TAKES[other].includes(stray));
    throw new UsageError(`--${stray} goes with "watermoo ${owner}".`);
  }

  if (name === 'serve') {
    if (files.length > 0) throw new UsageError(`"watermoo serve" does not take ${quote(files[0])}.`);
    return { name, port: values.port === undefined ? DEFAULT_PORT : parsePort(values.port) };
  }
  if (name === 'check') {
    if (!files[0])
      throw new UsageError(`Give the command that runs your program, as in: watermoo check -- ${TYPED.compiled}`);
    const { json = false, time, site, file } = values;
    return {
      name,
      command: files,
      json,
      seconds: parseSeconds(time),
      site: site && parseSite(site),
      file: file === undefined ? file : parseFile(file),
    };
  }
  if (files.length > 1) throw new UsageError(`"watermoo ${name}" takes one file at a time.`);
  const { json = false, algorithm = DEFAULT_METHOD.algorithm, start } = values;
  const file = (files[0] ?? '-') === '-' ? null : files[0];
  if (name === 'solve') return { name, file, json };
  if (!isAlgorithm(algorithm))
    throw new UsageError(`--algorithm is ${alternatives(ALGORITHM_IDS)}, not ${quote(algorithm)}.`);
  const choices: Choices = Object.fromEntries(Object.entries(values).filter(([key]) => CHOICE_KEYS.includes(key)));
  return { name: 'mst', file, json, algorithm, start, choices };
}

/** Node takes the -1 of `--no-edge -1` for another option, unless it is written `--no-edge=-1`. */
function withDashedValuesJoined(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (const arg of args) {
    const followsChoice = CHOICE_KEYS.some((key) => joined.at(-1) === `--${key}`) && !joined.includes('--');
    joined.push(followsChoice && /^-[^-]/.test(arg) ? `${joined.pop()}=${arg}` : arg);
  }
  return joined;
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args: withDashedValuesJoined(args), options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Only Node's first sentence is about the mistake.
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`--port needs a number from 0 to 65535, not ${quote(text)}.`);
}

function parseSeconds(text = String(DEFAULT_SECONDS)): number {
  if (Number(text) > 0 && Number(text) <= 3600) return Number(text);
  throw new UsageError(`--time needs a number of seconds, above 0 and up to 3600, not ${quote(text)}.`);
}

function parseSite(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).href.replace(/#.*/, '');
  throw new UsageError(`--site needs an address that starts with http:// or https://, not ${quote(text)}.`);
}

function parseFile(text: string): string {
  const parts = text.split(/[\\/]/);
  if (!isAbsolute(text) && !parts.includes('..') && !/^\.?$/.test(parts[parts.length - 1])) return text;
  throw new UsageError(`--file needs the name of a file in this folder or below it, not ${quote(text)}.`);
}
