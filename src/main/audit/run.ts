import { InputError } from '../../core/errors'
import type { PlaceSet } from '../../shared/analysis'
import type { AddedFindings, Audit, AuditFindings } from '../../shared/audit'
import type { Settings } from '../../shared/question'
import type { Ridership } from '../../shared/ridership'
import type { Job } from '../../system/job'
import type { AuditPlan, BegunAudit } from '../../worker/operations'
import { Pool } from '../city/pool'
import type { Session } from '../session/session'
import { PriceTally } from './fairness'
import { gapsInWords } from './gaps'
import type { FindingSink } from './table'
import { Tally } from './tally'
import { type PairTrips, pairTripsOf } from './trips'

/** With fewer origins, a second worker takes longer to start than it saves. */
const FEWEST_FOR_POOL = 32

export interface AuditInputs {
  set: PlaceSet
  settings: Settings
  table: Ridership | null
}

interface Begun extends BegunAudit {
  tally: Tally
  trips: PairTrips | null
  findings(): AuditFindings
}

async function begin(
  pool: Pool,
  { set, settings, table }: AuditInputs,
  more: Pick<AuditPlan, 'before' | 'keepsWalks'> = {},
): Promise<Begun> {
  const places = set.places.map(({ key, id, name, lat, lon }) => ({ key, id, name, lat, lon }))
  const plan = {
    ...more,
    settings,
    places: places.map(({ key }) => key),
    ends: table?.ends.map(({ key }) => key) ?? [],
  }
  const begun = await pool.begin((worker, board, quiet) =>
    worker.run('beginAudit', { ...plan, board }, quiet),
  )
  const { analysis, decimals, placeOfEnd } = begun
  const trips = table && pairTripsOf(table, placeOfEnd, places.length)
  const tally = new Tally(places, decimals, trips?.of ?? null)
  const warnings = [...new Set([...analysis.warnings, ...(set.warnings ?? []), ...(trips?.warnings ?? [])])]
  return {
    ...begun,
    tally,
    trips,
    findings: () => ({ ...tally.result(), ...analysis, warnings, places, ridership: trips?.basis ?? null }),
  }
}

const poolSize = (origins: number, workers?: number): number | undefined =>
  workers ?? (origins < FEWEST_FOR_POOL ? 1 : undefined)

/** Searches from each place, on all cores or with `workers`. `sink` hears of every finding, in order of origin. */
export function auditOf(
  session: Session,
  inputs: AuditInputs,
  workers: number | undefined,
  job: Job,
  sink?: FindingSink,
): Promise<Audit> {
  const { places } = inputs.set
  return Pool.loaded(session, poolSize(places.length, workers), job, async (pool) => {
    const { analysis, decimals, tally, trips, findings } = await begin(pool, inputs)
    if (analysis.costUnit === 'boardings')
      throw new InputError('There is no fare data to audit. Import fares, or design them in a scenario.')
    const prices = new PriceTally(places, analysis.settings.maxDuration ?? 0, decimals)
    let unservedTrips = 0
    sink?.begin()
    await pool.forOrigins(
      0,
      places.length,
      (worker, origin, quiet) => worker.run('auditOrigin', { origin, steps: prices.steps }, quiet),
      (audited) => {
        tally.add(audited, sink?.add)
        prices.add(audited)
        if (trips && audited.prices) unservedTrips += trips.unserved(audited.origin, audited.prices.isServed)
      },
    )
    const found = findings()
    const gaps = gapsInWords(await pool.workers[0].run('splittableRoutes', null, job), unservedTrips)
    return { ...found, ...prices.result(), unservedTrips, warnings: [...found.warnings, ...gaps] }
  })
}

/**
 * The findings under `inputs.settings` whose kind and pair `before` does not have. With `pairs`, which are indexes of
 * places, it audits those alone. Null where there is no fare data.
 */
export function addedFindingsOf(
  session: Session,
  inputs: AuditInputs & { before: Settings; pairs?: [from: number, to: number][]; keepsWalks?: boolean },
  job: Job,
): Promise<AddedFindings | null> {
  const { set, before, pairs, keepsWalks } = inputs
  const origins = pairs ? [...new Set(pairs.map(([from]) => from))] : [...set.places.keys()]
  const chosen = pairs && new Set(pairs.map(String))
  return Pool.loaded(session, poolSize(origins.length), job, async (pool) => {
    const { analysis, tally, findings } = await begin(pool, inputs, {
      before,
      keepsWalks,
    })
    if (analysis.costUnit === 'boardings') return null
    await pool.forOrigins(
      0,
      origins.length,
      (worker, index, quiet) => worker.run('auditOrigin', { origin: origins[index] }, quiet),
      (audited) => {
        const isChosen = ({ destination }: { destination: number }): boolean =>
          chosen?.has(`${audited.origin},${destination}`) ?? true
        tally.add({ ...audited, findings: audited.findings.filter(isChosen) })
      },
    )
    return { ...findings(), chosenPairs: chosen?.size ?? null }
  })
}
