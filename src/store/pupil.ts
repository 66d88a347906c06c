import { modeOf } from './modes';
import { type State, isHomework } from './state';

/** Goes before a lesson's fragment when the lesson is set as homework. An exercise's link says so itself. */
export const SET_LESSON = '?homework';

/** Whether a homework link is open, so that the page shows the task and nothing else. */
export function isPupilsPage(state: State): boolean {
  const { opened } = state.place;
  if (opened.kind === 'lesson')
    return opened.lesson !== null && new URLSearchParams(location.search).has(SET_LESSON.slice(1));
  return isHomework(opened) && modeOf(state).hasExercises === true;
}

/** Whether the open city is not for editing. */
export const isCityFixed = (state: State): boolean => modeOf(state).isReadOnly === true || isPupilsPage(state);
