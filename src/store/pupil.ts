import type { State } from './state';

/** Goes before a lesson's fragment when the lesson is set as homework. An exercise's link says so itself. */
export const SET_LESSON = '?homework';

/** Whether a homework link is open, so that the page shows the task and nothing else. */
export function isPupilsPage({ place: { opened, mode } }: State): boolean {
  if (opened.kind === 'lesson')
    return opened.lesson !== null && new URLSearchParams(location.search).has(SET_LESSON.slice(1));
  return opened.kind === 'link' && opened.isHomework === true && mode === 'practice';
}
