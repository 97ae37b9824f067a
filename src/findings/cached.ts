interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value that a Map or WeakMap has for `key`, computed and stored if there is none. */
export function cached<Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  compute: () => NoInfer<Value>,
): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = compute()));
  return value;
}
