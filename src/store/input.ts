import { isCity, isPlain } from '../city/city';
import type { Recipe } from '../city/generate';
import { LONGEST_EDITABLE, type Source, blobOf, sourceOf, withPlainBreaks } from '../city/source';
import type { Choices, Refusal } from '../read/reading';
import { binaryRefusal, decode, isUnicode, sizeRefusal } from '../read/text/decode';
import { trueTimeline } from '../story/chapters';
import { stepNumber } from '../story/timeline';
import type { Rewrite } from '../workers/tasks/text';
import { NO_PROGRESS } from './modes/progress';
import { enter } from './navigation';
import { causeOf, raise, toast } from './notices';
import { outOfWhatIf, setModeProgress } from './place';
import { requestEdit, dropRequestedJobs } from './queue';
import { allowAsking, closeReadAs } from './readAs';
import { placedDoc, shownOf, solutionOf, storyIn } from './result';
import { AT_START, type Place, docOf, now, openDoc } from './state';
import { abandon, changeText, commit, replaceCity } from './work';

// The ways in which text gets into the app. Input that is too large or is not text is refused before it replaces the open city.

function turnedAway(what: string, refusal: Refusal | null): boolean {
  raise(refusal && `${what} was not opened: ${refusal.cause}.`);
  return refusal !== null;
}

const TOO_LONG = 'This text is too long to type in. Paste over it, or choose Examples › Draw your own.';
const NOT_DECODED = 'Choose this file’s encoding under Read as… before you type in it.';

/** Shorter input is a keystroke or a word from a phone's keyboard, and is not treated as a new city. */
const isSeveralWords = (text: string): boolean => text.trim().split(/[\s,;]+/, 3).length === 3;

/**
 * Typing over everything, or clearing it, starts a new city. Other typing leaves the buildings where they are. A long
 * text is not in the field, so only a whole city may replace it.
 */
export function typeText(text: string, replacesAll: boolean): void {
  const { source } = openDoc(now());
  if (typeof source !== 'string') {
    if (isSeveralWords(text)) return pasteText(text);
    return toast(source.size > LONGEST_EDITABLE ? TOO_LONG : NOT_DECODED);
  }
  if (turnedAway('That text', sizeRefusal(text.length))) return;
  if (replacesAll || text.trim() === '')
    commit({ ...docOf(sourceOf(text)), isBroughtIn: isSeveralWords(text) }, 'typing');
  else changeText(sourceOf(text), 'typing');
  if (replacesAll && isSeveralWords(text)) allowAsking();
}

function bringIn(source: Source, name?: string): void {
  commit({ ...docOf(source), name, isBroughtIn: true });
  allowAsking();
}

export function pasteText(text: string): void {
  if (!turnedAway('That text', sizeRefusal(text.length))) bringIn(sourceOf(text));
}

/** Short text is decoded for the text field. Long text stays as bytes, and so does text of an unknown encoding. */
export const sourceOfBytes = (bytes: Uint8Array<ArrayBuffer>): Source =>
  bytes.length <= LONGEST_EDITABLE && isUnicode(bytes) ? withPlainBreaks(decode(bytes)) : blobOf(bytes);

/** A short file that is not Unicode becomes text as well, once the reader has found no doubt about its encoding. */
function openBytes(bytes: Uint8Array<ArrayBuffer>, name: string): void {
  if (bytes.length > LONGEST_EDITABLE || isUnicode(bytes)) return bringIn(sourceOfBytes(bytes), name);
  const source = new Blob([bytes]);
  requestEdit({
    task: 'propose',
    doing: () => 'Reading the file',
    request: () => ({ source, choices: null }),
    onDone: ({ questions, settings }) => {
      const isInDoubt = questions.some(({ key }) => key === 'encoding');
      const encoding = settings.find(({ key }) => key === 'encoding')?.value ?? undefined;
      bringIn(isInDoubt ? source : withPlainBreaks(decode(bytes, encoding)), name);
    },
  });
}

let latestFile = 0;

export async function openFile(file: File): Promise<void> {
  const ticket = ++latestFile;
  const { source } = openDoc(now());
  const what = `“${file.name}”`;
  if (turnedAway(what, sizeRefusal(file.size))) return;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const isOvertaken = ticket !== latestFile || source !== openDoc(now()).source;
    if (!isOvertaken && !turnedAway(what, binaryRefusal(bytes))) openBytes(bytes, file.name.replace(/\.\w+$/, ''));
  } catch (error) {
    raise(`${what} could not be read: ${causeOf(error)}`);
  }
}

export function rewrite(change: Rewrite, onDone: (changed: Source) => void = replaceCity): void {
  const { source } = openDoc(now());
  requestEdit({ task: 'rewrite', doing: () => 'Changing the text', request: () => ({ source, change }), onDone });
}

/** Writes the choices of the Read as… dialog into the text. The graph may be quite another, so it is laid out afresh. */
export function confirmReading(choices: Choices): void {
  const { source, name } = openDoc(now());
  closeReadAs();
  if (Object.keys(choices).length === 0) return;
  rewrite({ kind: 'choices', choices }, (changed) => {
    if (changed !== source) replaceCity(changed, null, name);
  });
}

/** Changing D affects no step before the enhancer's, so the current step is kept if it is earlier than that. */
function placeWithOtherStrength(source: Source): Partial<Place> {
  const state = now();
  const { step, progress } = outOfWhatIf(state.place);
  const story = storyIn(shownOf(state).solution);
  return {
    ...AT_START,
    source,
    step: story && step !== null ? Math.min(step, stepNumber(trueTimeline(story), 'noEnhancer')) : null,
    progress: { ...NO_PROGRESS, enhancer: progress.enhancer },
  };
}

export function setStrength(strength: number): void {
  if (shownOf(now()).age === 'stale') return;
  setModeProgress('enhancer', { strength });
  rewrite({ kind: 'strength', strength }, (changed) =>
    changeText(changed, 'strength', placeWithOtherStrength(changed)),
  );
}

/** Takes back the D that is being typed. */
export function abandonStrength(): void {
  dropRequestedJobs(({ task }) => task === 'rewrite');
  setModeProgress('enhancer', { strength: null });
  const before = now().work.past.at(-1);
  if (before) abandon('strength', placeWithOtherStrength(before.source));
}

export const generate = (recipe: Recipe): void =>
  requestEdit({
    task: 'generate',
    doing: () => (recipe.isPlain ? 'Making a graph' : 'Making a city'),
    request: () => recipe,
    onDone: ({ source, positions }) => replaceCity(source, positions),
  });

/** Turns a contest city into a plain graph, or back. The buildings stay where they are. */
export function switchKind(): void {
  const graph = solutionOf(now())?.city;
  if (!graph || !(isPlain(graph) || isCity(graph))) return;
  const onDone = (source: Source): void => replaceCity(source, placedDoc(now()).positions);
  requestEdit({ task: 'convert', doing: () => 'Changing the text', request: () => graph, onDone });
}

/** Starts a drawing, from its first building. */
export function newCity(isPlainGraph: boolean): void {
  replaceCity(isPlainGraph ? 'from to weight\nA\n' : '1 0 0\n', Float32Array.of(0, 0));
  enter('draw');
}
