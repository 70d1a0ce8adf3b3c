import type { Terms } from '../search/problem'
import type { Count, Counts } from './counts'
import type { Outlook } from './outlook'

/** What a sweep from one origin is asked. */
export interface SweepProblem extends Terms {
  counts: Counts
  outlook: Outlook | null
  /** Compares riders by what they have to pay at least, whatever their tickets. Its journeys are real, but may not be the best. */
  hasty?: boolean
}

/** Hears of the journeys whose last ride ends at each stop, the latest start first. */
export interface Collector {
  begin(start: number): void
  arrive(stop: number, arrival: number, fare: number, rides: number, count: Count): void
  /** All journeys of the start have arrived. */
  end(): void
}
