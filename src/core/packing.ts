const ARRAY_TYPES = { Uint8Array, Int32Array, Float32Array, Float64Array }
const ALIGNMENT = 8

interface ArrayReference {
  $array: keyof typeof ARRAY_TYPES
  at: number
  length: number
}

const aligned = (size: number): number => Math.ceil(size / ALIGNMENT) * ALIGNMENT

/**
 * JSON values and typed arrays as one run of bytes: the length of the JSON, the JSON, then the arrays as they lie
 * in memory (little-endian), so that loading them takes no copy.
 */
export function pack(value: unknown): Uint8Array {
  const arrays: { at: number; bytes: Uint8Array }[] = []
  let size = 0
  const json = JSON.stringify(value, (_, field: unknown) => {
    if (!ArrayBuffer.isView(field)) return field
    const { buffer, byteOffset, byteLength, length } = field as Uint8Array
    const reference = { $array: field.constructor.name, at: size, length }
    arrays.push({ at: size, bytes: new Uint8Array(buffer, byteOffset, byteLength) })
    size += aligned(byteLength)
    return reference
  })
  const text = new TextEncoder().encode(json)
  const start = aligned(ALIGNMENT + text.length)
  const packed = new Uint8Array(start + size)
  new DataView(packed.buffer).setUint32(0, text.length, true)
  packed.set(text, ALIGNMENT)
  for (const { at, bytes } of arrays) packed.set(bytes, start + at)
  return packed
}

/** The arrays of the result are views of `bytes`. */
export function unpack<Value>(bytes: Uint8Array): Value {
  const packed = bytes.byteOffset % ALIGNMENT === 0 ? bytes : new Uint8Array(bytes)
  const textLength = new DataView(packed.buffer, packed.byteOffset).getUint32(0, true)
  const start = packed.byteOffset + aligned(ALIGNMENT + textLength)
  const restore = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value
    if ('$array' in value) {
      const { $array, at, length } = value as ArrayReference
      return new ARRAY_TYPES[$array](packed.buffer as ArrayBuffer, start + at, length)
    }
    // Arrays lie only in fields of objects, so long lists of rows need no visit.
    if (Array.isArray(value)) return value
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, restore(field)]))
  }
  return restore(
    JSON.parse(new TextDecoder().decode(packed.subarray(ALIGNMENT, ALIGNMENT + textLength))),
  ) as Value
}
