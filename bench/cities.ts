import { join } from 'node:path'
import type { Settings } from '../src/shared/question'
import { writeLargeCity } from './large-city'
import {
  feed,
  imported,
  medianOf,
  ms,
  pairsOf,
  portoAlegre,
  quantile,
  report,
  ROOT,
  SCRATCH,
  timeQueries,
  withProject,
} from './support'

export async function reportQueries(
  city: string,
  project: string,
  settings: Settings,
  limit?: number,
  fits?: (metres: number) => boolean,
): Promise<void> {
  const { times, answered } = await withProject(project, async (session) =>
    timeQueries(session, await pairsOf(session, 200, fits), settings),
  )
  const [usual, slow, slowest] = [0.5, 0.95, 1].map((share) => quantile(times, share))
  const measured = `median ${ms(usual)}, 95th percentile ${ms(slow)}, slowest ${ms(slowest)} (${answered} of 200 answered)`
  report(
    `${city}, default queries`,
    measured,
    limit ? `95th percentile under ${limit} ms` : '',
    limit ? slow < limit : undefined,
  )
}

export async function queryCities(): Promise<void> {
  await reportQueries(
    'Porto Alegre with its fare structure',
    portoAlegre(),
    { date: '2019-05-13', depart: 13 * 3600 },
    100,
  )
  await reportQueries('TriMet', imported(feed('trimet-2routes.zip')).project, { date: '2021-10-20' }, 100)
  await reportQueries('BART', imported(feed('bart.zip')).project, { date: '2018-07-11' }, 100)
  await reportQueries('Mexico City', imported(feed('cdmx.zip')).project, { date: '2018-07-11' })
  await reportQueries(
    'The sample, whose tickets run out after 90 minutes',
    imported(join(ROOT, 'resources', 'sample.zip')).project,
    {},
  )
}

export async function largeCity(): Promise<void> {
  const path = join(SCRATCH, 'large.zip')
  const size = await writeLargeCity(path)
  const [hart, large] = [medianOf(3, () => imported(feed('hart.zip'))), imported(path)]
  const [time, memory] = [large.ms / hart.ms, large.megabytes / hart.megabytes]
  report(
    `Import a generated city of ${size}`,
    `${ms(large.ms)} and ${large.megabytes} MB: ${time.toFixed(1)} × and ${memory.toFixed(1)} × HART's`,
    'at most 12 ×, and under 1.5 GB',
    time <= 12 && memory <= 12 && large.megabytes < 1500,
  )
  // Farther pairs mostly have no journey within two hours, and would flatter the figure.
  await reportQueries(
    'That city, pairs within 25 km',
    large.project,
    { date: '2026-03-04' },
    250,
    (metres) => metres < 25_000,
  )
}
