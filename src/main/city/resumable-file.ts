import {
  closeSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { z } from 'zod'
import { explainFileError, writeWhole } from '../../system/files'
import { renameDurably } from '../../system/rename'

const MS_BETWEEN_SAVES = 1000

const progressSchema = z.object({
  fingerprint: z.string(),
  parts: z.int().min(0),
  rows: z.int().min(0),
  estimates: z.int().min(0),
  bytes: z.int().min(0),
})

type Progress = z.infer<typeof progressSchema>

/**
 * A long file that is written part by part to `PATH.partial`. `PATH.progress` notes how much of that is safely on
 * disk, so the same work can go on from there after a cancel or a crash. `PATH` itself appears only when it is whole.
 */
export class ResumableFile {
  readonly progress: Progress
  private readonly file: number
  private savedAt = performance.now()

  constructor(
    private readonly path: string,
    fingerprint: string,
    header: string,
  ) {
    const earlier = this.earlierProgress(fingerprint)
    this.progress = earlier ?? { fingerprint, parts: 0, rows: 0, estimates: 0, bytes: 0 }
    this.file = this.explained(() => {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
        throw Object.assign(new Error(), { code: 'EISDIR' })
      if (!earlier) rmSync(`${path}.progress`, { force: true })
      truncateOrCreate(`${path}.partial`, this.progress.bytes)
      return openSync(`${path}.partial`, 'a')
    })
    if (!earlier) this.write(header)
  }

  add(text: string, rows: number, estimates: number): void {
    this.write(text)
    this.progress.parts++
    this.progress.rows += rows
    this.progress.estimates += estimates
    if (performance.now() - this.savedAt >= MS_BETWEEN_SAVES) this.save()
  }

  finish(): void {
    this.explained(() => {
      fsyncSync(this.file)
      closeSync(this.file)
      renameDurably(`${this.path}.partial`, this.path)
      rmSync(`${this.path}.progress`, { force: true })
    })
  }

  /** Ends by having `convert` make `PATH` from the parts, which are kept for the next run if it fails. */
  async finishAs<Result>(convert: (partsPath: string) => Promise<Result>): Promise<Result> {
    this.suspend()
    const result = await convert(`${this.path}.partial`)
    this.explained(() =>
      ['progress', 'partial'].forEach((kind) => rmSync(`${this.path}.${kind}`, { force: true })),
    )
    return result
  }

  /** Keeps what is done for the next run. */
  suspend(): void {
    try {
      this.save()
    } finally {
      closeSync(this.file)
    }
  }

  private write(text: string): void {
    const bytes = Buffer.from(text)
    this.explained(() => writeFileSync(this.file, bytes))
    this.progress.bytes += bytes.length
  }

  private save(): void {
    this.explained(() => {
      fsyncSync(this.file)
      writeWhole(`${this.path}.progress`, [JSON.stringify(this.progress)])
    })
    this.savedAt = performance.now()
  }

  private earlierProgress(fingerprint: string): Progress | null {
    try {
      const progress = progressSchema.parse(JSON.parse(readFileSync(`${this.path}.progress`, 'utf8')))
      return progress.fingerprint === fingerprint && statSync(`${this.path}.partial`).size >= progress.bytes
        ? progress
        : null
    } catch {
      return null
    }
  }

  private explained<Result>(work: () => Result): Result {
    try {
      return work()
    } catch (error) {
      throw explainFileError(error, this.path)
    }
  }
}

function truncateOrCreate(path: string, bytes: number): void {
  const file = openSync(path, bytes === 0 ? 'w' : 'r+')
  ftruncateSync(file, bytes)
  closeSync(file)
}
