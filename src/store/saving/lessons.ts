import { create } from 'zustand';
import { type LessonAnswer, isLessonAnswer } from '../../teach/lessons/answers';
import { firstEditionPassage, fromFirstEdition } from '../../teach/lessons/firstEdition';
import { fieldsOf, writeLocal, readLocal } from './local';

const KEY = 'watermoo.lessons';
const VERSION = 2;

/** How far the learner has got in one lesson. */
export interface LessonRecord {
  /** The id of the passage that they are at; null for the start. */
  readonly passage: string | null;
  readonly answers: readonly LessonAnswer[];
  /** Kept apart from the answers, so that a tick outlives a change to the lesson. */
  readonly isDone: boolean;
}

export const UNTOUCHED: LessonRecord = { passage: null, answers: [], isDone: false };

type Records = Partial<Record<string, LessonRecord>>;

const areIntegers = (values: unknown): values is number[] =>
  Array.isArray(values) && values.every(Number.isSafeInteger);

/** Null if it is damaged. Version 1 named a passage by its part and its place in that. */
function parseRecord(id: string, stored: unknown): LessonRecord | null {
  const fields: Record<string, unknown> = Object(stored);
  const { part, passage, answers } = fields;
  const isDone = fields.isDone === true;
  if (!Array.isArray(answers)) return null;
  if (typeof part === 'number' && typeof passage === 'number' && answers.every(areIntegers)) {
    return {
      passage: firstEditionPassage(id, part, passage),
      answers: answers.map((answer) => fromFirstEdition(id, answer)),
      isDone,
    };
  }
  const isWhole = (typeof passage === 'string' || passage === null) && answers.every(isLessonAnswer);
  return isWhole ? { passage, answers, isDone } : null;
}

function parseLessons(json: string | null): Records {
  const stored = Object.entries(Object(fieldsOf(json).lessons));
  const records = stored.map(([id, record]) => [id, parseRecord(id, record)]);
  return Object.fromEntries(records.filter(([, record]) => record));
}

export const useLessons = create<{ readonly records: Records }>(() => ({ records: {} }));

/** The stored JSON when this tab last read or wrote it. If it is unchanged, no other tab has written since. */
let seen: string | null = null;

/** Takes in what any other tab has stored. */
export function loadLessons(): void {
  const stored = readLocal(KEY);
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
  writeLocal(KEY, { version: VERSION, lessons: records });
  seen = readLocal(KEY);
}

export function noteLesson(id: string, change: Partial<LessonRecord>): void {
  const record = { ...recordOf(id), ...change };
  setRecords({ ...useLessons.getState().records, [id]: record });
}

export const forgetLessons = (): void => setRecords({});
