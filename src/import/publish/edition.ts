import type { NamedFeed } from '../../core/transit/network'
import type { FeedDraft } from './draft'

/** One feed while a scenario is written into its files. A scenario only adds to stops, routes, services and shapes. */
export interface Edition {
  draft: FeedDraft
  imported: NamedFeed
  changed: NamedFeed
  /** What GTFS cannot say, and what was written instead. */
  lost: Set<string>
  notes: Set<string>
}
