import type { SourceSummary } from './overview'
import type { Scenario } from './scenario'

/**
 * Raise this whenever an importer or its model changes what a source compiles to. Sources that were compiled under
 * another number are read again from their original bytes, so such a change needs no migration.
 */
export const COMPILER_VERSION = 4

/** An imported file, ready to be stored. */
export interface CompiledSource {
  summary: Omit<SourceSummary, 'name'>
  original: Uint8Array
  /** The packed model. */
  compiled: Uint8Array
}

/** The part of the summary of streets that changes with the project's stops and places. */
export interface StreetFigures extends Pick<SourceSummary, 'counts' | 'problems'> {
  /** How many of those lie outside the area that was kept. */
  outside: number
  /** To follow the file's name, where none of them is on its streets. */
  misfit?: string
}

/** All of a project that searches need. */
export interface ProjectContent {
  sources: { name: string; kind: SourceSummary['kind']; compiled: Uint8Array }[]
  /** The baseline first. */
  scenarios: Scenario[]
}
