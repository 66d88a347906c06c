// Small values in localStorage. An embedded page stores nothing, and blocked storage is not an error.

export function readLocal(key: string): string | null {
  try {
    return isEmbedded() ? null : localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function writeLocal(key: string, value: object): void {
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

/** An embedded page must not read or write the visitor's saved work. */
export const isEmbedded = (): boolean => new URLSearchParams(location.search).has('embed');
