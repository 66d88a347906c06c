import { useGlide, usePlayhead } from '../playhead';
import { loadPreferences, themeOf, usePreferences } from '../preferences';
import { restore, saveChange } from '../saving/autosave';
import { loadLessons } from '../saving/lessons';
import { isEmbedded } from '../saving/local';
import { now, useApp } from '../state';
import { useView } from '../view';
import { followAddress, showAddress } from './address';
import { keepTime, wake } from './clock';
import { watchForUpdates } from './updates';
import { runJobs } from './workers';

/**
 * Finds the city to open on, and connects the state to the world outside. These are the only subscriptions. None of
 * them changes the state: whatever comes back from outside does that later, through an action.
 */
export async function start(): Promise<void> {
  loadPreferences();
  loadLessons();
  const applyTheme = (): void => void (document.documentElement.dataset.theme = themeOf(usePreferences.getState()));
  usePreferences.subscribe(applyTheme);
  applyTheme();
  if (!isEmbedded()) await restore();
  await followAddress();

  useApp.subscribe((state, before) => {
    runJobs(state);
    if (state.place.entry !== before.place.entry) showAddress(state.place);
    if (!isEmbedded()) saveChange(state, before);
    keepTime();
  });
  useView.subscribe(keepTime);
  usePlayhead.subscribe(wake);
  useGlide.subscribe(wake);
  keepTime();
  runJobs(now());
  showAddress(now().place);
  watchForUpdates();
}
