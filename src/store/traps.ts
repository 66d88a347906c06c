import { type Observation, decidingStep, isRight } from '../check/diagnose';
import { TRAPS } from '../check/traps';
import { NONE } from '../city/city';
import { cityFrom } from '../city/examples';
import { decide } from '../solver';
import { storyOf } from '../story/story';
import type { Choices } from './modes/progress';
import { choose, moveTo, wayBack } from './place';
import { seek } from './playback';
import { docOf, newPlace, now } from './state';

// The actions of Test my program.

export function openTrap(trap: number): void {
  const doc = docOf(TRAPS[trap].text, TRAPS[trap].positions);
  const { place } = now();
  // The traps are one thing that was opened, so Back leaves them all.
  const isInside = place.opened.kind === 'puzzle' && place.opened.trap !== undefined;
  moveTo({
    ...newPlace({ kind: 'puzzle', doc, from: wayBack('puzzle'), trap }, doc, 'practice'),
    ...(isInside && { entry: place.entry }),
    choices: { ...place.choices, algorithm: 'kruskal', exercise: 'program' },
  });
  showResult();
}

export const observationsOf = (printed: Choices['printed']): Observation[] =>
  TRAPS.flatMap(({ text }, trap) => (printed[trap] === undefined ? [] : { city: cityFrom(text), got: printed[trap] }));

/** Goes to the deciding step, if the program got the open trap wrong. */
function showResult(): void {
  const { opened, choices } = now().place;
  const trap = opened.kind === 'puzzle' ? (opened.trap ?? NONE) : NONE;
  const got = choices.printed[trap];
  if (got === undefined) return;
  const city = cityFrom(TRAPS[trap].text);
  seek(isRight({ city, got }) ? 0 : decidingStep(storyOf(city, decide(city)), got));
}

/** As in the command, the answer is the last word. */
export function tellPrinted(trap: number, output: string): void {
  const got = output.normalize('NFKC').trim().split(/\s+/).at(-1);
  choose({ printed: TRAPS.map((_, other) => (other === trap ? got : now().place.choices.printed[other])) });
  showResult();
}

export function forgetPrinted(): void {
  choose({ printed: [] });
  openTrap(0);
}
