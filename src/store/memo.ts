/** Remembers the last call, so that a selector gives the same object until what it depends on changes. */
export function memo<Inputs extends unknown[], Value>(
  work: (...inputs: Inputs) => Value,
): (...inputs: Inputs) => Value {
  let last: { readonly inputs: Inputs; readonly value: Value } | undefined;
  return (...inputs) => {
    if (!last || !areSame(inputs, last.inputs)) last = { inputs, value: work(...inputs) };
    return last.value;
  };
}

export const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean => a.every((input, i) => input === b[i]);

/** Remembers one value for each object, for no longer than that object lives. */
export function perObject<Key extends object, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    return value;
  };
}
