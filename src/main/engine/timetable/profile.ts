import { percentileOf, type TimeAndFare, timesByFare } from '../../../core/analysis/typical'
import { fromUnits } from '../../../core/decimal'
import { subtask, type Task } from '../../../core/task'
import type { RoutingSettings } from '../../../core/transit/router'
import { MINUTE } from '../../../core/transit/search/minutes'
import type { Analysis, Profile, Typical } from '../../../shared/analysis'
import type { Place } from '../../../shared/answer'
import type { PairContext } from './context'
import { placeOf } from './naming'
import { blanketWarnings } from './warnings'

/** A day is searched in parts, so that a large city's departures need not all be in memory at once. */
const PARTS_OF_DAY = 6
const PART_SECONDS = 86_400 / PARTS_OF_DAY

const orNull = (time: number): number | null => (time === Infinity ? null : time)

function minutesOf(
  { router, from, to, pricing }: PairContext,
  settings: RoutingSettings,
  task: Task,
): TimeAndFare[][] {
  return router.everyMinute(from, to, settings, pricing.model, task).travelTimes()
}

function headOf(context: PairContext, task: Task): Analysis & { from: Place; to: Place } {
  const { router, analysis, settings } = context
  const warnings = [
    ...analysis.warnings,
    ...blanketWarnings(context, router.schedule(settings, true, task).timetable),
  ]
  return {
    ...analysis,
    warnings,
    from: placeOf(router.network, context.from),
    to: placeOf(router.network, context.to),
  }
}

export function dayProfile(context: PairContext, task: Task): Profile {
  const minutes = Array.from({ length: PARTS_OF_DAY }, (_, part) => {
    const hours = { ...context.settings, depart: part * PART_SECONDS, window: PART_SECONDS - MINUTE }
    return minutesOf(context, hours, subtask(task, part / PARTS_OF_DAY, (part + 1) / PARTS_OF_DAY))
  }).flat()
  const first = Math.max(
    0,
    minutes.findIndex((points) => points.length > 0),
  )
  const served = minutes.slice(first, minutes.findLastIndex((points) => points.length > 0) + 1)
  return {
    ...headOf(context, task),
    first: first * MINUTE,
    fares: timesByFare(served).map(({ fare, times }) => ({
      cost: fromUnits(fare, context.pricing.decimals),
      times: Array.from(times, orNull),
    })),
  }
}

export function typicalTimes(context: PairContext, percentiles: number[], task: Task): Typical {
  const minutes = minutesOf(context, context.settings, task)
  return {
    ...headOf(context, task),
    minutes: minutes.length,
    percentiles,
    fares: timesByFare(minutes).map(({ fare, times }) => ({
      cost: fromUnits(fare, context.pricing.decimals),
      served: times.filter((time) => time < Infinity).length,
      best: percentileOf(times, 0),
      times: percentiles.map((percent) => orNull(percentileOf(times, percent))),
    })),
  }
}
