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
