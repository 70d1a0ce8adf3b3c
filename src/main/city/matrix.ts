import type { MatrixFormat, MatrixSummary, PlaceSet } from '../../shared/analysis'
import type { Settings } from '../../shared/question'
import { BYTE_ORDER_MARK, holdsLongCount, LINE_END, LONG_COUNT_WARNING } from '../../system/csv'
import type { Session } from '../session/session'
import type { Job } from '../../system/job'
import { fingerprintOf } from './fingerprint'
import { Pool } from './pool'
import { ResumableFile } from './resumable-file'

/** A question about all pairs of two sets of places. */
export interface CityQuestion {
  origins: PlaceSet
  destinations: PlaceSet
  settings: Settings
  percentile?: number
}

export interface MatrixPlan extends CityQuestion {
  /** In place of `percentile`. With more than one, rows have the column `percentile`. */
  percentiles?: number[]
}

/** Once each, since origins and destinations are often one set. */
export function placeWarnings(...sets: PlaceSet[]): string[] {
  return [...new Set(sets.flatMap(({ warnings = [] }) => warnings))]
}

export interface Shard {
  /** From 1. */
  index: number
  count: number
}

/** Shards are runs of consecutive origins, so their rows, one shard after another, are those of the whole. */
export function shardOf({ places, opportunities, ...rest }: PlaceSet, { index, count }: Shard): PlaceSet {
  const [first, end] = [index - 1, index].map((shards) => Math.floor((shards * places.length) / count))
  return {
    ...rest,
    places: places.slice(first, end),
    opportunities: opportunities.map(({ name, values }) => ({ name, values: values.slice(first, end) })),
  }
}

export interface MatrixOutput {
  path: string
  /** For Excel. Programs that read matrices would take it for part of the first column's name. */
  byteOrderMark: boolean
  /** Adds the column `estimated`. */
  markEstimates?: boolean
  /** CSV, if left out. */
  format?: MatrixFormat
}

/** Writes a row for each point of each pair, and goes on from an unfinished run of the same question. */
export function writeMatrix(
  session: Session,
  { percentiles: several, ...one }: MatrixPlan,
  output: MatrixOutput,
  workers: number | undefined,
  job: Job,
): Promise<MatrixSummary> {
  const percentiles = [...new Set(several ?? (one.percentile === undefined ? [] : [one.percentile]))].sort(
    (a, b) => a - b,
  )
  const question = { ...one, percentile: percentiles.at(0), ...(percentiles.length > 1 && { percentiles }) }
  const { origins, ...plan } = question
  const isParquet = output.format === 'parquet'
  const { markEstimates = false } = output
  const asked = { ...question, markEstimates, ...(isParquet && { isParquet }) }
  // Taken as the workers get the project, which may be edited while they load it.
  const fingerprint = fingerprintOf(session.project, asked)
  const survey = { ...plan, origins: origins.places.map(({ key }) => key), findsEstimates: true }
  return Pool.use(session, survey, workers, job, async (pool, analysis) => {
    const header = `${output.byteOrderMark ? BYTE_ORDER_MARK : ''}from_id,to_id,${question.percentiles ? 'percentile,' : ''}time,cost,count${markEstimates ? ',estimated' : ''}${LINE_END}`
    const file = new ResumableFile(output.path, fingerprint, isParquet ? '' : header)
    const resumed = file.progress.parts
    try {
      await pool.forOrigins(
        resumed,
        origins.places.length,
        (worker, origin, quiet) =>
          worker.run(
            'matrixRows',
            { origin: origins.places[origin], markEstimates, index: isParquet ? origin : undefined },
            quiet,
          ),
        ({ text, rows, estimates }) => file.add(text, rows, estimates),
      )
    } catch (error) {
      file.suspend()
      throw error
    }
    const { rows, estimates } = file.progress
    const ofFile: string[] = []
    if (isParquet) {
      const [from, to] = [origins, plan.destinations].map(({ places }) =>
        places.map(({ id, key }) => id ?? key),
      )
      const matrix = {
        path: output.path,
        rows,
        origins: from,
        destinations: to,
        percentiles,
        markEstimates,
        analysis,
      }
      ofFile.push(
        ...(await file.finishAs((rowsPath) =>
          pool.workers[0].run('writeParquet', { ...matrix, rowsPath }, job),
        )),
      )
    } else {
      file.finish()
      // The file is asked, since an earlier run may have written some of it.
      if (percentiles.length === 0 && (await holdsLongCount(output.path, markEstimates ? 1 : 0)))
        ofFile.push(LONG_COUNT_WARNING)
    }
    return {
      origins: origins.places.length,
      destinations: plan.destinations.places.length,
      rows,
      estimates,
      resumed,
      warnings: [...analysis.warnings, ...placeWarnings(origins, plan.destinations), ...ofFile],
    }
  })
}
