import type { ChoiceKey, Choices, PlainReading, Reading, Refusal, Setting } from './reading';

// The user's choices are kept in the text, on its first line: # Read as: form=table no-edge=-1

const MARK = '# Read as:';
const CHOICE_LINE = /^\ufeff?# Read as:([^\r\n]*)(\r\n?|\n)?/;
const CHOICE = /([a-z-]+)=("(?:[^"\\]|\\["\\])*"|\S*)/g;

/** The encoding is not stored in the text: once it is chosen, the decoded text replaces the bytes. */
const KEYS_IN_TEXT: readonly ChoiceKey[] = ['form', 'graph', 'from', 'to', 'weight', 'no-edge', 'decimal'];

const unquoted = (value: string): string =>
  /^".*"$/.test(value) ? value.slice(1, -1).replace(/\\(["\\])/g, '$1') : value;

const quoted = (value: string): string =>
  /^[^\s"]+$/.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&').replace(/\s+/g, ' ')}"`;

/** A text with a line of choices is a plain graph, whatever its numbers look like. */
export const hasChoices = (text: string): boolean => CHOICE_LINE.test(text);

export function choicesIn(text: string): Choices {
  const written = [...(CHOICE_LINE.exec(text)?.[1] ?? '').matchAll(CHOICE)];
  const known = written.filter(([, key]) => KEYS_IN_TEXT.some((each) => each === key));
  return Object.fromEntries(known.map(([, key, value]) => [key, unquoted(value)]));
}

/** The text with its line of choices emptied, so that the other lines keep their numbers. */
export const withBlankChoices = (text: string): string => text.replace(CHOICE_LINE, '$2');

/** The text with exactly these choices. */
export function withChoices(text: string, choices: Choices): string {
  const written = KEYS_IN_TEXT.flatMap((key) => (choices[key] === undefined ? [] : `${key}=${quoted(choices[key])}`));
  const rest = text.replace(CHOICE_LINE, '');
  return written.length === 0 ? rest : `${MARK} ${written.join(' ')}\n${rest}`;
}

/** Any outcome of reading a text. Only a plain graph or a refusal has settings. */
interface Outcome {
  readonly kind: string;
  readonly settings?: readonly Setting[];
}

export const settingsOf = (outcome: Outcome | null): readonly Setting[] => outcome?.settings ?? [];

/** The settings that the user has to be asked about. */
export const doubtsOf = (outcome: Outcome | null): Setting[] =>
  settingsOf(outcome).filter(({ doubt }) => doubt !== null);

/** Puts `settings` ahead of those that the reading has already. */
export function withSettings<T extends PlainReading | Refusal>(reading: T, settings: readonly Setting[]): T {
  return settings.length > 0 ? { ...reading, settings: [...settings, ...settingsOf(reading)] } : reading;
}

/** Whether the contest reader's result is final: it found a city, and the user has not asked for another form. */
export const isFinal = (contest: Reading, choices: Choices): boolean =>
  (contest.kind === 'city' || contest.kind === 'unfinished') && choices.form === undefined;
