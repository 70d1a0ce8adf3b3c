import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { UNWATCHED } from '../src/core/task'
import { networkOf } from '../src/core/transit/network'
import { StopFinder } from '../src/core/transit/walking'
import { readSources } from '../src/import'
import { fileInMemory } from '../src/import/bytes/file'
import { listZip } from '../src/import/bytes/unzip'
import { zipFiles } from '../src/import/bytes/zip'
import {
  feed,
  imported,
  LAUNCHER,
  mean,
  measure,
  medianOf,
  ms,
  pairsOf,
  report,
  ROOT,
  SCRATCH,
  timeQueries,
  withProject,
} from './support'

const HART = feed('hart.zip')
const DATE = '2018-07-11'
const peer = (script: string): string => join(ROOT, 'bench', 'peers', script)

export function importHart(): void {
  const ours = medianOf(5, () => imported(HART))
  const theirs = medianOf(3, (round) => measure(peer('import.js'), HART, join(SCRATCH, `peer-${round}.db`)))
  const ratio = ours.ms / theirs.ms
  report(
    'Import HART',
    `${ms(ours.ms)}; node-gtfs ${ms(theirs.ms)}: ${ratio.toFixed(2)} ×`,
    'at most 0.2 ×',
    ratio <= 0.2,
  )
}

export function openHart(): void {
  const { project } = imported(HART)
  const { ms: taken } = medianOf(7, () =>
    measure(LAUNCHER, 'query', project, '--from=3376', '--to=1807', `--date=${DATE}`, '--json'),
  )
  report('Open a HART project, to the first answer', ms(taken), 'under 500 ms', taken < 500)
}

/** The planner loops for ever on a journey that is all walking, so the pairs lie more than 4 km apart. */
export function queryHart(): Promise<void> {
  return withProject(imported(HART).project, async (session) => {
    const pairs = await pairsOf(session, 200, (metres) => metres > 4000)
    const pairsFile = join(SCRATCH, 'pairs.json')
    writeFileSync(pairsFile, JSON.stringify(pairs.map((pair) => pair.map((place) => place.id))))
    const theirs = JSON.parse(measure(peer('range.js'), await hartForPlanner(), pairsFile, DATE).output) as {
      times: number[]
      answered: number
    }
    report(
      "HART, raptor-journey-planner's range query, time only",
      `mean ${ms(mean(theirs.times))} (${theirs.answered} of 200 pairs answered)`,
    )
    for (const [work, settings, most] of [
      ['`--max-access 0`', { maxAccess: 0 }, 1],
      ['default settings', {}, 3],
    ] as const) {
      const { times, answered } = await timeQueries(session, pairs, { date: DATE, ...settings })
      const ratio = mean(times) / mean(theirs.times)
      report(
        `HART, frontier with counts, ${work}`,
        `mean ${ms(mean(times))} (${answered} answered): ${ratio.toFixed(2)} ×`,
        `at most ${most} ×`,
        ratio <= most,
      )
    }
  })
}

/** HART with the two tables that the planner needs: its dates, and our walks of up to 400 m. */
async function hartForPlanner(): Promise<string> {
  const [source] = await readSources(HART, UNWATCHED)
  if (source.kind !== 'gtfs') throw new Error('HART is no GTFS feed.')
  const { stops } = source.feed
  const finder = new StopFinder(networkOf([{ ...source.feed, name: 'hart' }]))
  const walks = stops.flatMap((from, index) =>
    [...finder.walksFrom(index, 400)].map(
      ([to, { metres }]) => `${from.id},${stops[to].id},2,${Math.max(60, Math.ceil(metres))}`,
    ),
  )
  const table = (name: string, ...rows: string[]): ReturnType<typeof fileInMemory> =>
    fileInMemory(name, Buffer.from(`${rows.join('\n')}\n`))
  const files = [
    ...(await listZip('hart.zip', readFileSync(HART), UNWATCHED)),
    table('feed_info.txt', 'feed_start_date,feed_end_date,feed_version', '20180225,20181020,1'),
    table('transfers.txt', 'from_stop_id,to_stop_id,transfer_type,min_transfer_time', ...walks),
  ]
  const path = join(SCRATCH, 'hart-for-planner.zip')
  writeFileSync(path, await zipFiles('hart', files, UNWATCHED))
  return path
}
