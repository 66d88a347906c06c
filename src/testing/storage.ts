import { vi } from 'vitest';

/** Web Storage in memory. As in a browser, `Object.keys` lists the items. */
export class MemoryStorage {
  getItem(key: string): string | null {
    return Object.getOwnPropertyDescriptor(this, key)?.value ?? null;
  }

  setItem(key: string, value: string): void {
    Reflect.set(this, key, value);
  }

  removeItem(key: string): void {
    Reflect.deleteProperty(this, key);
  }
}

/** Gives a test an empty localStorage. Pass it to `beforeEach`, which runs the clean-up that it returns. */
export function stubLocalStorage(): () => void {
  vi.stubGlobal('location', { search: '' });
  vi.stubGlobal('localStorage', new MemoryStorage());
  return () => void vi.unstubAllGlobals();
}
