import { isNumeral } from '../listing/listing';

/** A node of a program's tree. A group is a bracket and its items; an expression has its brackets as items. */
export interface Value {
  readonly kind: 'number' | 'string' | 'word' | 'group' | 'expression';
  /** A string without its quotes, a number without its suffix, and anything else as written. */
  readonly text: string;
  readonly line: number;
  /** What stands before its colon or equals sign. */
  readonly key: Value | null;
  /** What stands before a group's bracket: `G.add_edge`, `new Edge`, `vec!`. */
  readonly head: string;
  readonly items: readonly Value[];
}

export const NO_ITEMS: readonly Value[] = [];

const STRING = /^[ubr]?(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|[“‘]([^”’]*)[”’])(?:s|\.\w+\(\))?$/;
const NUMBER_SUFFIX = /(?<=[\d.])(?:[fdn]|u?l{0,2}|_?[iuf](?:8|16|32|64|size))$/i;
const WORDS = /^[&$:]?[\p{L}\p{M}\p{N}_.'’]+(?:(?:[ -]|::)[\p{L}\p{M}\p{N}_.'’]+)*$/u;
/** Calls that only give a type to the one value inside them. */
const CONVERSION = /^(?:new |\w+\.)?(?:u?int\d*|float\d*|double|str_?|string(?:::from)?|\w*decimal|node|vertex|city)$/i;

const unescaped = (text: string): string =>
  text.replace(/\\u([\da-f]{4})|\\(["'\\/])/gi, (_, code?: string, mark?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (mark ?? ''),
  );

export function atomOf(source: string, line: number): Value {
  const atom = (kind: Value['kind'], text: string): Value => ({
    kind,
    text,
    line,
    key: null,
    head: '',
    items: NO_ITEMS,
  });
  if (isNumeral(source)) return atom('number', source);
  const string = STRING.exec(source);
  if (string) return atom('string', unescaped(string[1] ?? string[2] ?? string[3]));
  const number = source.replace(NUMBER_SUFFIX, '').replace(/(?<=\d)[_'](?=\d)|(?<=^-) /g, '');
  if (isNumeral(number)) return atom('number', number);
  return atom(WORDS.test(source) ? 'word' : 'expression', source);
}

export function groupOf(head: string, items: readonly Value[], text: string, line: number): Value {
  const [only] = items;
  const isConverted = items.length === 1 && CONVERSION.test(head) && text.endsWith(')') && isConstant(only);
  return isConverted ? { ...only } : { kind: 'group', text, line, key: null, head, items };
}

export const isConstant = ({ kind }: Value): boolean => kind === 'number' || kind === 'string';

/** Whether a value holds others, as `(1, 4)` and `[]` do, and `float(x)` and `towns[0]` do not. */
export const isCollection = ({ kind, head, items }: Value): boolean =>
  kind === 'group' && (head === '' || items.length !== 1 || items[0].key !== null || isCollection(items[0]));

/** `edges` for `const self.edges`, `int edges[][3]` and `"edges"`. */
export const variableIn = (text: string): string =>
  /[\p{L}\d_]*$/u.exec(text.slice(-200).replace(/(?:\[[^[\]]*\]|\s)+$/, ''))?.[0] ?? '';

/** Every value of a tree, in the order of the text, for which `holds` is true. It looks no more than `depth` deep. */
export const findAll = (values: readonly Value[], holds: (value: Value) => boolean, depth = 4): Value[] =>
  values.flatMap((value) => {
    if (holds(value)) return value;
    return depth > 0 && value.items.length > 0 ? findAll(value.items, holds, depth - 1) : [];
  });
