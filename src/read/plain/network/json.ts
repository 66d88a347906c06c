import type { Scanner } from './scanner';

// JSON.parse would round long decimals, and reports no line numbers. This parser also accepts JSON as JavaScript and
// Python print it.

/** A number, `true` and the like are kept as the text that was written. */
export type Json = string | null | Json[] | JsonObject;

export interface JsonObject {
  readonly line: number;
  readonly fields: Partial<Record<string, Json>>;
}

export const JSON_SKIPPED = /\s+|(?:\/\/|#).*|\/\*[^]*?\*\//y;

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/y;
const LITERAL = /(?:[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|true|false|nan|-?inf(?:inity)?)(?!\w)/iy;

export const isObject = (value: Json | undefined): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function unescaped(escape: string): string {
  if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
  return /[bfnrt]/.test(escape) ? ' ' : escape[1];
}

const takeString = (scanner: Scanner): string | undefined =>
  scanner
    .take(STRING)?.[0]
    .slice(1, -1)
    .replace(/\\(?:u[\da-fA-F]{4}|.)/g, unescaped);

function takeItems(scanner: Scanner, closing: RegExp, takeItem: () => void): void {
  while (!scanner.take(closing)) {
    takeItem();
    if (!scanner.take(/,/y) && !scanner.peek(closing)) scanner.fail(`"," or "${closing.source}"`);
  }
}

export function takeJson(scanner: Scanner, depth = 0): Json {
  scanner.checkDepth(depth);
  const line = scanner.line();
  if (scanner.take(/\[/y)) {
    const items: Json[] = [];
    takeItems(scanner, /]/y, () => items.push(takeJson(scanner, depth + 1)));
    return items;
  }
  if (scanner.take(/\{/y)) {
    const fields: JsonObject['fields'] = {};
    takeItems(scanner, /}/y, () => {
      const key = takeString(scanner) ?? scanner.take(/[\w$]+/y)?.[0] ?? scanner.fail('a key');
      if (!scanner.take(/:/y)) scanner.fail('":"');
      const value = takeJson(scanner, depth + 1);
      if (key !== '__proto__') fields[key] = value;
    });
    return { line, fields };
  }
  const text = takeString(scanner) ?? scanner.take(LITERAL)?.[0];
  if (text !== undefined) return text;
  return scanner.take(/null|None/y) ? null : scanner.fail('a value');
}
