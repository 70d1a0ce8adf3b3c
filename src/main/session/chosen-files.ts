import { randomUUID } from 'node:crypto'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { appendFile, mkdir } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { InputError } from '../../core/errors'
import type { ChosenFile } from '../../shared/api/files'
import { explainFileError, safeFileName } from '../../system/files'

/** The files that the user has chosen. The window names them by token, so it can reach no others. */
export class ChosenFiles {
  private readonly files = new Map<string, { path: string; uploaded: boolean }>()
  private scratch?: string

  add(path: string, uploaded = false): ChosenFile {
    const token = randomUUID()
    this.files.set(token, { path, uploaded })
    return { token, name: basename(path) }
  }

  get(token: string): { path: string; uploaded: boolean } {
    const file = this.files.get(token)
    if (!file) throw new InputError('That file is no longer available. Choose it again.')
    return file
  }

  /** A path in a folder of its own, which is removed when the app closes. */
  scratchPath(name: string): string {
    this.scratch ??= mkdtempSync(join(tmpdir(), 'farefront-'))
    const folder = join(this.scratch, randomUUID())
    mkdirSync(folder)
    return join(folder, safeFileName(name))
  }

  async append(token: string, inside: string | undefined, bytes: Uint8Array): Promise<void> {
    const { path, uploaded } = this.get(token)
    if (!uploaded) throw new InputError('That file is not an upload.')
    const target = join(path, ...(inside?.split('/').filter(Boolean).map(safeFileName) ?? []))
    try {
      await mkdir(dirname(target), { recursive: true })
      await appendFile(target, bytes)
    } catch (error) {
      throw explainFileError(error, target)
    }
  }

  dispose(): void {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true })
  }
}
