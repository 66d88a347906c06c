import type { LessonAnswer } from './answers';

/**
 * Version 1 of the stored formats identifies a passage by part and index. These are the ids at those indices, one
 * string for each part.
 */
const PASSAGES: Record<string, readonly string[]> = {
  plans: ['city plan size swap day cheapest problem'],
  kruskal: ['start first-two rejected join safe method'],
  why: ['cut trade cut-rule greedy', 'heaviest cycle-rule', 'count two-trees'],
  prim: ['prim next prim-tie prim-rule', 'points merge rounds', 'careless shared-order boruvka-rule'],
  ties: ['days choose old-first new-first rule'],
  enhancer: ['enhancer place waste dearest outside answer'],
  rescue: [
    'free rescue one-day checklist',
    'shortcut-is-new shortcut-rescue shortcut-days shortcut-moral',
    'old-is-new old-days old-moral',
    'tied-is-new tied-rescue tied-days tied-moral',
  ],
  schedule: ['pairs first-off swap order costs'],
  code: ['input sort', 'parents find union halving', 'rescue program'],
};

const idsIn = (lesson: string): string[][] =>
  Object.hasOwn(PASSAGES, lesson) ? PASSAGES[lesson].map((part) => part.split(' ')) : [];

/** The id for a version 1 position. An index past the end of its part gives the part's last passage. */
export function firstEditionPassage(lesson: string, part: number, passage: number): string | null {
  const ids = idsIn(lesson)[part] ?? [];
  return ids[Math.min(passage, ids.length - 1)] ?? null;
}

/** Migrates a version 1 answer. An unknown position gets an empty id, which the marking then refuses. */
export const fromFirstEdition = (lesson: string, [part, passage, answer]: readonly number[]): LessonAnswer => [
  idsIn(lesson)[part]?.[passage] ?? '',
  answer,
];

/** A task that was added later does not count against a hand-in of version 1. So a new task needs a new passage id. */
export const isInFirstEdition = (lesson: string, passage: string): boolean => idsIn(lesson).flat().includes(passage);
