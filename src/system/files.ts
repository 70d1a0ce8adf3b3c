import { randomBytes } from 'node:crypto'
import { closeSync, existsSync, fsyncSync, openSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { InputError } from '../core/errors'
import { renameDurably } from './rename'

const FLUSH_AT = 1 << 16

/** A message for the faults of the file system that a user can mend; any other error as it is. */
export function explainFileError(error: unknown, path: string): unknown {
  const causes: Record<string, string> = {
    ENOENT: existsSync(dirname(path)) ? `There is no file ${path}.` : `There is no folder ${dirname(path)}.`,
    ENOTDIR: `There is no folder ${dirname(path)}.`,
    EISDIR: `${path} is a folder.`,
    EACCES: `You have no permission to use ${path}.`,
    EPERM: `${path} is protected, or open in another program.`,
    EBUSY: `${path} is open in another program.`,
    EROFS: `${dirname(path)} is read-only.`,
    ENOSPC: `The disk is full, so ${basename(path)} was not written.`,
    EDQUOT: `Your disk quota is used up, so ${basename(path)} was not written.`,
    EFBIG: `The disk takes no file this large, so ${basename(path)} was not written.`,
    ENAMETOOLONG: `The name ${basename(path)} is too long.`,
  }
  const cause: string | undefined = causes[(error as NodeJS.ErrnoException | null)?.code ?? '']
  return cause ? new InputError(cause) : error
}

/** `stem + extension`, numbered if that exists. */
export function freePath(stem: string, extension: string): string {
  let path = stem + extension
  for (let copy = 2; existsSync(path); copy++) path = `${stem} ${copy}${extension}`
  return path
}

/** A name that every file system takes. */
export function safeFileName(name: string): string {
  const safe = name
    .replace(/[<>:"/\\|?*\p{Cc}]+/gu, ' ')
    .replace(/\s+/g, ' ')
    .slice(0, 100)
    .replace(/^[. ]+|[. ]+$/g, '')
  return /^(con|prn|aux|nul|com\d|lpt\d)?$/i.test(safe) ? `${safe}_` : safe
}

/** Where a file is written before it takes its name. Drafts that a killed process left there are cleared away. */
export function draftOf(path: string): string {
  const [folder, prefix] = [dirname(path), `.${basename(path).slice(0, 80)}.`]
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const owner =
      name.startsWith(prefix) && /^(\d+)-[0-9a-f]{8}\.part(-journal)?$/.exec(name.slice(prefix.length))
    if (owner && !isRunning(Number(owner[1]))) rmSync(join(folder, name), { force: true })
  }
  return join(folder, `${prefix}${process.pid}-${randomBytes(4).toString('hex')}.part`)
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

let announceDraft: (draft: string) => void = () => {}

/** A thread that is ended clears nothing up, so it tells another of each draft before it makes it. */
export function announceDraftsTo(listener: (draft: string) => void): void {
  announceDraft = listener
}

/** Lets `write` make a draft beside `path`, which takes its place only once whole. On failure nothing is left. */
export function replaceWhole(path: string, write: (draft: string) => void): void {
  let draft: string | undefined
  try {
    draft = draftOf(path)
    announceDraft(draft)
    closeSync(openSync(draft, 'wx'))
    write(draft)
    const file = openSync(draft, 'r+')
    fsyncSync(file)
    closeSync(file)
    renameDurably(draft, path)
  } catch (error) {
    if (draft && existsSync(draft)) rmSync(draft)
    throw explainFileError(error, path)
  }
}

/** As `replaceWhole`, for a file that must not exist yet. */
export function createWhole(path: string, write: (draft: string) => void): void {
  replaceWhole(path, (draft) => {
    write(draft)
    if (existsSync(path)) throw new InputError(`${path} already exists.`)
  })
}

/** Writes text or bytes as they are made, whole or not at all. */
export function writeWhole(path: string, parts: Iterable<string | Uint8Array>): void {
  replaceWhole(path, (draft) => {
    const file = openSync(draft, 'w')
    try {
      let text = ''
      for (const part of parts) {
        if (typeof part === 'string' && (text += part).length < FLUSH_AT) continue
        writeFileSync(file, text)
        text = ''
        if (typeof part !== 'string') writeFileSync(file, part)
      }
      writeFileSync(file, text)
    } finally {
      closeSync(file)
    }
  })
}
