import type { Flows } from '../../core/analysis/loads/flows'
import type { Analysis } from '../../shared/analysis'
import type { SideTrips } from '../../shared/loads'
import type { Settings } from '../../shared/question'
import type { Ridership } from '../../shared/ridership'
import type { Job } from '../../system/job'
import type { Pool } from '../city/pool'
import type { Cohort } from '../impact/batches'
import type { PartNames } from './counts'

const MOST_UNSERVED = 20

export interface Demand {
  table: Ridership
  cohorts: Cohort[]
  valueOfTime: number
}

/** Where one side carries a table's trips. */
export interface SideFlows extends Flows {
  analyses: Analysis[]
  trips: SideTrips
}

export const sweepsFor = (cohorts: Cohort[]): number =>
  cohorts.reduce((sum, { batches }) => sum + batches.length, 0)

const total = (amounts: Float64Array): number => amounts.reduce((sum, amount) => sum + amount, 0)

/** One sweep for each origin of each cohort. They are added up in order, so any number of workers gives one result. */
export async function loadSide(
  pool: Pool,
  side: Settings,
  { table, cohorts, valueOfTime }: Demand,
  names: PartNames,
  job: Job,
): Promise<SideFlows> {
  const { ends, rows } = table
  const flows: Flows = {
    loads: new Float64Array(names.links.length),
    boardings: new Float64Array(names.routeStops.length),
    alightings: new Float64Array(names.routeStops.length),
  }
  const analyses: Analysis[] = []
  const isUnserved = new Uint8Array(rows.trips.length)
  const sweeps = sweepsFor(cohorts)
  let done = 0
  for (const { changes, riders, destinations, batches } of cohorts) {
    const plan = {
      settings: { ...side, ...changes },
      riders,
      origins: batches.map(({ origin }) => origin),
      destinations,
    }
    const { analysis } = await pool.begin((worker, board, quiet) =>
      worker.run('beginCensus', { ...plan, journeys: 'rides-only', board }, quiet),
    )
    analyses.push(analysis)
    await pool.forOrigins(
      0,
      batches.length,
      async (worker, index, quiet) => {
        const batch = batches[index]
        const destinationOf = (at: number): number => batch.destinations[batch.pairs[at]]
        const trips = new Float64Array(destinations.length)
        batch.rows.forEach((row, at) => (trips[destinationOf(at)] += rows.trips[row]))
        const found = await worker.run('loadOrigin', { origin: batch.origin, trips, valueOfTime }, quiet)
        const unserved = new Set(found.unserved)
        batch.rows.forEach((row, at) => (isUnserved[row] = Number(unserved.has(destinationOf(at)))))
        return found
      },
      (found) => {
        for (const kind of ['loads', 'boardings', 'alightings'] as const)
          found[kind].forEach((trips, part) => (flows[kind][part] += trips))
      },
      job.part(done / sweeps, (done += batches.length) / sweeps),
    )
  }
  const largest = [...isUnserved.keys()]
    .filter((row) => isUnserved[row] === 1)
    .sort((a, b) => rows.trips[b] - rows.trips[a])
  const trips: SideTrips = {
    carried: total(rows.trips.filter((_, row) => isUnserved[row] === 0)),
    boardings: total(flows.boardings),
    unserved: total(rows.trips.filter((_, row) => isUnserved[row] === 1)),
    largestUnserved: largest.slice(0, MOST_UNSERVED).map((row) => ({
      from: ends[rows.from[row]].name,
      to: ends[rows.to[row]].name,
      line: rows.lines[row],
      trips: rows.trips[row],
    })),
  }
  return { ...flows, analyses, trips }
}
