import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '../core/errors'
import { explainFileError } from './files'

export type StreetFormat = 'pbf' | 'xml'

const SNIFFED_BYTES = 4096
const PBF_START = /^.{6}OSM(Header|Data)/s
/** The first element, after any byte-order mark, declaration and comments. */
const XML_ROOT = /^[\s\x80-\xff]*(?:<\?[^>]*>\s*)?(?:<!--(?:(?!-->).)*-->\s*)*<(\w+)/s
const COMPRESSIONS: [RegExp, string][] = [
  [/^[^ -\xff]\x8b/, 'gzip'],
  [/^BZh/, 'bzip2'],
  [/^\xfd7zXZ/, 'xz'],
  [/^\(\xb5\/\xfd/, 'Zstandard'],
]

/** Null for anything but a file of OpenStreetMap. Refuses those of its forms that cannot be read. */
export function streetFormatOf(path: string): StreetFormat | null {
  const [name, start] = [basename(path), startOf(path)]
  const refuse = (kind: string): never => {
    throw new InputError(`${name} ${kind}.`)
  }
  if (PBF_START.test(start)) return 'pbf'
  if (/^\xff\xe0.o5[mc]2/s.test(start))
    refuse('is in the o5m format. Convert it to .osm.pbf with "osmium cat"')
  const compression = COMPRESSIONS.find(([pattern]) => pattern.test(start))?.[1]
  if (compression && /\.(os[mhc]|pbf)\b/i.test(name))
    refuse(`is compressed with ${compression}. Unpack it first, or download the .osm.pbf instead`)
  // Without its zeros, the start of a file in UTF-16 reads as any other.
  const root = XML_ROOT.exec(start.replaceAll('\0', ''))?.[1]
  if (root === 'osmChange')
    refuse('is a file of changes to OpenStreetMap, not a map. Import an extract instead')
  if (root === 'osm') return 'xml'
  // With its start cut short or damaged, only its name and its first zero tell a PBF.
  return /\.pbf$/i.test(name) && start.startsWith('\0') ? 'pbf' : null
}

/** As Latin-1. Empty for what is no file. */
function startOf(path: string): string {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return ''
    const [file, head] = [openSync(path, 'r'), Buffer.alloc(SNIFFED_BYTES)]
    try {
      return head.toString('latin1', 0, readSync(file, head))
    } finally {
      closeSync(file)
    }
  } catch (error) {
    throw explainFileError(error, path)
  }
}
