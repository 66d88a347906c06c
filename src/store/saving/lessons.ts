import { create } from 'zustand';
import type { LessonAnswer } from '../../teach/lessons/marks';
import { fieldsOf, keep, recall } from './local';

const KEY = 'watermoo.lessons';
const VERSION = 1;

/** How far the learner has got in one lesson. */
export interface LessonRecord {
  readonly part: number;
  readonly passage: number;
  readonly answers: readonly LessonAnswer[];
  /** Kept apart from the answers, so that a tick outlives a change to the lesson. */
  readonly isDone: boolean;
}

export const UNTOUCHED: LessonRecord = { part: 0, passage: 0, answers: [], isDone: false };

type Records = Partial<Record<string, LessonRecord>>;

const areIntegers = (values: unknown): boolean => Array.isArray(values) && values.every(Number.isSafeInteger);

/** A record that is damaged is left out. */
function parseLessons(json: string | null): Records {
  const records = Object.entries<Partial<LessonRecord> | null>(Object(fieldsOf(json).lessons));
  return Object.fromEntries(
    records.filter(
      ([, it]) =>
        it && areIntegers([it.part, it.passage]) && Array.isArray(it.answers) && it.answers.every(areIntegers),
    ),
  ) as Records;
}

export const useLessons = create<{ readonly records: Records }>(() => ({ records: {} }));

/** What storage held when this tab last looked. While that stays, the tab's own records are as new or newer. */
let seen: string | null = null;

/** Takes in what any other tab has stored. */
export function loadLessons(): void {
  const stored = recall(KEY);
  if (stored === seen) return;
  seen = stored;
  useLessons.setState({ records: parseLessons(stored) });
}

export function recordOf(id: string): LessonRecord {
  loadLessons();
  return useLessons.getState().records[id] ?? UNTOUCHED;
}

function setRecords(records: Records): void {
  useLessons.setState({ records });
  keep(KEY, { version: VERSION, lessons: records });
  seen = recall(KEY);
}

export function noteLesson(id: string, change: Partial<LessonRecord>): void {
  const record = { ...recordOf(id), ...change };
  setRecords({ ...useLessons.getState().records, [id]: record });
}

export const forgetLessons = (): void => setRecords({});
