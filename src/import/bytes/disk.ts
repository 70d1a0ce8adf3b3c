import { createReadStream, type Stats } from 'node:fs'
import { readdir, stat } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import { inFigures, LIMITS, pastLimit } from '../limits'
import { type InputFile, isStray } from './file'

export type OnDisk = { kind: 'file'; file: InputFile } | { kind: 'folder'; name: string; files: InputFile[] }

const CHUNK_BYTES = 1 << 20
const SUBFOLDER_DEPTH = 3

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EBUSY: 'another program is using it',
}

export async function openPath(path: string, task: Task): Promise<OnDisk> {
  const name = basename(resolve(path)) || path
  const stats = await stat(path).catch((error: unknown) => failToRead(path, error))
  if (stats.isFile()) return { kind: 'file', file: fileOnDisk(path, name, name, stats) }
  if (!stats.isDirectory()) throw new InputError(`${path} is neither a file nor a folder.`)
  return { kind: 'folder', name, files: await listFolder(path, name, task) }
}

/** Links to files are followed. Links to folders are not, since they can loop. */
async function listFolder(root: string, name: string, task: Task): Promise<InputFile[]> {
  const files: InputFile[] = []
  let seen = 0
  const visit = async (folders: string[]): Promise<void> => {
    const folder = join(root, ...folders)
    const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) =>
      failToRead(folder, error),
    )
    for (const entry of entries) {
      task.checkpoint()
      if (++seen > LIMITS.files) throw pastLimit(name, `${inFigures(LIMITS.files)} files`)
      if (isStray(entry.name)) continue
      if (entry.isDirectory()) {
        if (folders.length < SUBFOLDER_DEPTH) await visit([...folders, entry.name])
        continue
      }
      const location = join(folder, entry.name)
      const path = [...folders, entry.name].join('/')
      const stats = await stat(location).catch((error: unknown) => failToRead(location, error))
      if (stats.isFile()) files.push(fileOnDisk(location, path, `${name}: ${path}`, stats))
    }
  }
  await visit([])
  return files.sort((a, b) => (a.path < b.path ? -1 : 1))
}

function fileOnDisk(location: string, path: string, label: string, { size }: Stats): InputFile {
  return {
    path,
    label,
    size,
    async *chunks() {
      if (size === 0) return
      try {
        yield* createReadStream(location, { end: size - 1, highWaterMark: CHUNK_BYTES })
      } catch (error) {
        failToRead(label, error)
      }
    },
  }
}

function failToRead(label: string, error: unknown): never {
  const { code = '', message } = error as NodeJS.ErrnoException
  throw new InputError(`${label} cannot be read: ${REASONS[code] ?? message}.`)
}
