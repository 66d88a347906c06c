// Which legacy encodings can read some bytes, and which of them gives the most likely words.

export interface Encoding {
  /** A label that `TextDecoder` knows. */
  readonly id: string;
  readonly name: string;
  /** From 0 to 1: how much the text looks like this encoding's languages. `raw` has one character for each byte. */
  readonly score: (text: string, raw: string) => number;
}

const FOREIGN = /[^\0-\x7f]/g;
const FOREIGN_WORD = /[A-Za-z\u0080-\uffff]*[^\0-\x7f][A-Za-z\u0080-\uffff]*/g;

/** The mean score of the characters outside ASCII. A word with a capital in its middle scores 0. */
function meanWorth(text: string, worth: (letter: string, word: string) => number): number {
  const worths = (text.match(FOREIGN_WORD) ?? []).flatMap((word) =>
    (word.match(FOREIGN) ?? []).map((letter) => (/\p{Ll}\p{Lu}/u.test(word) ? 0 : worth(letter.toLowerCase(), word))),
  );
  return worths.reduce((sum, each) => sum + each, 0) / Math.max(1, worths.length);
}

/** Accented letters stand among plain ones, and all belong to one language's alphabet. */
function latin(alphabets: string): Encoding['score'] {
  const scoreIn = (text: string, alphabet: string): number =>
    meanWorth(text, (letter, word) => (`${alphabet}’–€`.includes(letter) ? 1 : 0) * (/[a-z]/i.test(word) ? 1 : 0.3));
  return (text) => Math.max(...alphabets.split(' ').map((alphabet) => scoreIn(text, alphabet)));
}

/** Words of another script have no Latin letters and many of its commonest ones, and names start with a capital. */
function script(commonest: string): Encoding['score'] {
  return (text) =>
    meanWorth(text, (letter, word) => {
      if (/[a-z]/i.test(word) || !/\p{L}/u.test(letter)) return 0;
      return (commonest.includes(letter) ? 1 : 0.6) * (/^\p{Lo}|^\p{Lu}\p{Ll}/u.test(word) ? 1 : 0.8);
    });
}

/** East Asian encodings put their everyday characters in one range of pairs of bytes. */
function pairs(everyday: RegExp): Encoding['score'] {
  return (text, raw) => {
    const found = raw.match(/[\x81-\xff][^]/g) ?? [];
    const share = found.filter((pair) => everyday.test(pair)).length / Math.max(1, found.length);
    return share * (/[a-z][^\0-\x7f]|[^\0-\x7f][a-z]/.test(text) ? 0.5 : 0.99);
  };
}

const RUSSIAN = script('оеаинтсрвлкм');

/** Of two that score the same, the earlier is proposed. */
const ENCODINGS: readonly Encoding[] = [
  {
    id: 'windows-1252',
    name: 'Western',
    score: latin('àâçéèêëîïôùûœ äöüßé áéíóúñü ãõáàâçéêíóôú àèéìòù åäöæøé áéíóúæöð'),
  },
  { id: 'windows-1250', name: 'Central European', score: latin('ąćęłńóśźż áčďéěíňóřšťúůýžľôä áéíóöőúüű ăâîşţ čćđšž') },
  { id: 'windows-1251', name: 'Cyrillic', score: RUSSIAN },
  { id: 'windows-1253', name: 'Greek', score: script('αοιετσνηρκλςάίόέή') },
  { id: 'windows-1254', name: 'Turkish', score: latin('çğıi̇öşüâ') },
  { id: 'windows-1255', name: 'Hebrew', score: script('יוהלארתבמשנ') },
  { id: 'windows-1256', name: 'Arabic', score: script('اليمونرتبةد') },
  { id: 'windows-1257', name: 'Baltic', score: latin('ąčęėįšųūž āčēģīķļņšūž äöõüšž') },
  { id: 'koi8-r', name: 'KOI8-R', score: RUSSIAN },
  { id: 'macintosh', name: 'Mac Roman', score: latin('àâçéèêëîïôùû äöüßé áéíóúñü ãõáçéêíóôú åäöæø') },
  { id: 'euc-kr', name: 'Korean', score: pairs(/[\xb0-\xc8][\xa1-\xfe]/) },
  { id: 'gbk', name: 'Simplified Chinese', score: pairs(/[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/) },
  { id: 'big5', name: 'Traditional Chinese', score: pairs(/[\xa1\xa4-\xc6][^]/) },
  { id: 'shift_jis', name: 'Japanese', score: pairs(/[\x81-\x83\x88-\x98][^]/) },
];

/** As a stream, since some versions of Node otherwise take Windows-1252 for Latin-1. */
export const decodeAs = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

/** The lines that have bytes outside ASCII, up to about `most` bytes of them. */
export function foreignLines(bytes: Uint8Array, most = 8000): Uint8Array {
  const LF = 10;
  const CR = 13;
  const kept: number[] = [];
  for (let at = 0, start = 0; at < bytes.length && kept.length < most; at++) {
    if (bytes[at] === LF || bytes[at] === CR) start = at + 1;
    if (bytes[at] < 0x80) continue;
    let end = at;
    while (end < bytes.length && end < at + most && bytes[end] !== LF && bytes[end] !== CR) end++;
    kept.push(...bytes.subarray(Math.max(start, at - 100), end), LF);
    if (end === at + most) return Uint8Array.from(kept.slice(0, -1));
    at = end - 1;
  }
  return Uint8Array.from(kept);
}

/** The encodings that read a sample without error, and the likeliest of them. */
export function encodingsOf(sample: Uint8Array): { possible: Encoding[]; likely: Encoding } {
  const raw = Array.from(sample, (byte) => String.fromCharCode(byte)).join('');
  // A byte that an encoding leaves unused decodes as a replacement, a control or a private character.
  const possible = ENCODINGS.filter(({ id }) => !/[\ufffd\x80-\x9f\p{Co}]/u.test(decodeAs(sample, id)));
  const scores = possible.map(({ id, score }) => score(decodeAs(sample, id), raw));
  return { possible, likely: possible[scores.indexOf(Math.max(...scores))] ?? ENCODINGS[0] };
}
