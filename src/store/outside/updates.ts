import { create } from 'zustand';
import type { OfflineMessage } from '../../workers/offline';

/** `ready`: a version newer than this tab's has been downloaded, and `applyUpdate` will switch to it. */
export const useUpdates = create<{ ready: boolean }>(() => ({ ready: false }));

let registration: ServiceWorkerRegistration | undefined;

/** Makes the app work offline, and looks for new versions. */
export function watchForUpdates(): void {
  // Plain HTTP, private windows and sandboxed frames may have no service workers. The app then works online only.
  if (import.meta.env.PROD) register().catch(() => {});
}

/** Reloads this tab on the new version, so save first. Other tabs carry on with the version they have. */
export function applyUpdate(): void {
  const worker = registration?.waiting;
  // With none waiting, another tab has already made the switch.
  if (!worker) return location.reload();
  worker.addEventListener('statechange', () => location.reload(), { once: true });
  send(worker, 'activate');
}

async function register(): Promise<void> {
  send(navigator.serviceWorker.controller, 'tidy');
  registration = await navigator.serviceWorker.register('sw.js');
  watch(registration.waiting);
  watch(registration.installing);
  registration.addEventListener('updatefound', () => watch(registration?.installing));
  // Browsers look for a new version only on a page load, and a tab may stay open for weeks.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) registration?.update().catch(() => {});
  });
}

function watch(worker?: ServiceWorker | null): void {
  const check = (): void => {
    // On a first visit the page has no controller, and what is installed is the version already on screen.
    if (worker?.state === 'installed' && navigator.serviceWorker.controller) useUpdates.setState({ ready: true });
  };
  worker?.addEventListener('statechange', check);
  check();
}

function send(worker: ServiceWorker | null, message: OfflineMessage): void {
  worker?.postMessage(message);
}
