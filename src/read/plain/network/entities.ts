const NAMED = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', minus: '−', szlig: 'ß' }).concat(
    Object.entries({ oslash: 'ø', Oslash: 'Ø', aelig: 'æ', AElig: 'Æ', euro: '€', pound: '£', ndash: '–' }),
  ),
);

/** An entity such as `&eacute;` is a letter and the name of its accent. */
const ACCENTS = new Map(
  Object.entries({ grave: 0x300, acute: 0x301, circ: 0x302, tilde: 0x303, uml: 0x308, ring: 0x30a, cedil: 0x327 }),
);

function characterOf(entity: string): string | undefined {
  if (entity.startsWith('#')) {
    const code = Number(`0${entity.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  }
  const accent = ACCENTS.get(entity.slice(1));
  return accent ? (entity[0] + String.fromCodePoint(accent)).normalize('NFC') : NAMED.get(entity);
}

/** Decodes the common HTML entities, and leaves any other as it is written. */
export const withoutEntities = (text: string): string =>
  text.replace(/&(#?\w{1,8});/g, (all, entity: string) => characterOf(entity) ?? all);

/** What a label in HTML shows, on one line. */
export const textOfHtml = (html: string): string =>
  withoutEntities(html.replace(/<(?:br|\/td)\b[^<>]*>/gi, ' ').replace(/<[/!a-z][^<>]*>/gi, ''))
    .replace(/\s+/g, ' ')
    .trim();
