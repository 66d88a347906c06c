/**
 * What a URL fragment asks to open. `garbled` looks like a Watermoo link but cannot be parsed; `other` is unrelated.
 */
export type FragmentTarget =
  | { readonly kind: 'city' | 'handIn'; readonly code: string }
  | { readonly kind: 'lesson'; readonly id: string }
  | { readonly kind: 'nothing' | 'other' | 'garbled' };

export const CITY = '#city=';
export const LESSON = '#lesson=';
export const HAND_IN = '#handin=';

/** Undoes the percent-encoding and quoted-printable that mail and chat programs add, sometimes twice. */
export const unescaped = (text: string): string =>
  text
    .replace(/%(?:25)*([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/=3D/g, '=');

/** Tolerates line breaks, invisible characters and trailing text, which mail and chat programs add to links. */
export function parseFragment(fragment: string): FragmentTarget {
  const text = unescaped(fragment);
  const unbroken = text.replace(/=?[\r\n]+|%E2%80%8B|%C2%AD/gi, '');
  const handedIn = /handin=\s*(\d+\.[\w-]+)/i.exec(unbroken)?.[1];
  if (handedIn) return { kind: 'handIn', code: handedIn };
  const code = (/city=\s*(\d+\.[\w-]+)/i.exec(unbroken) ?? /^#(\d\.eJ[\w-]+)/.exec(unbroken))?.[1];
  if (code) return { kind: 'city', code };
  const id = /lesson=\s*([a-z]*)/i.exec(unbroken)?.[1];
  if (id !== undefined) return { kind: 'lesson', id: id.toLowerCase() };
  if (/^#?$/.test(text)) return { kind: 'nothing' };
  return { kind: /^\W*(city|lesson|handin)|eJ[\w-]{20}/i.test(text) ? 'garbled' : 'other' };
}
