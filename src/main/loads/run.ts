import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import {
  LOAD_TABLES,
  type LoadRow,
  type Loads,
  type LoadsSide,
  type LoadTable,
  MOST_KEPT_PAIRS,
  type OriginPairsQuestion,
} from '../../shared/loads'
import type { Settings } from '../../shared/question'
import type { Ridership } from '../../shared/ridership'
import { shortfallsOf } from '../../shared/shortfalls'
import { LONG_COUNT_WARNING } from '../../system/csv'
import { Job } from '../../system/job'
import { Pool } from '../city/pool'
import { cohortsOf } from '../impact/batches'
import { namesOf } from '../impact/run'
import type { Session } from '../session/session'
import { assumptionsOf, cautionsOf, ridershipOf } from './cautions'
import { countSide, type Ends, namedOf, totalsOf } from './counts'
import { type PairsFile, withPairsFile } from './pairs-file'
import { identityOn, merged, pairRows, rowsOf } from './rows'
import { type Demand, loadSide, sweepsFor } from './trips'

export interface LoadsInputs {
  sides: Settings[]
  /** A set of the project, one that was read from a file, or with null the stops. */
  places: string | PlaceTable | null
  table: Ridership | null
  valueOfTime?: number
  /** Where to write a line of CSV for every pair. */
  pairsPath?: string
}

async function endsOf(
  session: Session,
  places: LoadsInputs['places'],
  settings: Settings,
  job: Job,
): Promise<Ends> {
  const set = await session.ask('censusPlaces', { places, settings }, job)
  return {
    settings: places === null ? { ...settings, maxAccess: 0 } : settings,
    places: set.places.map(namedOf),
    warnings: set.warnings ?? [],
  }
}

function demandOf({ table, sides, valueOfTime = 0 }: LoadsInputs): Demand | null {
  if (!table) return null
  if (sides.some(({ objective = 'fastest', arrive }) => objective !== 'fastest' || arrive !== undefined))
    throw new InputError(
      'Trips are loaded at the best departure of a window, so the objective must be "fastest".',
    )
  if (table.rows.trips.length === 0)
    throw new InputError(`No row of "${table.basis.name}" can be used. ${table.warnings.join(' ')}`.trim())
  return { table, cohorts: cohortsOf(table), valueOfTime }
}

/** Counts all pairs of each side and loads the trips onto it, on all cores or with `workers`. */
export async function loadsOf(
  session: Session,
  inputs: LoadsInputs,
  workers: number | undefined,
  job: Job,
): Promise<Loads> {
  const { pairsPath } = inputs
  const names = namesOf(session.project.scenarios(), inputs.sides)
  const demand = demandOf(inputs)
  const ends: Ends[] = []
  for (const settings of inputs.sides) ends.push(await endsOf(session, inputs.places, settings, job))
  const keepsPairs = ends.every(({ places: { length } }) => length * (length - 1) <= MOST_KEPT_PAIRS)

  async function searchSide(
    pool: Pool,
    side: number,
    file: PairsFile | null,
  ): Promise<[LoadsSide, Record<LoadTable, LoadRow[]>]> {
    const [name, settings, { places }] = [names[side], inputs.sides[side], ends[side]]
    const label = ends.length > 1 ? `${name}: ` : ''
    const whole = job.part(side / ends.length, (side + 1) / ends.length)
    const stage = (what: string): Job =>
      new Job((step, fraction) => whole.report(`${label}${what}, ${step}`, fraction), job.flag)
    const middle = places.length / (places.length + sweepsFor(demand?.cohorts ?? []))
    const [first] = pool.workers
    const parts = await first.run('partNames', settings, job)
    const counts = await countSide(
      pool,
      ends[side],
      parts,
      { keepsPairs, file, side: name },
      stage('Counting').part(0, middle),
    )
    const flows =
      demand && (await loadSide(pool, settings, demand, parts, stage('Loading trips').part(middle, 1)))
    const totals = totalsOf(counts.origins)
    const analyses = [counts.analysis, ...(flows?.analyses ?? [])]
    const shortfalls = shortfallsOf(analyses)
    // Pairs of stops have no first walk, but rows between places do.
    const maxAccess = Math.max(...analyses.map((each) => each.settings.maxAccess ?? 0))
    return [
      {
        name,
        totals,
        trips: flows?.trips ?? null,
        ...counts.analysis,
        settings: { ...counts.analysis.settings, maxAccess },
        warnings: [...new Set(analyses.flatMap(({ warnings }) => warnings))],
        ...(shortfalls.length > 0 && { shortfalls }),
      },
      await rowsOf(parts, places, counts, BigInt(totals.journeys), flows, (segments) =>
        first.run('segmentLines', { settings, segments }, job),
      ),
    ]
  }

  async function search(pool: Pool, file: PairsFile | null): Promise<Loads> {
    const searched: Awaited<ReturnType<typeof searchSide>>[] = []
    for (const side of ends.keys()) searched.push(await searchSide(pool, side, file))
    const sides = searched.map(([side]) => side)
    const places =
      typeof inputs.places === 'object' && inputs.places ? (inputs.places.name ?? '') : inputs.places
    const basis = { sides, places, ridership: demand && ridershipOf(demand) }
    const tables = LOAD_TABLES.map((table) => [
      table,
      merged(
        searched.map(([, rows]) => rows[table]),
        inputs.sides,
      ),
    ])
    const ofInputs = [
      ...(demand?.table.warnings ?? []),
      ...ends[0].warnings,
      ...(file?.hasLongCount ? [LONG_COUNT_WARNING] : []),
    ]
    return {
      ...basis,
      ...cautionsOf(sides, ofInputs),
      assumptions: assumptionsOf(basis),
      hasPairs: keepsPairs,
      ...(Object.fromEntries(tables) as Record<LoadTable, LoadRow[]>),
    }
  }

  return Pool.loaded(session, workers, job, (pool) =>
    pairsPath === undefined ? search(pool, null) : withPairsFile(pairsPath, (file) => search(pool, file)),
  )
}

/** One sweep for each side that has the origin. */
export async function pairsOfOrigin(
  session: Session,
  { from, places, sides }: OriginPairsQuestion,
  job: Job,
): Promise<LoadRow[]> {
  const identity = identityOn(sides)
  const tables: LoadRow[][] = []
  for (const side of sides) {
    const { settings, places: all } = await endsOf(session, places, side, job)
    const origin = all.findIndex((place) => identity(place) === identity(from))
    const asked = { settings, places: all.map(({ key }) => key), origin }
    tables.push(origin < 0 ? [] : pairRows(all, origin, await session.ask('countPairs', asked, job)))
  }
  return merged(tables, sides)
}
