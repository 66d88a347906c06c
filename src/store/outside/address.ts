import { uniqueId } from '../ids';
import { arrive, fragmentOf } from '../links';
import { isEmbedded } from '../saving/local';
import type { Place } from '../state';

// Each link, lesson or puzzle that is opened gets an entry in the browser's history. The entry's state is
// `place.entry`.

/** Opens what the address names, now and after every Back, Forward or link. */
export function followAddress(): Promise<void> {
  addEventListener('popstate', () => void openAddress());
  return openAddress();
}

function openAddress(): Promise<void> {
  if (typeof history.state !== 'string') history.replaceState(uniqueId(), '');
  return arrive(history.state, location.hash);
}

export function showAddress({ entry, opened }: Place): void {
  const address = location.pathname + location.search + fragmentOf(opened);
  // An embedded page adds no entries, since they would get in the way of the host page's Back button.
  if (history.state === entry || isEmbedded()) history.replaceState(entry, '', address);
  else history.pushState(entry, '', address);
}

export const addressOf = (fragment: string): string => location.origin + location.pathname + fragment;
