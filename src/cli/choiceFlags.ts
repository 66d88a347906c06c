import { doubtsOf, settingsOf } from '../read/choices';
import type { ChoiceKey, Choices, PlainReading, Reading, Setting } from '../read/reading';
import { visible } from './terminal';

// The command cannot ask the user how to read a text, so it prints the flags that would settle each doubt.

/** One word for a POSIX shell. Invisible characters are spelt as bytes, so that the word can be shown and still be copied. */
export function shellWord(value: string): string {
  if (/^[\p{L}\p{N}_.,:+/-]+$/u.test(value)) return value;
  if (visible(value) === value) return `'${value.replaceAll("'", "'\\''")}'`;
  return `$'${Buffer.from(value).toString('hex').replace(/../g, '\\x$&')}'`;
}

function flagOf(key: ChoiceKey, value: string): string {
  const separator = value.startsWith('-') ? '=' : ' ';
  return `--${key}${separator}${shellWord(value)}`;
}

function optionLines({ key, value: used, options, doubt }: Setting, isRead: boolean): string[] {
  const flags = options.map(({ value }) => flagOf(key, value));
  const width = Math.max(...flags.map((flag) => flag.length));
  return options.map(({ value, label }, i) => {
    const likelyMark = value === doubt?.likely ? '(likely)' : '';
    const mark = isRead && value === used ? '(used here)' : likelyMark;
    const words = [label === value ? '' : label, mark].filter(Boolean);
    return `  ${flags[i].padEnd(width)}  ${words.join(' ')}`.trimEnd();
  });
}

/** Each doubt's reason, and the flags that settle it. */
export function doubtLines(reading: Reading | PlainReading): string[] {
  const isRead = reading.kind === 'plain';
  return doubtsOf(reading).flatMap((setting) => [
    `${isRead ? 'Warning: ' : ''}${setting.doubt?.reason} To choose, add:`,
    ...optionLines(setting, isRead),
  ]);
}

/** A warning for each flag that does not apply to this text. */
export function unusedFlagLines(reading: Reading | PlainReading, choices: Choices): string[] {
  return Object.keys(choices)
    .filter((key) => !settingsOf(reading).some((setting) => setting.key === key))
    .map((key) => `Warning: --${key} does not apply to this input, and was not used.`);
}
