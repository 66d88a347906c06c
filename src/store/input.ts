import type { Recipe } from '../city/generate';
import { binaryRefusal, decode, sizeRefusal } from '../read/text/decode';
import type { Refusal } from '../read/reading';
import { LONGEST_EDITABLE, type Source, blobOf, sourceOf } from '../city/source';
import { stepNumber } from '../story/timeline';
import type { Rewrite } from '../workers/tasks/text';
import { textChore } from './chores';
import { changeText, commit, currentDoc, docOf, replaceCity } from './city';
import { causeOf, raise } from './notices';
import { usePlayback } from './playback';
import { useSolution } from './solution';

// The ways in which text reaches the city. Input that is too large or is not text is turned away at the door, so the
// city that was there stays.

function turnedAway(what: string, refusal: Refusal | null): boolean {
  raise(refusal && { text: `${what} was not opened: ${refusal.cause}.` });
  return refusal !== null;
}

/** Typing over everything, or clearing it, starts a new city. Other typing leaves the buildings where they are. */
export function typeText(text: string, replacesAll: boolean): void {
  if (turnedAway('That text', sizeRefusal(text.length))) return;
  if (replacesAll || text.trim() === '') commit(docOf(sourceOf(text)), 'typing');
  else changeText(sourceOf(text), 'typing');
}

export function pasteText(text: string): void {
  if (!turnedAway('That text', sizeRefusal(text.length))) replaceCity(sourceOf(text));
}

/** Short text is decoded for the text field. Long text stays as bytes, which the reader decodes itself. */
export const sourceOfBytes = (bytes: Uint8Array<ArrayBuffer>): Source =>
  bytes.length <= LONGEST_EDITABLE ? decode(bytes).replace(/\r\n?/g, '\n') : blobOf(bytes);

let latestFile = 0;

export async function openFile(file: File): Promise<void> {
  const [ticket, { source }] = [++latestFile, currentDoc()];
  const what = `“${file.name}”`;
  if (turnedAway(what, sizeRefusal(file.size))) return;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const isOvertaken = ticket !== latestFile || source !== currentDoc().source;
    if (!isOvertaken && !turnedAway(what, binaryRefusal(bytes))) replaceCity(sourceOfBytes(bytes));
  } catch (error) {
    raise({ text: `${what} could not be read: ${causeOf(error)}` });
  }
}

export function rewrite(change: Rewrite, apply: (changed: Source) => void = replaceCity): void {
  const { source } = currentDoc();
  textChore('Changing the text', 'rewrite', { source, change }, (changed) => {
    if (currentDoc().source === source) apply(changed);
  });
}

export function setStrength(strength: number): void {
  // D changes no step before the enhancer's, so the user's place is kept up to there.
  const doc = currentDoc();
  const { story, step } = usePlayback.getState();
  const isShown = story && useSolution.getState().source === doc.source;
  const kept = isShown ? Math.min(step, stepNumber(story, 'noEnhancer')) : doc.step;
  rewrite({ kind: 'strength', strength }, (changed) => changeText(changed, 'strength', kept));
}

export function generate(recipe: Recipe): void {
  const { source } = currentDoc();
  textChore('Making a city', 'generate', recipe, (made) => {
    if (currentDoc().source === source) replaceCity(made.source, made.positions);
  });
}
