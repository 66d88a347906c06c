import { themeOf, usePreferences } from '../../store/preferences';

export interface Palette {
  readonly paper: string;
  readonly ink: string;
  readonly muted: string;
  readonly idle: string;
  readonly faint: string;
  readonly bad: string;
  readonly good: string;
  /** The band behind a step's pipe before its verdict, and behind pipes that are being compared. */
  readonly spotlight: string;
  /** The band behind the other pipes of the step's loop. */
  readonly loop: string;
  /** The outline of the `spotlight` and `loop` bands, so that they show without colour. */
  readonly lightEdge: string;
  /** The dot that runs round a loop. */
  readonly pulse: string;
  /** The bands behind a step's pipe after its verdict. Their outlines are `good` and `bad`. */
  readonly accepted: string;
  readonly rejected: string;
  /** On the map of a whole large city: old pipes that are still to be turned off, and the land that they serve. */
  readonly oldPipe: string;
  readonly oldLand: string;
  /**
   * The districts' colours. Text in the `paper` colour is readable on each. The first three are used most, and can be
   * told apart with red-green colour blindness.
   */
  readonly hues: readonly string[];
}

export const LIGHT: Palette = {
  paper: '#fffefb',
  ink: '#1d2733',
  muted: '#556070',
  idle: '#838d9a',
  faint: '#bcc2ca',
  bad: '#c53d16',
  good: '#00795a',
  spotlight: '#ffc53d',
  loop: '#ffe49a',
  lightEdge: '#b98600',
  pulse: '#ffc53d',
  accepted: '#a5ebc4',
  rejected: '#ffb9a6',
  oldPipe: '#a9702a',
  oldLand: '#f6e7c8',
  hues: ['#1769c4', '#c22f7d', '#6f7300', '#087f7a', '#7b3fb5', '#8d5524', '#2b7d2f', '#4a5a78'],
};

const DARK: Palette = {
  paper: '#151b23',
  ink: '#e9eef4',
  muted: '#a6b2c1',
  idle: '#748194',
  faint: '#46515f',
  bad: '#ff8a66',
  good: '#4fe0a8',
  spotlight: '#8a6708',
  loop: '#544316',
  lightEdge: '#d9ab2e',
  pulse: '#ffd35c',
  accepted: '#14614a',
  rejected: '#7a2a18',
  oldPipe: '#c99a52',
  oldLand: '#33291c',
  hues: ['#62aeff', '#f78fc4', '#c9cc4f', '#45cfc5', '#c39bf5', '#dba470', '#7ad47f', '#a9b8d6'],
};

export const usePalette = (): Palette => usePreferences((settings) => (themeOf(settings) === 'dark' ? DARK : LIGHT));
