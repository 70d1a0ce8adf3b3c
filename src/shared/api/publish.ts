import { z } from 'zod'
import { currencyCode } from '../fares'
import { inMain } from './call'
import type { Delivery } from './files'

export interface Published {
  delivery: Delivery
  /** What GTFS cannot say, and what was written instead. With none, the feed gives the scenario's answers. */
  lost: string[]
  notes: string[]
}

export const publishCalls = {
  /**
   * Writes a scenario, with the Baseline under it, as GTFS: all feeds, or those named. `currency` is for a fare structure,
   * where nothing else names one. Null if the user declines to save.
   */
  'scenario.publish': inMain<Published | null>()(
    z.strictObject({
      name: z.string(),
      feeds: z.array(z.string()).min(1).optional(),
      currency: currencyCode.optional(),
    }),
  ),
}
