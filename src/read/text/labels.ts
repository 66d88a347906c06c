import { isWhole } from './spelling';
import { firstWords } from './words';

/** What a label says of the numbers below it. */
export type Role = 'input' | 'output' | null;

const OUTPUT =
  /\b(?:out|outputs?|stdout|ans|answers?|expected|results?|sortie|réponse|résultat|salida|respuesta|saída|resposta|ausgabe|antwort|ergebnis|uitvoer|risposta|wyjście|wynik|výstup)\b|çıktı|вывод|выход|ответ|输出|輸出|答案|出力|출력/i;
const INPUT =
  /\b(?:input|stdin|sample|example|test|case|city|entrée|exemple|entrada|ejemplo|exemplo|eingabe|beispiel|invoer|esempio|wejście|vstup)\b|ввод|вход|пример|输入|輸入|样例|入力|입력/i;

/** Longer than this is a sentence, whatever words it has. */
const LONGEST_LABEL = 80;

/** "Output for Sample Input 1" has words of both kinds, and stands above an output. */
export function roleOf(line: string): Role {
  if (line.length > LONGEST_LABEL) return null;
  if (OUTPUT.test(line)) return 'output';
  return INPUT.test(line) ? 'input' : null;
}

/** Code fences, and the rules of tables and documents. */
export const isDecoration = (line: string): boolean =>
  /^\s*(?:(?:`{3,}|~{3,})[a-z]*\s*$|[-=_*+:|─][-=_*+:|─\s]{2,}$)/i.test(line);

/** Where a comment begins, or the length of the line. A spreadsheet's #N/A or #DIV/0! is a cell, not a comment. */
export function commentStart(line: string): number {
  const start = line.search(/#(?!N\/A\b|(?:DIV\/0|VALUE|REF|NUM|NULL|NAME)[!?])|\/\/|(?<!\S)(?:%|--)(?!\S)|^%/);
  return start < 0 ? line.length : start;
}

/** Whether a word may be a mistyped number: it has a digit, is one or two characters long, or marks an empty cell. */
const isNearlyNumber = (word: string): boolean => /\d|^.{1,2}$|^#|^(?:nan|n\/a|null|none|-?inf(?:inity)?)$/i.test(word);

const isNumeric = (word: string): boolean => isWhole(word) || /^-?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i.test(word);

/** Tells a line of the city with a typo in it ("2 3 1O", "l 2 3") from a title ("CCC 2017 S4", "3 March 2024"). */
export function looksLikeNumbers(line: string): boolean {
  const words = firstWords(line, 3);
  return words.length === 3 && words.slice(0, 2).every(isNearlyNumber) && words.filter(isNumeric).length >= 2;
}

/** Uncomments the lines that are wholly comments. */
export const withoutCommentMarks = (text: string): string =>
  text.replace(/^[ \t]*(?:#+|\/\/+|%+|--|\/\*+|<!--) ?|(?:\*\/|-->)[ \t]*$/gm, '');
