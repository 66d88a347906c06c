import { NESTING } from '../../../city/limits';
import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { NO_ITEMS, type Value, atomOf, groupOf } from './value';

// One parser serves Python, C++, Java, JavaScript, Rust, Go and JSON: it knows only brackets, strings, keys and separators.

const COMMENT = /"""[^]*?"""|'''[^]*?'''|#.*|\/\/.*/;
const STRING = /[ubr]?(?:"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}')|[“‘][^”’\n]{0,200}[”’]/;
const MARK = /[\n,;()[\]{}]|:=|=>|\+=|[:=]/;
/** A word includes `std::` and `<int, int>`, whose colons and commas are not separators. */
const WORD = /(?:::|(?<=\w)<[\w :,<>.?&*'()]{0,200}>|[^\s,;:=()[\]{}]){1,2000}/;
const TOKEN = new RegExp(`${COMMENT.source}|(${STRING.source})|(${MARK.source})|(${WORD.source})`, 'g');

export interface Program {
  readonly statements: readonly Value[];
  /** A bracket that never closes, or that is nested too deep. */
  readonly fault: Refusal | null;
  readonly isTooDeep: boolean;
}

/** What stands between two separators, while it is being read. */
interface Item {
  readonly line: number;
  readonly start: number;
  end: number;
  tokens: number;
  readonly groups: Value[];
  endsInGroup: boolean;
}

/** A subscript or a short call, as in `adj[0].add(…)` and `adj.get(0).add(…)`, belongs to the head of the next bracket. */
const isPartOfHead = ({ items }: Value): boolean => items.length < 2 && items.every((item) => item.kind !== 'group');

export function parse(text: string): Program {
  const tokens = new RegExp(TOKEN);
  let line = 1;
  let fault: Refusal | null = null;
  let isTooDeep = false;
  let offset = 0;

  function valueOf({ line, start, end, groups, endsInGroup }: Item): Value {
    const source = text.slice(start, end);
    if (groups.length === 0) return atomOf(source, line);
    if (/^"[^"]*"\.\w+\(\)$/.test(source)) return atomOf(source, line);
    const last = groups[groups.length - 1];
    if (endsInGroup && groups.every((group) => group === last || isPartOfHead(group))) return last;
    return { kind: 'expression', text: source, line, key: null, head: '', items: groups };
  }

  /** Reads up to the bracket that closes this depth. */
  function itemsAt(depth: number): readonly Value[] {
    const opened = line;
    const items: Value[] = [];
    let item = null as Item | null;
    let key: Value | null = null;
    let isAfterColon = false;

    function endItem(): void {
      if (!item) return;
      items.push(Object.assign(valueOf(item), { key }));
      item = key = null;
      isAfterColon = false;
    }

    for (let match = tokens.exec(text); match && !fault; match = tokens.exec(text)) {
      const [token, string, mark, word] = match;
      offset = tokens.lastIndex;
      if (!(string ?? mark ?? word)) line += token.split('\n').length - 1;
      else if (mark === '\n') {
        endItem();
        isAfterColon = false;
        line++;
      } else if (mark === ',' || mark === ';') endItem();
      else if (mark === ')' || mark === ']' || mark === '}') {
        endItem();
        if (depth > 0) return items.length === 0 ? NO_ITEMS : items.slice();
      } else if (mark && !'([{'.includes(mark)) {
        // In `edges: list[Edge] = …`, what follows the colon is a type.
        const isType = isAfterColon && mark === '=' && !/^input$/i.test(key?.text ?? '');
        if (item && !isType) key = valueOf(item);
        if (mark === '+=') key = key && { ...key, head: '+=' };
        isAfterColon = mark === ':';
        item = null;
      } else {
        // Tuples may stand side by side with no comma between them.
        if (mark && item?.tokens === 1 && item.groups[0]?.items.length > 1) endItem();
        item ??= { line, start: match.index, end: 0, tokens: 0, groups: [], endsInGroup: false };
        if (mark && depth === NESTING) {
          fault = refuse(line, `brackets are nested past the limit of ${NESTING} deep`);
          isTooDeep = true;
        } else if (mark) {
          const head = text.slice(Math.max(item.start, match.index - 200), match.index).trim();
          const inner = itemsAt(depth + 1);
          item.groups.push(groupOf(head, inner, text.slice(item.start, offset), item.line));
        }
        item.end = offset;
        item.tokens++;
        item.endsInGroup = mark !== undefined;
      }
      if (fault) break;
    }
    endItem();
    if (depth > 0) fault ??= refuse(opened, 'a bracket opens here and never closes');
    return items;
  }

  const statements = itemsAt(0);
  return { statements, fault, isTooDeep };
}
