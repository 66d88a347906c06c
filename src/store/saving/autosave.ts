import { create } from 'zustand';
import { sourceSize } from '../../city/source';
import { uniqueId } from '../ids';
import { inform } from '../notices';
import { placedWork, shownTerms } from '../result';
import { type Doc, type State, docOf, now, stateWith, useApp } from '../state';
import { CURRENT, type Transaction, WRITER, load, readRecord, recordOf, transact } from './database';
import { type CityRecord, isSameWrite, sourceIn } from './record';
import { announceTab, isAnotherTabOpen, setShownWriter, shownWriter, noteSaved } from './tabs';

export const useSaving = create<{ readonly status: 'untouched' | 'saving' | 'saved' | 'failed' }>(() => ({
  status: 'untouched',
}));

/** The key that a tab's city is moved to when another tab saves over it. */
const displacedKey = (writer: string): string => `tab:${writer}`;

/**
 * Storing megabytes keeps a core busy, so a long text is saved only after its answer and map have had time to appear.
 */
const HEAVY = { bytes: 1_000_000, waitMs: 500 };

/**
 * The record that this tab started with, without its text. Any other record was never seen here, so it must be backed
 * up.
 */
let opened: CityRecord | null = null;
/** The user's own city as it was last found or saved. */
let kept: Doc = now().work.present;
let pending: Doc | null = null;
let writing: Promise<void> | null = null;
let hasAdoptedVisit = false;

/** Brings back the city that this tab, or else any tab, last worked on. */
export async function restore(): Promise<void> {
  announceTab();
  try {
    const displaced = await load(displacedKey(shownWriter()));
    const record = displaced ?? (await load(CURRENT));
    opened = record && { ...record, source: '' };
    if (record) {
      kept = { ...docOf(sourceIn(record), record.positions), name: displaced ? undefined : record.name };
      useApp.setState(stateWith(kept));
      setShownWriter(record.writer);
    }
  } catch {
    useSaving.setState({ status: 'failed' });
  }
}

/** Saves the user's own city if it has changed. */
export function saveChange(state: State, before: State): void {
  const doc = placedWork(state).present;
  if (doc.source === kept.source && doc.positions === kept.positions) return;
  const left = before.place.opened.kind;
  hasAdoptedVisit ||= doc.id !== kept.id && (left === 'link' || left === 'puzzle');
  pending = kept = doc;
  // Write in a microtask, so that the status is never set from inside a subscription.
  writing ??= Promise.resolve().then(writePending);
}

/** Resolves once every change so far has been written, or has failed to be. */
export const saved = async (): Promise<void> => void (await writing);

async function writePending(): Promise<void> {
  // After a failure, the warning stays up until a write succeeds.
  if (useSaving.getState().status !== 'failed') useSaving.setState({ status: 'saving' });
  let status: 'saved' | 'failed' = 'saved';
  while (pending) {
    if (sourceSize(pending.source) > HEAVY.bytes) await new Promise((resume) => setTimeout(resume, HEAVY.waitMs));
    const doc = pending;
    pending = null;
    status = await write(doc).then(
      () => 'saved',
      () => 'failed',
    );
  }
  writing = null;
  useSaving.setState({ status });
}

async function write(doc: Doc): Promise<void> {
  // Loading turns a Blob into bytes, which can safely be copied to another key.
  const [record, isShared] = await Promise.all([recordOf(doc, doc.name), isAnotherTabOpen(), load(CURRENT)]);
  const keptAs = await transact(async (all) => {
    const keptAs = await backUpCurrent(all, isShared);
    await all.objectStore('cities').delete(displacedKey(WRITER));
    await all.objectStore('cities').put(record, CURRENT);
    return keptAs;
  });
  hasAdoptedVisit = false;
  noteSaved();
  if (keptAs) inform(`Nothing was lost: “${keptAs}” is in My ${shownTerms(now()).cities}.`);
}

/** Copies the current record among the named cities if writing over it would lose work, and gives its name there. */
async function backUpCurrent(all: Transaction, isShared: boolean): Promise<string | null> {
  const current = await readRecord(all, CURRENT);
  if (!current) return null;
  const wasSeen = isSameWrite(current, opened);
  const isAnothers = current.writer !== WRITER && (isShared || !wasSeen);
  if (!isAnothers && !hasAdoptedVisit) return null;
  const name = isAnothers && !(hasAdoptedVisit && wasSeen) ? 'Work from another tab' : 'My earlier work';
  await all.objectStore('cities').put({ ...current, name }, isAnothers ? displacedKey(current.writer) : uniqueId());
  return name;
}
