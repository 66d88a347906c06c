import { LONGEST_EDITABLE } from '../city/source';
import { csvCell } from '../city/writePlain';
import { hasStart } from '../solver';
import { type Marked, markExercise, runOfText } from '../teach/homework';
import { LESSONS } from '../teach/lessons';
import { markLesson } from '../teach/lessons/markLesson';
import { decodeHandIn, handInCodes } from './handIn';
import { DAMAGED } from './packing';

export interface Attempted extends Marked {
  readonly name: string;
  readonly code: string;
  /** The same for all attempts at one exercise. */
  readonly exercise: string;
  /** The same for two links that hold one attempt. */
  readonly identity: string;
}

/** An attempt marked afresh from its link, or a sentence on why it cannot be. */
export async function markHandIn(code: string): Promise<Attempted | string> {
  const handIn = await decodeHandIn(code);
  if (typeof handIn === 'string') return handIn;
  const { name, nonce, moves } = handIn;
  const result = (marked: Marked | null | undefined, exercise: unknown): Attempted | string =>
    marked
      ? { ...marked, name, code, exercise: JSON.stringify(exercise), identity: JSON.stringify([name, nonce, moves]) }
      : DAMAGED;
  if ('lesson' in handIn) {
    const lesson = LESSONS.find(({ id }) => id === handIn.lesson);
    return result(lesson && markLesson(lesson, handIn.moves, handIn.isFirstEdition === true), handIn.lesson);
  }
  if (handIn.text.length > LONGEST_EDITABLE) return DAMAGED;
  const { exercise, method, positions } = handIn;
  const text = new TextDecoder().decode(handIn.text);
  const run = await runOfText(text);
  const settings = exercise === 'predict' && [method.algorithm, hasStart(method.algorithm) && method.start];
  return result(run && markExercise({ run, method, exercise }, { text, positions }, handIn.moves), [
    exercise,
    settings,
    text,
  ]);
}

/** Why a link holds no attempt. */
type Unusable = 'damaged' | 'not a hand-in';

export type Found = Attempted | Unusable;

const isAttempt = (found: Found): found is Attempted => typeof found !== 'string';

async function firstReadable(codes: readonly string[]): Promise<Found> {
  for (const code of codes) {
    const attempt = await markHandIn(code);
    if (typeof attempt !== 'string') return attempt;
  }
  return 'damaged';
}

/** One entry for each link in a text. */
export async function attemptsIn(text: string): Promise<Found[]> {
  const found: Found[] = [];
  for (const codes of handInCodes(text)) found.push(codes ? await firstReadable(codes) : 'not a hand-in');
  return found;
}

/** An attempt at each exercise, from the most attempted. */
export function exercisesIn(found: readonly Found[]): Attempted[] {
  const whole = found.filter(isAttempt);
  const alike = ({ exercise }: Attempted): Attempted[] => whole.filter((other) => other.exercise === exercise);
  return whole.filter((attempt) => alike(attempt)[0] === attempt).sort((a, b) => alike(b).length - alike(a).length);
}

export type Result =
  | { readonly kind: 'marked' | 'repeated' | 'another exercise'; readonly attempt: Attempted }
  | { readonly kind: Unusable; readonly attempt: null };

export function resultsOf(found: readonly Found[], exercise: string | undefined): Result[] {
  const attempts = found.filter(isAttempt).filter((attempt) => attempt.exercise === exercise);
  return found.map((attempt) => {
    if (!isAttempt(attempt)) return { kind: attempt, attempt: null };
    if (attempt.exercise !== exercise) return { kind: 'another exercise', attempt };
    const first = attempts.find(({ identity }) => identity === attempt.identity);
    return { kind: first === attempt ? 'marked' : 'repeated', attempt };
  });
}

/** The decisions that were got wrong, with how many attempts did so, from the most. */
export function hardestOf(results: readonly Result[]): [decision: string, attempts: number][] {
  const counts = new Map<string, number>();
  for (const { kind, attempt } of results) {
    for (const decision of new Set(kind === 'marked' ? attempt.slips.map((slip) => slip.decision) : []))
      counts.set(decision, (counts.get(decision) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}

export function resultsCsv(results: readonly Result[]): string {
  const rows = results.map(({ kind, attempt }, index) => {
    const marks =
      kind === 'marked' ? [attempt.isFinished ? 'yes' : 'no', attempt.slips.length, attempt.hints] : ['', '', ''];
    return [index + 1, attempt?.name ? csvCell(attempt.name) : '', ...marks, kind].join(',');
  });
  return `\ufeff${['link,name,finished,mistakes,hints,status', ...rows].join('\r\n')}\r\n`;
}
