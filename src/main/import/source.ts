import type { Feed } from '../../core/transit/feed'
import type { Problem } from '../../shared/problem'

/** What an importer makes of one file, or of one feed in a zip of feeds. */
export interface ImportedSource {
  kind: 'gtfs'
  fileName: string
  /** Bytes from which the same source can be read again: the file itself, or a zip of a folder's tables. */
  original: Uint8Array
  feed: Feed
  problems: Problem[]
}
