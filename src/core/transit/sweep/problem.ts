import type { Terms } from '../search/problem'
import type { Adder, Count } from './counts'
import type { Outlook } from './outlook'

/** What a sweep from one origin is asked. */
export interface SweepProblem extends Terms {
  /** With a `Trail`, each count is a label of its graph. */
  counts: Adder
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
