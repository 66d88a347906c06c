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

/** Where that cannot be known, it is safer to assume so. */
export async function hasCompany(): Promise<boolean> {
  if (!navigator.locks) return othersMarks()?.length !== 0;
  const locks = await navigator.locks.query().catch(() => null);
  return !locks?.held || locks.held.filter(({ name }) => name === LOCK).length > 1;
}

/** Who wrote the city that this tab shows. It outlasts a reload, and saving works without it. */
export const shownWriter = (): string => ifAllowed(() => sessionStorage.getItem(LAST_WRITER)) ?? '';

export const setShownWriter = (writer: string): void =>
  void ifAllowed(() => sessionStorage.setItem(LAST_WRITER, writer));

/** The current city is now this tab's, and those of the others have been kept, so their marks have done their job. */
export function tookOver(): void {
  setShownWriter(WRITER);
  if (navigator.locks) return;
  othersMarks()?.forEach((key) => localStorage.removeItem(key));
  mark();
}
