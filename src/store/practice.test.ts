import { beforeEach, describe, expect, test } from 'vitest';
import { EXAMPLES, GRAPH_EXAMPLES, SAMPLE_2 } from '../city/examples';
import { EXERCISES } from '../teach/practice/state';
import { settle, startOn } from '../testing/app';
import { openFile, pasteText, typeText } from './input';
import { chooseAlgorithm } from './method';
import { contextOf } from './modes';
import { enter } from './navigation';
import { toggleHiding } from './playback';
import { play } from './play';
import { anotherPuzzle, backToCity, chooseExercise, nextLevel } from './practice';
import { now, openDoc } from './state';
import { offersTest, openNextTrap, openTrap, tellPrinted, testMyProgram } from './traps';
import { replaceCity } from './work';

const OWN = EXAMPLES[0];
const choices = () => now().place.choices;

beforeEach(() => startOn(OWN.text, OWN.positions));

describe('My city changes only the city', () => {
  beforeEach(() => enter('practice'));

  test.each(EXERCISES.flatMap((first) => EXERCISES.map((last) => [first, last])))(
    'after %s, another city and %s',
    (first, last) => {
      chooseExercise(first);
      anotherPuzzle();
      chooseExercise(last);
      backToCity();
      expect([openDoc(now()).source, now().place.mode, choices().exercise]).toEqual([OWN.text, 'practice', last]);
    },
  );

  test('the level stays', async () => {
    chooseExercise('days');
    await settle();
    nextLevel(contextOf(now())!);
    backToCity();
    expect(choices().level).toBe(1);
  });

  test.each([
    ['kruskal', 1],
    ['prim', 0],
  ] as const)('%s stays, and earlier guesses stay only with their own algorithm', (algorithm, kept) => {
    play(['accept', contextOf(now())!.run.trace.order[0]]);
    anotherPuzzle();
    chooseAlgorithm(algorithm);
    backToCity();
    expect([choices().algorithm, now().place.progress.practice.prediction.examined.length]).toEqual([algorithm, kept]);
  });

  test('Back, and leaving Test my program, find the exercise that was open', () => {
    chooseExercise('planner');
    chooseExercise('days');
    expect(now().visited.at(-1)?.choices.exercise).toBe('planner');
    chooseExercise('program');
    backToCity();
    expect(choices().exercise).toBe('planner');
  });
});

describe('Test my program', () => {
  test.each<[string, boolean, () => unknown]>([
    ['the opening city', false, () => {}],
    ['an example', false, () => replaceCity(SAMPLE_2.text, SAMPLE_2.positions)],
    ['a pasted city', true, () => pasteText(SAMPLE_2.text)],
    ['a city pasted over the text', true, () => typeText(SAMPLE_2.text, true)],
    ['a file', true, () => openFile(new File([SAMPLE_2.text], 's4.in'))],
    ['a plain graph', false, () => pasteText(GRAPH_EXAMPLES[0].text)],
    ['a refused text', false, () => pasteText('3 3 0\n1 2 1\n')],
    ['a hidden answer', false, () => (pasteText(SAMPLE_2.text), toggleHiding())],
    ['a lab', false, () => (pasteText(SAMPLE_2.text), enter('ties'))],
  ])('whether it is offered for %s: %s', async (_, isOffered, act) => {
    await act();
    await settle();
    expect(offersTest(now())).toBe(isOffered);
  });

  test('a corrected answer keeps its place, and My city returns to the pasted input', async () => {
    pasteText(SAMPLE_2.text);
    await settle();
    const openOne = () => {
      const { opened } = now().place;
      return opened.kind === 'puzzle' ? opened.trap! : NaN;
    };
    testMyProgram();
    const first = openOne();
    tellPrinted(first, 'Days: 9');
    openNextTrap();
    tellPrinted(openOne(), '8');
    openTrap(first);
    tellPrinted(first, '7');
    expect(choices().printed.map(({ got }) => got)).toEqual(['7', '8']);
    backToCity();
    expect([openDoc(now()).source, now().place.mode]).toEqual([SAMPLE_2.text, 'watch']);
  });
});
