import { WholeSums } from '../../core/analysis/loads/wholes'
import type { Users } from '../../core/analysis/loads/users'
import type { Analysis } from '../../shared/analysis'
import type { Place } from '../../shared/answer'
import type { Figures, Named, PairTotals } from '../../shared/loads'
import type { Settings } from '../../shared/question'
import type { Job } from '../../system/job'
import type { Pool } from '../city/pool'
import type { ResultFor } from '../workers/client'
import type { PairsFile } from './pairs-file'

export type PartNames = ResultFor<'partNames'>

/** One side's places, and the settings of their pairs. */
export interface Ends {
  settings: Settings
  places: Named[]
  warnings: string[]
}

/** What the efficient journeys of all pairs of one side add up to. */
export interface SideCounts extends Record<keyof Users | 'hanging', WholeSums> {
  analysis: Analysis
  origins: PairTotals[]
  /** By origin and destination, where they are kept. */
  pairs: Figures[][]
}

export const namedOf = ({ key, id, name }: Place): Named => ({ key, id: id ?? key, name })

/** One sweep from each place. */
export async function countSide(
  pool: Pool,
  { settings, places }: Ends,
  names: PartNames,
  { keepsPairs, file, side }: { keepsPairs: boolean; file: PairsFile | null; side: string },
  job: Job,
): Promise<SideCounts> {
  const plan = { settings, riders: {}, origins: [], destinations: places.map(({ key }) => key) }
  const { analysis } = await pool.begin((worker, board, quiet) =>
    worker.run('beginCensus', { ...plan, journeys: 'any', named: file ? places : undefined, board }, quiet),
  )
  const counts: SideCounts = {
    analysis,
    origins: [],
    pairs: [],
    stops: new WholeSums(names.stops.length),
    segments: new WholeSums(names.segments.length),
    links: new WholeSums(names.links.length),
    hanging: new WholeSums(names.routes.length),
  }
  await pool.forOrigins(
    0,
    places.length,
    (worker, origin, quiet) =>
      worker.run('countOrigin', { origin, keepsPairs, side: file ? side : undefined }, quiet),
    ({ totals, hanging, users, pairs, text, hasLongCount }) => {
      counts.origins.push(totals)
      counts.pairs.push(pairs)
      counts.hanging.add(hanging)
      for (const part of ['stops', 'segments', 'links'] as const) counts[part].add(users[part])
      file?.add(text, hasLongCount)
    },
    job,
  )
  return counts
}

export function totalsOf(origins: PairTotals[]): PairTotals {
  const sum = (figure: keyof PairTotals): bigint =>
    origins.reduce((all, each) => all + BigInt(each[figure]), 0n)
  return {
    pairs: Number(sum('pairs')),
    unserved: Number(sum('unserved')),
    journeys: String(sum('journeys')),
    options: String(sum('options')),
    oneOption: Number(sum('oneOption')),
    hanging: Number(sum('hanging')),
  }
}
