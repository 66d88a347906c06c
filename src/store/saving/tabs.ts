import { WRITER } from './database';

// Tells whether other tabs are open. Web Locks know that exactly, but plain HTTP has none. There each tab leaves a mark
// in localStorage, and one that ends without removing it costs only a spare copy of a city.

const LOCK = 'watermoo.tab';
const MARK = 'watermoo.tab:';
const LAST_WRITER = 'watermoo.writer';

function ifAllowed<T>(use: () => T): T | null {
  try {
    return use();
  } catch {
    return null;
  }
}

const mark = (): void => void ifAllowed(() => localStorage.setItem(MARK + WRITER, ''));

export function announceTab(): void {
  if (navigator.locks)
    return void navigator.locks.request(LOCK, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
  mark();
  addEventListener('pageshow', mark);
  addEventListener('pagehide', () => ifAllowed(() => localStorage.removeItem(MARK + WRITER)));
}

const othersMarks = (): string[] | null =>
  ifAllowed(() => Object.keys(localStorage).filter((key) => key.startsWith(MARK) && key !== MARK + WRITER));

/** Whether another tab is open. If that cannot be known, assume so, which costs only a spare backup. */
export async function isAnotherTabOpen(): Promise<boolean> {
  if (!navigator.locks) return othersMarks()?.length !== 0;
  const locks = await navigator.locks.query().catch(() => null);
  return !locks?.held || locks.held.filter(({ name }) => name === LOCK).length > 1;
}

/** The writer of the record that this tab shows. It is kept in sessionStorage, so it survives a reload. */
export const shownWriter = (): string => ifAllowed(() => sessionStorage.getItem(LAST_WRITER)) ?? '';

export const setShownWriter = (writer: string): void =>
  void ifAllowed(() => sessionStorage.setItem(LAST_WRITER, writer));

/** Called after this tab has saved. The other tabs' cities have been backed up, so their marks can be cleared. */
export function noteSaved(): void {
  setShownWriter(WRITER);
  if (navigator.locks) return;
  othersMarks()?.forEach((key) => localStorage.removeItem(key));
  mark();
}
