import { decidingStep, isRight } from '../check/diagnose';
import { TEST_CITIES, nextTrap, observationOf } from '../check/nextCity';
import { isCity } from '../city/city';
import { decide } from '../solver';
import { storyOf } from '../story/story';
import { modeOf } from './modes';
import { choose, moveTo, wayBack } from './place';
import { isAnswerHidden, seek } from './playback';
import { shownOf } from './result';
import { type State, docOf, newPlace, now, openDoc } from './state';
import { showSidePanel } from './view';

// The actions of Test my program.

/** Someone who brings a contest input of their own is likely to have a program for it too. */
export function offersTest(state: State): boolean {
  const { solution, problem } = shownOf(state);
  const hasAnswer = solution !== null && !problem && isCity(solution.city) && !isAnswerHidden(state);
  return hasAnswer && openDoc(state).isBroughtIn === true && modeOf(state).name === undefined;
}

/** Opens on the city that was last answered, or else on the first. */
export function testMyProgram(): void {
  const last = now().place.choices.printed.at(-1);
  if (last) openTrap(last.trap);
  else openNextTrap();
  showSidePanel();
}

export function openNextTrap(): void {
  const trap = nextTrap(now().place.choices.printed);
  if (trap !== null) openTrap(trap);
}

export function openTrap(trap: number): void {
  const doc = docOf(TEST_CITIES[trap].text, TEST_CITIES[trap].positions);
  const { place } = now();
  // All the test cities share one history entry, so Back leaves Test my program altogether.
  const isInside = place.opened.kind === 'puzzle' && place.opened.trap !== undefined;
  moveTo({
    ...newPlace({ kind: 'puzzle', doc, from: wayBack('puzzle'), trap }, doc, 'practice'),
    ...(isInside && { entry: place.entry }),
    choices: { ...place.choices, algorithm: 'kruskal', exercise: 'program' },
  });
  showResult(trap);
}

/** Goes to the deciding step, if the program got the open trap wrong. */
function showResult(trap: number): void {
  const told = now().place.choices.printed.find((other) => other.trap === trap);
  if (!told) return;
  const { city, got } = observationOf(told);
  seek(isRight({ city, got }) ? 0 : decidingStep(storyOf(city, decide(city)), got));
}

/** As in `watermoo check`, the answer is the last word printed. A second answer for a city replaces the first. */
export function tellPrinted(trap: number, output: string): void {
  const got = output.normalize('NFKC').trim().split(/\s+/).at(-1);
  if (!got) return;
  const { printed } = now().place.choices;
  const earlier = printed.findIndex((other) => other.trap === trap);
  choose({ printed: earlier < 0 ? [...printed, { trap, got }] : printed.with(earlier, { trap, got }) });
  showResult(trap);
}

export function forgetPrinted(): void {
  choose({ printed: [] });
  openNextTrap();
}
