/** The same value with its typed arrays in shared memory, so that sending it to other threads copies none of them. */
export function shared<Value>(value: Value): Value {
  if (value instanceof Int32Array || value instanceof Uint8Array) {
    const memory = new SharedArrayBuffer(value.byteLength)
    const copy = value instanceof Int32Array ? new Int32Array(memory) : new Uint8Array(memory)
    copy.set(value)
    return copy as Value
  }
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype)
    return value
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, shared(field)])) as Value
}

const POOLED_BYTES = 1 << 20

/** The buffers that can be moved to another thread. Small arrays may share a pool, which has to stay. */
export function ownBuffers(arrays: Uint8Array[]): ArrayBuffer[] {
  const own = arrays.flatMap(({ buffer, byteLength }) =>
    buffer instanceof ArrayBuffer && (buffer.byteLength === byteLength || byteLength > POOLED_BYTES)
      ? [buffer]
      : [],
  )
  return [...new Set(own)]
}

const handedOver = new WeakMap<object, Uint8Array[]>()

/** Marks bytes within an operation's result that the worker has no more use for. They are moved, not copied. */
export function handOver<Result extends object>(result: Result, bytes: Uint8Array[]): Result {
  handedOver.set(result, bytes)
  return result
}

export const movedWith = (result: unknown): ArrayBuffer[] =>
  ownBuffers(handedOver.get(result as object) ?? [])
