import { Zip, ZipDeflate } from 'fflate'
import { InputError } from '../../core/errors'

const BATCH = 1 << 18
/** Beyond this a zip needs 64-bit sizes, which this one does not have. */
const MOST_BYTES = 2 ** 32 - 2 ** 24

export type ZipEntry = [name: string, text: Iterable<string>]

/** The bytes of a zip, as its entries are made. Each entry is read to its end before the next is asked for. */
export function* zipped(entries: Iterable<ZipEntry>): Generator<Uint8Array> {
  const ready: Uint8Array[] = []
  let written = 0
  const zip = new Zip((error, bytes) => {
    if (error) throw error
    written += bytes.length
    ready.push(bytes)
  })
  for (const [name, text] of entries) {
    const entry = new ZipDeflate(name, { level: 3 })
    zip.add(entry)
    let [batch, read] = ['', 0]
    for (const piece of text) {
      if ((batch += piece).length < BATCH) continue
      const bytes = Buffer.from(batch)
      entry.push(bytes)
      batch = ''
      if (Math.max(written, (read += bytes.length)) > MOST_BYTES)
        throw new InputError('The workbook would be larger than 4 GB. List fewer journeys, or export CSV.')
      yield* ready.splice(0)
    }
    entry.push(Buffer.from(batch), true)
  }
  zip.end()
  yield* ready
}
