import { type Impact, impactSchema } from '../impact'
import { inMain } from './call'

export const impactCalls = {
  /** A search from each origin for each side, on all cores. The project keeps the latest results. GTFS only. */
  'impact.run': inMain<Impact>()(impactSchema),
  /** What `impact.run` would give, if that needs no search: it was kept, or only its assumptions are new. */
  'impact.saved': inMain<Impact | null>()(impactSchema),
}
