import { create } from 'zustand';

interface Notices {
  /** Something went wrong. It stays until dismissed. */
  readonly alert: string | null;
  /** Something worth knowing about saved work. It stays until dismissed. */
  readonly news: string | null;
  /** A passing hint. */
  readonly toast: string | null;
}

const TOAST_MS = 5000;

export const useNotices = create<Notices>(() => ({ alert: null, news: null, toast: null }));

export const raise = (alert: string | null): void => useNotices.setState({ alert });

export const inform = (news: string | null): void => useNotices.setState({ news });

let toastTimer: ReturnType<typeof setTimeout> | undefined;

export function toast(text: string): void {
  useNotices.setState({ toast: text });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => useNotices.setState({ toast: null }), TOAST_MS);
}

export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
