import { create } from 'zustand';
import { fieldsOf, writeLocal, readLocal } from './saving/local';

export interface Preferences {
  /** Null follows the system. */
  readonly theme: 'light' | 'dark' | null;
  /** Shortcuts that are one character can be switched off, as speech input sets them off by accident. */
  readonly characterKeys: boolean;
}

const KEY = 'watermoo.preferences';
const VERSION = 1;

/** Each field that is missing or damaged falls back to its default. */
export function parsePreferences(json: string | null): Preferences {
  const stored = fieldsOf(json);
  const theme = stored.theme === 'light' || stored.theme === 'dark' ? stored.theme : null;
  return { theme, characterKeys: stored.characterKeys !== false };
}

type Settings = Preferences & { readonly isSystemDark: boolean; readonly isMotionReduced: boolean };

export const usePreferences = create<Settings>(() => ({
  ...parsePreferences(null),
  isSystemDark: false,
  isMotionReduced: false,
}));

export const prefersStillness = (): boolean => usePreferences.getState().isMotionReduced;

export const themeOf = ({ theme, isSystemDark }: Settings): 'light' | 'dark' =>
  theme ?? (isSystemDark ? 'dark' : 'light');

function followSystem(query: string, setting: 'isSystemDark' | 'isMotionReduced'): void {
  const system = matchMedia(query);
  const follow = (): void => usePreferences.setState({ [setting]: system.matches });
  system.addEventListener('change', follow);
  follow();
}

export function loadPreferences(): void {
  followSystem('(prefers-color-scheme: dark)', 'isSystemDark');
  followSystem('(prefers-reduced-motion: reduce)', 'isMotionReduced');
  usePreferences.setState(parsePreferences(readLocal(KEY)));
}

export function prefer(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  // Another tab may have changed the other preferences.
  writeLocal(KEY, { version: VERSION, ...parsePreferences(readLocal(KEY)), ...change });
}
