import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import type { Area } from '../../shared/area'
import type { Columns } from '../../shared/columns'
import type { Encoding } from '../../shared/encodings'
import type { SourceSummary } from '../../shared/overview'
import type { Job } from '../../system/job'

/** How a file is to be read. What is left out stays as it was chosen before, and an `area` of null is all of a feed. */
export interface ReadingChoices {
  columns?: Columns
  encoding?: Encoding
  area?: Area | null
}

/** The choices that are `given`, and for the rest those that a source was stored with. */
export function choicesOver(
  stored: Omit<SourceSummary, 'name'> | undefined,
  given: ReadingChoices = {},
): ReadingChoices & { area?: Area } {
  return {
    columns: given.columns ?? stored?.columns,
    encoding: given.encoding ?? (stored?.encoding?.chosen ? stored.encoding.name : undefined),
    area: given.area === null ? undefined : (given.area ?? stored?.cut?.area),
  }
}

export const hasChoices = (stored: SourceSummary): boolean => Object.values(choicesOver(stored)).some(Boolean)

/** The source that has the bytes at `path`. None for a folder, or for what cannot be read: its importer says why. */
export async function storedAs(
  path: string,
  held: SourceSummary[],
  job: Job,
): Promise<SourceSummary | undefined> {
  if (held.length === 0) return undefined
  const hash = createHash('sha256')
  try {
    for await (const chunk of createReadStream(path)) {
      job.checkpoint()
      hash.update(chunk as Buffer)
    }
  } catch {
    job.checkpoint()
    return undefined
  }
  const sha256 = hash.digest('hex')
  return held.find((source) => source.sha256 === sha256)
}
