import { create } from 'zustand';

export interface Preferences {
  /** Null follows the system. */
  readonly theme: 'light' | 'dark' | null;
  /** Shortcuts that are one character can be switched off, as speech input sets them off by accident. */
  readonly characterKeys: boolean;
}

const KEY = 'watermoo.preferences';
const VERSION = 1;

/** An embedded page neither reads nor writes anything of the reader's. */
export const isEmbedded = (): boolean => new URLSearchParams(location.search).has('embed');

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Each field that is missing or damaged falls back to its default. */
export function parsePreferences(json: string | null): Preferences {
  let stored: Partial<Record<keyof Preferences, unknown>> = {};
  try {
    stored = Object(JSON.parse(json ?? '{}'));
  } catch {
    // The defaults stand.
  }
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
  try {
    if (!isEmbedded()) usePreferences.setState(parsePreferences(localStorage.getItem(KEY)));
  } catch {
    // With storage blocked, the defaults stand.
  }
}

export function prefer(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  const { theme, characterKeys } = usePreferences.getState();
  try {
    if (!isEmbedded()) localStorage.setItem(KEY, JSON.stringify({ version: VERSION, theme, characterKeys }));
  } catch {
    // With storage blocked, the choice lasts until the page is closed.
  }
}
