import { fromUnits } from '../../core/decimal'
import type { Pricing } from '../../core/fares/pricing'
import type { FareSetup } from '../../core/fares/setup'
import type { Calendar } from '../../core/transit/calendar'
import type { Router, RoutingSettings, TransitResult } from '../../core/transit/router'
import type { Place } from '../../core/transit/walking'
import type { Analysis } from '../../shared/analysis'
import type { NoResult, Shortfall } from '../../shared/answer'
import { noService } from './no-service'
import { type FullSettings, routingSettings } from './settings'

/** A question's settings, read against one network. */
export interface Context {
  router: Router
  pricing: Pricing
  /** What lies over the feeds' own fares. */
  fares?: FareSetup
  asked: FullSettings
  settings: RoutingSettings
  /** What every result under these settings says of itself. */
  analysis: Analysis
  /** Set where nothing runs on the date. */
  idle: NoResult | null
}

export interface PairContext extends Context {
  from: Place
  to: Place
}

/** A search that has run, with all that it takes to describe its journeys. */
export type Search = PairContext & TransitResult

/** Puts the shortfalls first among the warnings, with that of a date on which nothing runs. */
export function withShortfalls<Read extends Context>(context: Read, ofFeeds: Shortfall[]): Read {
  const { analysis, idle } = context
  // With one feed, `idle` already gives its dates.
  const shortfalls = idle ? [idle, ...(context.router.network.feeds.length > 1 ? ofFeeds : [])] : ofFeeds
  if (shortfalls.length === 0) return context
  const warnings = [...shortfalls.map(({ message }) => message), ...analysis.warnings]
  return { ...context, analysis: { ...analysis, warnings, shortfalls } }
}

export function contextOf(
  router: Router,
  calendar: Calendar | null,
  pricing: Pricing,
  asked: FullSettings,
): Context {
  const settings = routingSettings(asked)
  const idle = noService(router.network, calendar, settings)
  const { unit, currency, missingFare, decimals } = pricing
  const analysis: Analysis = {
    timeUnit: 'seconds',
    costUnit: unit,
    currency,
    settings: unit === 'boardings' ? asked : { ...asked, missingFare: fromUnits(missingFare, decimals) },
    warnings: [],
  }
  if (unit === 'boardings' && asked.missingFare !== undefined)
    analysis.warnings.push(
      'There is no fare data, so each ride counts as 1 and the missing fare has no effect.',
    )
  return { router, pricing, asked, settings, analysis, idle }
}
