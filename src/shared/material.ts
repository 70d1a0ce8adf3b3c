import type { Accessibility, PlaceSet, Reach } from './analysis'
import type { PairsComparison } from './api/scenario'
import type { Added, Audit } from './audit'
import type { Cost } from './cost'
import type { Impact } from './impact'
import type { MappedOrigins } from './impactOrigins'
import type { Loads } from './loads'
import type { SourceSummary } from './overview'
import type { ReportRequest, SubjectOf } from './report'

/** A subject with its results. Those of one origin and destination are missing: only a worker can list journeys. */
export type Results =
  | SubjectOf<'query'>
  | (SubjectOf<'comparison'> & { compared: PairsComparison; added: Added })
  | (SubjectOf<'reach'> & { set: PlaceSet; reaches: Reach[] })
  | (SubjectOf<'accessibility'> & { set: PlaceSet; results: Accessibility[] })
  | (SubjectOf<'impact'> & {
      impact: Impact
      mapped: MappedOrigins
      zones: PlaceSet | null
      added: Added[]
      cost?: Cost
    })
  | (SubjectOf<'audit'> & { audit: Audit; set: PlaceSet })
  | (SubjectOf<'loads'> & { loads: Loads })

export type ResultsOf<Kind extends Results['kind']> = Extract<Results, { kind: Kind }>

/** How a command line names what the report was made from. Files go by name, so that a report gives no folder away. */
export interface Provenance {
  source: string
  /** Further words that say how to read the source, and a table of trips. */
  flags: string[]
  /** A file, or `saved`. */
  pairs: string
  /** By its name, the file of each scenario that is not the project's. */
  scenarioFiles: Map<string, string>
  /** Files that were read besides the source. */
  files: { fileName: string; sha256: string }[]
}

/** All that a worker needs to write a report, besides the project that it has loaded. */
export interface Material extends Omit<ReportRequest, 'subject'> {
  results: Results
  projectName: string
  sources: SourceSummary[]
  provenance: Provenance
  /** YYYY-MM-DD */
  today: string
  /** Whatever prints the page numbers its sheets, so the page itself must not. */
  numberedByPrinter: boolean
}
