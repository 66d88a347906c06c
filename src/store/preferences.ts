import { create } from 'zustand';
import { fieldsOf, keep, recall } from './saving/local';

export interface Preferences {
  /** Null follows the system. */
  readonly theme: 'light' | 'dark' | null;
  /** Shortcuts that are one character can be switched off, as speech input sets them off by accident. */
  readonly characterKeys: boolean;
}

const KEY = 'watermoo.preferences';
const VERSION = 1;

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Each field that is missing or damaged falls back to its default. */
export function parsePreferences(json: string | null): Preferences {
  const stored = fieldsOf(json);
  const theme = stored.theme === 'light' || stored.theme === 'dark' ? stored.theme : null;
  return { theme, characterKeys: stored.characterKeys !== false };
}

type Settings = Preferences & { readonly isSystemDark: boolean };

export const usePreferences = create<Settings>(() => ({ ...parsePreferences(null), isSystemDark: false }));

export const themeOf = ({ theme, isSystemDark }: Settings): 'light' | 'dark' =>
  theme ?? (isSystemDark ? 'dark' : 'light');

export function loadPreferences(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const followSystem = (): void => usePreferences.setState({ isSystemDark: system.matches });
  system.addEventListener('change', followSystem);
  followSystem();
  usePreferences.setState(parsePreferences(recall(KEY)));
}

export function prefer(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  const { theme, characterKeys } = usePreferences.getState();
  keep(KEY, { version: VERSION, theme, characterKeys });
}
