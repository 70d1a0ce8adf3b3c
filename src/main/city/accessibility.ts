import type { Accessibility } from '../../shared/analysis'
import { unitsIn } from '../../shared/settings'
import type { Session } from '../session/session'
import type { Job } from '../../system/job'
import { type CityQuestion, placeWarnings } from './matrix'
import { Pool } from './pool'

export interface Budget {
  /** Minutes; a plain edge list's own unit. */
  maxTime: number
  maxFare?: string
}

/** How much of each opportunity each origin reaches within the budget. */
export async function accessibilityOf(
  session: Session,
  { origins, destinations, percentile, settings: given }: CityQuestion,
  { maxTime, maxFare }: Budget,
  workers: number | undefined,
  job: Job,
): Promise<Accessibility> {
  const { kind, timeUnit } = await session.ask('project.overview', null, job)
  // A longer journey is out of the budget anyway, so the searches need look no further.
  const settings =
    kind === 'timetable' ? { ...given, maxDuration: Math.min(maxTime, given.maxDuration ?? Infinity) } : given
  const time = timeUnit === 'seconds' ? unitsIn(maxTime, 60) : maxTime
  const plan = {
    origins: origins.places.map(({ key }) => key),
    destinations,
    settings,
    percentile,
    skipsCounts: true,
  }
  return Pool.use(session, plan, workers, job, async (pool, analysis) => {
    const totals = [
      ...destinations.opportunities.map(({ values, ...column }) => ({
        ...column,
        total: values.reduce((sum, value) => sum + value, 0),
      })),
      { name: 'places', total: destinations.places.length },
    ]
    const reached = totals.map((total) => ({ ...total, values: [] as number[] }))
    await pool.forOrigins(
      0,
      origins.places.length,
      (worker, origin, quiet) =>
        worker.run('reached', { origin: origins.places[origin], time, cost: maxFare }, quiet),
      (sums) => sums.forEach((sum, column) => reached[column].values.push(sum)),
    )
    return {
      ...analysis,
      warnings: [...analysis.warnings, ...placeWarnings(origins, destinations)],
      reached,
    }
  })
}
