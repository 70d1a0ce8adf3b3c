import type { Task } from '../../core/task'
import type { CodePage } from './code-pages'

/** A file on disk, in memory or in a zip. */
export interface InputFile {
  /** Where it lies in its zip or folder, with forward slashes. */
  path: string
  /** What messages call it, such as "hart.zip: stops.txt". */
  label: string
  /** Unpacked. `chunks` never gives more. */
  size: number
  /** Set for text that is not in Unicode. `chunks` still gives the bytes as they are. */
  codePage?: CodePage
  /** Reads from the start. Throws `InputError` where the bytes cannot be had. */
  chunks(): AsyncIterable<Uint8Array>
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** Empty at the top. */
export function folderName(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

/** Hidden files, and what macOS and Office leave beside real ones. */
export function isStray(path: string): boolean {
  return /(^|\/)(__MACOSX(\/|$)|\.[^./]|~\$)/.test(path)
}

export function fileInMemory(path: string, bytes: Uint8Array): InputFile {
  return {
    path,
    label: path,
    size: bytes.length,
    async *chunks() {
      yield bytes
    },
  }
}

/** The caller has checked `file.size` against a limit. */
export async function readWhole(file: InputFile, task: Task): Promise<Uint8Array> {
  const bytes = new Uint8Array(file.size)
  let length = 0
  for await (const chunk of file.chunks()) {
    task.checkpoint()
    bytes.set(chunk, length)
    length += chunk.length
  }
  return length === bytes.length ? bytes : bytes.slice(0, length)
}
