/** A copy with twice the room. */
export function doubled(values: Int32Array): Int32Array {
  const larger = new Int32Array(values.length * 2)
  larger.set(values)
  return larger
}

/** The value under `key`, made and stored on first use. */
export function cached<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key)
  if (value === undefined) map.set(key, (value = make()))
  return value
}

/** Adds `value` to the list under `key`. */
export function addTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  cached(map, key, () => []).push(value)
}

/** Turns the size of each group, held at `group + 1`, into the index at which each group starts. */
export function accumulate(sizes: Int32Array): void {
  for (let index = 1; index < sizes.length; index++) sizes[index] += sizes[index - 1]
}

/** The first index from `low` up to `high` whose value is at least `value`, or `high`. */
export function firstAtLeast(sorted: Int32Array, value: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1
    if (sorted[middle] < value) low = middle + 1
    else high = middle
  }
  return low
}
