import { meansOf } from '../../core/analysis/impact/choice'
import { passFare } from '../../core/analysis/impact/passes'
import type { Analysis } from '../../shared/analysis'
import { DEFAULT_JOURNEYS_A_WEEK } from '../../shared/impact'
import type { Settings } from '../../shared/question'
import { shortfallsOf } from '../../shared/shortfalls'
import type { Job } from '../../system/job'
import type { Pool } from '../city/pool'
import type { ResultFor } from '../workers/client'
import type { Batch, Cohort } from './batches'

/** All that the searches of one side found. Any value of time is answered from it. */
export interface Searched {
  analysis: Analysis
  /** Of the window, both ends included. */
  minutes: number
  /** Of the table. */
  rows: number
  found: (ResultFor<'riderChoices'> & { batch: Batch })[]
  /** By row. It bears on who takes a pass, and on no search. */
  journeysAWeek?: Float64Array
}

/** By row: the mean fare, and the mean time in seconds. NaN where the row has no journey. */
export interface Outcomes {
  fares: Float64Array
  times: Float64Array
}

/** One sweep for each origin of each cohort. `cohorts` is not empty. */
export async function searchSide(pool: Pool, cohorts: Cohort[], side: Settings, job: Job): Promise<Searched> {
  const sweeps = cohorts.reduce((sum, { batches }) => sum + batches.length, 0)
  const found: Searched['found'] = []
  const begun: ResultFor<'beginRiders'>[] = []
  for (const { changes, riders, destinations, batches } of cohorts) {
    const origins = batches.map(({ origin }) => origin)
    const plan = { settings: { ...side, ...changes }, riders, origins, destinations }
    begun.push(
      await pool.begin((worker, board, quiet) => worker.run('beginRiders', { ...plan, board }, quiet)),
    )
    await pool.forOrigins(
      0,
      batches.length,
      async (worker, index, quiet) => {
        const batch = batches[index]
        const asked = { origin: batch.origin, destinations: batch.destinations }
        return { batch, ...(await worker.run('riderChoices', asked, quiet)) }
      },
      (result) => found.push(result),
      job.part(found.length / sweeps, (found.length + batches.length) / sweeps),
    )
  }
  const analyses = begun.map(({ analysis }) => analysis)
  const shortfalls = shortfallsOf(analyses)
  return {
    analysis: {
      ...analyses[0],
      settings: settingsOf(cohorts, analyses, side),
      warnings: [...new Set(analyses.flatMap(({ warnings }) => warnings))],
      ...(shortfalls.length > 0 && { shortfalls }),
    },
    minutes: begun[0].minutes,
    rows: found.reduce((sum, { batch }) => sum + batch.rows.length, 0),
    found,
  }
}

/** Those that applied, less what rows set for themselves. Where every row sets one, it is as the side gave it. */
function settingsOf(cohorts: Cohort[], analyses: Analysis[], side: Settings): Settings {
  const own = cohorts.map(({ changes, riders }) => ({ ...changes, ...riders }))
  const shared = (['maxAccess', 'depart', 'riderCategory', 'medium'] as const).map((name) => [
    name,
    analyses.find((_, cohort) => own[cohort][name] === undefined)?.settings[name] ?? side[name],
  ])
  const all = Object.entries({ ...analyses[0].settings, ...Object.fromEntries(shared) })
  return Object.fromEntries(all.filter(([, value]) => value !== undefined))
}

/** So that the rounding of a division does not decide a tie. */
const NOISE = 1e-9

/**
 * A row's riders take a pass where it is cheaper than single fares, which `onPass` marks with 1. `dearer` gives the
 * outcomes with a missing fare that is a little higher.
 */
export function outcomesOf(
  { rows, found, journeysAWeek }: Searched,
  valueOfTime: number,
  dearer = false,
): Outcomes & { onPass: Uint8Array } {
  const outcomes = {
    fares: new Float64Array(rows),
    times: new Float64Array(rows),
    onPass: new Uint8Array(rows),
  }
  for (const { batch, held = [], ...singles } of found) {
    for (const { passes, ...own } of [{ ...singles, passes: null }, ...held]) {
      const { fares, times } = meansOf((dearer && own.dearer) || own.choices, valueOfTime)
      for (let at = 0; at < batch.rows.length; at++) {
        const [row, pair] = [batch.rows[at], batch.pairs[at]]
        const fare =
          fares[pair] + (passes ? passFare(passes, journeysAWeek?.[row] ?? DEFAULT_JOURNEYS_A_WEEK) : 0)
        if (passes && !(fare < outcomes.fares[row] - NOISE)) continue
        outcomes.fares[row] = fare
        outcomes.times[row] = times[pair]
        outcomes.onPass[row] = passes ? 1 : 0
      }
    }
  }
  return outcomes
}

export const hasPasses = ({ found }: Searched): boolean => found.some(({ held }) => held)

/** The rows that have a journey at only some minutes. */
export function partlyServedRows({ minutes, found }: Searched): number[] {
  return found.flatMap(({ batch: { rows, pairs }, choices }) =>
    Array.from(rows.filter((_, at) => choices.minutes[pairs[at]] % minutes > 0)),
  )
}

export function bytesOf({ found }: Searched): number {
  return found
    .flatMap((singles) => [singles, ...(singles.held ?? [])])
    .flatMap(({ choices, dearer }) => (dearer ? [choices, dearer] : [choices]))
    .reduce((sum, { minutes, dearer }) => sum + minutes.length * 24 + dearer.length * 16, 0)
}
