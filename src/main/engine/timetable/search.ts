import type { Pricing } from '../../../core/fares/pricing'
import type { Router, RoutingSettings, TransitResult } from '../../../core/transit/router'
import type { Place } from '../../../core/transit/walking'

/** A search that has run, with all that it takes to describe its journeys. */
export interface Search extends TransitResult {
  router: Router
  pricing: Pricing
  from: Place
  to: Place
  settings: RoutingSettings
}
