import { closeSync, fsyncSync, openSync, renameSync } from 'node:fs'
import { dirname } from 'node:path'

/** What Windows answers while a virus scanner, an indexer or a sync client has either file open. */
const PASSING_REFUSALS = ['EPERM', 'EACCES', 'EBUSY']
/** Under a second in all, since the thread waits. */
const PAUSES_MS = [10, 20, 40, 80, 150, 250, 350]

/** Renames so that the new name outlasts a power cut, and waits out a refusal that may pass. */
export function renameDurably(from: string, to: string, rename = renameSync): void {
  for (let attempt = 0; ; attempt++) {
    try {
      rename(from, to)
      return syncFolder(dirname(to))
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException
      if (attempt === PAUSES_MS.length || !PASSING_REFUSALS.includes(code)) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSES_MS[attempt])
    }
  }
}

function syncFolder(path: string): void {
  try {
    // Windows flushes only what is open for writing, and other systems open a folder only for reading.
    const folder = openSync(path, process.platform === 'win32' ? 'r+' : 'r')
    try {
      fsyncSync(folder)
    } finally {
      closeSync(folder)
    }
  } catch {
    // Some file systems cannot sync a folder. The file is whole and in its place all the same.
  }
}
