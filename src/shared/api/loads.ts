import { type LoadRow, type Loads, loadsSchema, originPairsSchema } from '../loads'
import { inMain } from './call'
import type { Delivery } from './files'

export const loadsCalls = {
  /** A search from each place and each origin of the trips, on all cores. The latest result is kept. GTFS only. */
  'loads.run': inMain<Loads>()(loadsSchema),
  /** The pairs of one origin, however many the network has. */
  'loads.pairs': inMain<LoadRow[]>()(originPairsSchema),
  /** Writes every pair to a CSV file. Null if the user declines to save. */
  'loads.savePairs': inMain<{ delivery: Delivery; warnings: string[] } | null>()(
    loadsSchema.pick({ sides: true, places: true }),
  ),
}
