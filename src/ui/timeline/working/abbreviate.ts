const SHORTEST = 3;

/**
 * Shortens each name to its first three letters. Names that start alike get their initial and two letters from where
 * they differ. A name with no unique abbreviation stays whole.
 */
export function abbreviate(names: readonly string[]): string[] {
  const taken = new Set(names.filter((name) => Array.from(name).length <= SHORTEST));
  const startOf = (name: string): string => Array.from(name).slice(0, SHORTEST).join('').trim();
  return names.map((name) => {
    const letters = Array.from(name);
    if (letters.length <= SHORTEST) return name;
    const rivals = names.filter((other) => other !== name && startOf(other) === startOf(name));
    const parting = letters.findIndex((letter, at) => rivals.every((rival) => Array.from(rival)[at] !== letter));
    const rest = letters.slice(parting).join('').trim();
    const short = rivals.length === 0 ? startOf(name) : startOf(letters[0] + rest);
    if (parting < 0 || taken.has(short)) return name;
    taken.add(short);
    return short;
  });
}
