import { notePassage } from '../lessons';
import { contextOf } from '../modes/mode';
import { frameOf } from '../playback';
import { useGlide, usePlayhead } from '../playhead';
import { loadPreferences, themeOf, usePreferences } from '../preferences';
import { restore, saveChange } from '../saving/autosave';
import { loadLessons } from '../saving/lessons';
import { isEmbedded } from '../saving/local';
import { type State, now, useApp } from '../state';
import { useView } from '../view';
import { followAddress, showAddress } from './address';
import { syncPlayhead, wake } from './clock';
import { watchForUpdates } from './updates';
import { runJobs } from './workers';

function saveLessonPlace(state: State): void {
  const context = state.place.opened.kind === 'lesson' && contextOf(state);
  const frame = context && frameOf(state);
  if (context && frame) notePassage(context, frame);
}

/**
 * Finds the city to open on, and connects the state to the world outside. These are the only subscriptions. None of
 * them changes the state: whatever comes back from outside does that later, through an action.
 */
export async function start(): Promise<void> {
  loadPreferences();
  loadLessons();
  addEventListener('storage', loadLessons);
  const applyTheme = (): void => void (document.documentElement.dataset.theme = themeOf(usePreferences.getState()));
  usePreferences.subscribe(applyTheme);
  applyTheme();
  if (!isEmbedded()) await restore();
  await followAddress();

  useApp.subscribe((state, before) => {
    runJobs(state);
    if (state.place.entry !== before.place.entry) showAddress(state.place);
    if (!isEmbedded()) saveChange(state, before);
    if (state.place.step !== before.place.step) saveLessonPlace(state);
    syncPlayhead();
  });
  useView.subscribe(syncPlayhead);
  usePlayhead.subscribe(wake);
  useGlide.subscribe(wake);
  syncPlayhead();
  runJobs(now());
  showAddress(now().place);
  watchForUpdates();
}
