import { percentileOf, type TimeAndFare, timesByFare } from '../../core/analysis/typical'
import { SECONDS_PER_DAY } from '../../core/days'
import { fromUnits } from '../../core/decimal'
import { subtask, type Task } from '../../core/task'
import type { RoutingSettings } from '../../core/transit/router'
import { lastDeparture } from '../../core/transit/runs'
import { MINUTE } from '../../core/transit/search/minutes'
import type { Analysis, Profile, Typical } from '../../shared/analysis'
import type { Place } from '../../shared/answer'
import { cautionsOf } from './cautions'
import type { PairContext } from './context'
import { placeOf } from './naming'
import { areaWarningsOfEnds } from './outside-area'
import { blanketWalkWarnings } from './walks'
import { blanketWarnings } from './warnings'

/** A day is searched in parts, so that a large city's departures need not all be in memory at once. */
const PART_SECONDS = 4 * 3600

const orNull = (time: number): number | null => (time === Infinity ? null : time)

function minutesOf(
  { router, from, to, pricing }: PairContext,
  settings: RoutingSettings,
  task: Task,
): TimeAndFare[][] {
  return router.everyMinute(from, to, settings, pricing.model, task).travelTimes()
}

/** `covered` are the departures that the result is about, if not those of the window. */
function headOf(
  context: PairContext,
  task: Task,
  covered?: { depart: number; window: number },
): Analysis & { from: Place; to: Place } {
  const { router, analysis } = context
  const settings = { ...context.settings, ...covered }
  const hours = router.period(settings, true).hours(task)
  const warnings = [
    ...analysis.warnings,
    ...blanketWarnings(context, hours),
    ...blanketWalkWarnings(context, hours, [context.from, context.to]),
    ...cautionsOf({ ...context, settings }, hours),
    ...areaWarningsOfEnds(context),
  ]
  return {
    ...analysis,
    warnings,
    from: placeOf(router.network, context.from),
    to: placeOf(router.network, context.to),
  }
}

export function dayProfile(context: PairContext, task: Task): Profile {
  const end = Math.max(SECONDS_PER_DAY, lastDeparture(context.router.network, context.settings.date) + 1)
  const minutes: TimeAndFare[][] = []
  for (let depart = 0; depart < end; depart += PART_SECONDS) {
    const until = Math.min(end, depart + PART_SECONDS)
    const hours = { ...context.settings, depart, window: until - depart - 1 }
    minutes.push(...minutesOf(context, hours, subtask(task, depart / end, until / end)))
  }
  const first = Math.max(
    0,
    minutes.findIndex((points) => points.length > 0),
  )
  const served = minutes.slice(first, minutes.findLastIndex((points) => points.length > 0) + 1)
  return {
    ...headOf(context, task, { depart: 0, window: end }),
    first: first * MINUTE,
    fares: timesByFare(served).map(({ fare, times }) => ({
      cost: fromUnits(fare, context.pricing.decimals),
      times: Array.from(times, orNull),
    })),
  }
}

export function typicalTimes(context: PairContext, percentiles: number[], task: Task): Typical {
  const { router, from, to, settings, pricing } = context
  const minutes = minutesOf(context, settings, task)
  const { points } = router.route(
    from,
    to,
    { ...settings, objective: 'fastest', ties: 'fewest-rides' },
    pricing.model,
    task,
  )
  return {
    ...headOf(context, task),
    minutes: minutes.length,
    percentiles,
    fares: timesByFare(minutes).map(({ fare, times }) => ({
      cost: fromUnits(fare, context.pricing.decimals),
      served: times.filter((time) => time < Infinity).length,
      best: Math.min(percentileOf(times, 0), points.find((point) => point.fare <= fare)?.time ?? Infinity),
      times: percentiles.map((percent) => orNull(percentileOf(times, percent))),
    })),
  }
}
