// Small things in localStorage. An embedded page keeps nothing, and with storage blocked a thing lasts until the page is closed.

export function recall(key: string): string | null {
  try {
    return isEmbedded() ? null : localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function keep(key: string, value: object): void {
  try {
    if (!isEmbedded()) localStorage.setItem(key, JSON.stringify(value));
  } catch {
    // Nothing is lost that the user could not do again.
  }
}

/** The fields of some JSON, unchecked; none if it is damaged. */
export function fieldsOf(json: string | null): Record<string, unknown> {
  try {
    return Object(JSON.parse(json ?? '{}'));
  } catch {
    return {};
  }
}

/** An embedded page neither reads nor writes anything of the reader's. */
export const isEmbedded = (): boolean => new URLSearchParams(location.search).has('embed');
