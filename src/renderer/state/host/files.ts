import type { InputOf } from '../../../shared/api'
import type { ChosenFile } from '../../../shared/api/files'
import { call, isDesktop, type Task } from './client'

/** A file or folder that the page holds, and that the host has yet to receive. */
interface LocalFile {
  name: string
  /** One for a file. Those of a folder have their path `inside` it. */
  parts: { file: File; inside?: string }[]
}

/** What the user picked or dropped. */
export type Offered = ChosenFile | LocalFile

type PickKind = InputOf<'files.pick'>['kind']

const CHUNK_BYTES = 3 * 1024 * 1024

/** Empty if the user declines. */
export function pickFiles(kind: PickKind): Promise<Offered[]> {
  if (isDesktop) return call('files.pick', { kind })
  const input = document.createElement('input')
  input.type = 'file'
  input.multiple = kind === 'timetable'
  input.webkitdirectory = kind === 'folder'
  if (kind === 'project') input.accept = '.farefront'
  return new Promise((resolve) => {
    input.addEventListener('cancel', () => resolve([]))
    input.addEventListener('change', () => {
      const files = [...(input.files ?? [])]
      resolve(kind === 'folder' && files.length > 0 ? [pickedFolder(files)] : files.map(single))
    })
    input.click()
  })
}

function single(file: File): LocalFile {
  return { name: file.name, parts: [{ file }] }
}

function pickedFolder(files: File[]): LocalFile {
  const [name] = files[0].webkitRelativePath.split('/')
  return {
    name,
    parts: files.map((file) => ({ file, inside: file.webkitRelativePath.slice(name.length + 1) })),
  }
}

/** Must be called during the drop event, after which the browser empties `transfer`. */
export async function droppedFiles(transfer: DataTransfer): Promise<Offered[]> {
  const dropped = [...transfer.items].flatMap((item): (File | FileSystemEntry)[] => {
    const entry = item.webkitGetAsEntry()
    const file = item.getAsFile()
    return entry?.isDirectory ? [entry] : file ? [file] : []
  })
  const files = dropped.filter((each) => each instanceof File)
  // The tables of an unzipped feed, dropped without their folder, are one timetable.
  if (
    files.length > 1 &&
    files.length === dropped.length &&
    files.some((file) => /^(stop_times|trips)\.txt$/i.test(file.name))
  ) {
    return [{ name: 'Timetable', parts: files.map((file) => ({ file, inside: file.name })) }]
  }
  return Promise.all(
    dropped.map(async (each) =>
      each instanceof File ? single(each) : { name: each.name, parts: await partsUnder(each, each.fullPath) },
    ),
  )
}

async function partsUnder(entry: FileSystemEntry, root: string): Promise<LocalFile['parts']> {
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle))
    return [{ file, inside: entry.fullPath.slice(root.length + 1) }]
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  const parts: LocalFile['parts'] = []
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle))
    if (batch.length === 0) return parts
    for (const child of batch) parts.push(...(await partsUnder(child, root)))
  }
}

/** The token by which the host knows the file, which is uploaded first if need be. */
export async function tokenOf(offered: Offered, task: Task): Promise<string> {
  if ('token' in offered) return offered.token
  const { token } = await call('files.beginUpload', { name: offered.name }, task)
  const total = offered.parts.reduce((sum, { file }) => sum + file.size, 0)
  let sent = 0
  for (const { file, inside } of offered.parts) {
    // An empty file still takes one call, so that it exists.
    for (let start = 0; start === 0 || start < file.size; start += CHUNK_BYTES) {
      task.onProgress?.({ step: `Reading ${offered.name}`, fraction: sent / (total || 1) })
      const chunk = file.slice(start, start + CHUNK_BYTES)
      await call('files.upload', { token, inside, base64: await base64Of(chunk, file.name) }, task)
      sent += chunk.size
    }
  }
  return token
}

function base64Of(blob: Blob, name: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '')
    reader.onerror = () => reject(new Error(`${name} could not be read.`))
    reader.readAsDataURL(blob)
  })
}
