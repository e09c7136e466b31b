/** Works something out once for each object. Only for objects that are never changed. */
export function once<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key)!;
  };
}

/** Works something out again only when the arguments differ from the last ones. */
export function lastOf<Args extends unknown[], Value>(
  make: (...args: Args) => Value
): (...args: Args) => Value {
  let last: { args: Args; value: Value } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, at) => arg === args[at])) last = { args, value: make(...args) };
    return last.value;
  };
}
