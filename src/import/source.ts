import type { JoinedTable } from '../core/analysis/joined-table'
import type { PlaceTable } from '../core/analysis/place-table'
import type { RidershipTable } from '../core/analysis/ridership-table'
import type { FareStructure } from '../core/fares/structure/structure'
import type { EdgeTable } from '../core/graph/edge-table'
import type { Feed } from '../core/transit/feed'
import type { Cut } from '../shared/area'
import type { EncodingUsed } from '../shared/encodings'
import type { SourceSummary } from '../shared/overview'
import type { Problem } from '../shared/problem'

export interface Origin {
  fileName: string
  /** Bytes from which the same source can be read again: the file itself, or a zip of a folder's tables. */
  original: Uint8Array
}

/** What an importer makes of one file, of one feed in a zip of feeds, or of one sheet of a workbook. */
export type ImportedSource = Origin & { problems: Problem[]; encoding?: EncodingUsed } & (
    | { kind: 'gtfs'; feed: Feed; cut?: Cut }
    | { kind: 'edges'; table: EdgeTable }
    | { kind: 'places'; table: PlaceTable; layer?: string }
    | ({ kind: 'joined'; table: JoinedTable } & Pick<SourceSummary, 'join' | 'counts'>)
    | { kind: 'ridership'; table: RidershipTable }
    | { kind: 'fares'; structure: FareStructure }
  )
