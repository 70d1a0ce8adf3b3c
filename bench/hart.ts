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
  type Cost,
  feed,
  imported,
  LAUNCHER,
  mean,
  measure,
  medianOf,
  ms,
  pairsOf,
  quantile,
  report,
  ROOT,
  SCRATCH,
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
  report('Open a HART project, to the first answer', ms(taken), 'under 400 ms', taken < 400)
}

const PAIRS = 200
const ROUNDS = 5
/** Enough to leave `PAIRS` that both answer. */
const CANDIDATES = 800

/**
 * A whole command, from its start to its exit, against the planner's queries alone. Both run in a new process, on
 * pairs for which both find a journey within the same limits.
 */
export async function queryHart(): Promise<void> {
  const { project } = imported(HART)
  const forPlanner = await hartForPlanner()
  const [table, list] = [join(SCRATCH, 'pairs.csv'), join(SCRATCH, 'pairs.json')]
  const ours = (pairs: string[][]): Cost => {
    writeFileSync(table, ['from,to', ...pairs.map((pair) => pair.join())].join('\n'))
    const flags = [`--pairs=${table}`, '--limit=1', '--max-access=0', `--date=${DATE}`, '--json']
    return measure(LAUNCHER, 'query', project, ...flags)
  }
  const theirs = (pairs: string[][]): { ms: number; answered: boolean }[] => {
    writeFileSync(list, JSON.stringify(pairs))
    return JSON.parse(measure(peer('range.js'), forPlanner, list, DATE).output)
  }

  // The planner loops for ever on a journey that is all walking, so the pairs lie more than 4 km apart.
  const places = await withProject(project, (session) =>
    pairsOf(session, CANDIDATES, (metres) => metres > 4000),
  )
  const candidates = places.map((pair) => pair.map((place) => place.id ?? ''))
  const [lines, planned] = [ours(candidates).output.split('\n'), theirs(candidates)]
  const pairs = candidates
    .filter((_, index) => planned[index].answered && JSON.parse(lines[index]).points.length > 0)
    .slice(0, PAIRS)
  if (pairs.length < PAIRS) throw new Error(`Both answer only ${pairs.length} pairs.`)

  // In turns, so that a slow spell of the machine falls on both.
  const rounds = Array.from({ length: ROUNDS }, () => [
    ours(pairs).ms,
    PAIRS * mean(theirs(pairs).map((result) => result.ms)),
  ])
  const [command, queries] = [0, 1].map((side) =>
    quantile(
      rounds.map((round) => round[side]),
      0.5,
    ),
  )
  report(
    `HART, ${PAIRS} pairs through \`query --pairs --limit 1 --max-access 0\`, whole command`,
    `${ms(command)}; raptor-journey-planner's range queries alone ${ms(queries)}: ${(command / queries).toFixed(2)} ×`,
    'at most 0.8 ×',
    command <= 0.8 * queries,
  )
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
