import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Random } from '../src/core/random'
import { UNWATCHED } from '../src/core/task'
import { Extract } from '../src/import/osm/extract'
import { writePbf } from '../src/import/osm/write'
import {
  type Cost,
  PORTO_ALEGRE,
  FEEDS,
  imported,
  LAUNCHER,
  mean,
  measure,
  medianOf,
  ms,
  pairsOf,
  portoAlegre,
  report,
  SCRATCH,
  timeQueries,
  withProject,
} from './support'

/** The side of a block, in ten-millionths of a degree: 111 m. */
const BLOCK = 10_000
/** A corner, two more nodes along each of its two streets, and a house. */
const NODES_IN_BLOCK = 9

/** A grid of streets and houses, and a file of places all over it, so that nothing is cut away. */
function writeGrid(nodes: number): string[] {
  const side = Math.ceil(Math.sqrt(nodes / NODES_IN_BLOCK))
  const [extract, random, places] = [new Extract('grid'), new Random(1), ['id,lat,lon']]
  const idOf = (row: number, column: number, node: number): number =>
    5e9 + (row * side + column) * NODES_IN_BLOCK + node
  const offsets = [
    [0, 0],
    [0, 3],
    [0, 6],
    [3, 0],
    [6, 0],
    [2, 2],
    [2, 4],
    [4, 4],
    [4, 2],
  ]
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const at = (block: number, tenths: number): number => (block + tenths / 10) * BLOCK + random.below(300)
      offsets.forEach(([north, east], node) =>
        extract.addNode(
          idOf(row, column, node),
          Math.round(at(row, north)),
          Math.round(at(column, east)),
          [],
        ),
      )
      const own = (...nodes: number[]): number[] => nodes.map((node) => idOf(row, column, node))
      const add = (ids: number[], ...tags: string[]): void => extract.addWay(extract.ways.size + 1, ids, tags)
      if (column + 1 < side)
        add([...own(0, 1, 2), idOf(row, column + 1, 0)], 'highway', 'residential', 'name', `Street ${row}`)
      if (row + 1 < side)
        add([...own(0, 3, 4), idOf(row + 1, column, 0)], 'highway', 'residential', 'name', `Avenue ${column}`)
      add(
        own(5, 6, 7, 8, 5),
        'building',
        'yes',
        'addr:housenumber',
        String(column),
        'addr:street',
        `Street ${row}`,
      )
      if (row % 30 === 0 && column % 30 === 0)
        places.push(`${places.length},${row / 1000},${(column + 1) / 1000}`)
    }
  }
  const paths = ['grid.osm.pbf', 'grid.csv'].map((name) => join(SCRATCH, name))
  writeFileSync(paths[0], writePbf(extract, '', UNWATCHED))
  writeFileSync(paths[1], places.join('\n'))
  return paths
}

let small: Cost | undefined

export function importExtract(): Cost {
  small = imported(...writeGrid(2e6))
  const met = small.ms < 10_000 && small.megabytes < 1000
  report(
    'Import streets of 2 million nodes, all kept',
    `${ms(small.ms)} and ${small.megabytes} MB`,
    'under 10 s and 1 GB',
    met,
  )
  return small
}

export function importLargeExtract(): void {
  const [base, large] = [small ?? importExtract(), imported(...writeGrid(20e6))]
  const [time, memory] = [large.ms / base.ms, large.megabytes / base.megabytes]
  report(
    'The same with 20 million nodes',
    `${ms(large.ms)} and ${large.megabytes} MB: ${time.toFixed(1)} × and ${memory.toFixed(1)} ×`,
    'at most 10 ×',
    time <= 10 && memory <= 10,
  )
}

export const portoAlegreWithStreets = (): string =>
  imported(...PORTO_ALEGRE, resolve(FEEDS, '..', 'streets', 'poa_osm.pbf')).project

function reportRatio(work: string, [without, along]: number[], most: number): void {
  const ratio = along / without
  report(
    work,
    `${ms(along)}; without streets ${ms(without)}: ${ratio.toFixed(2)} ×`,
    `at most ${most} ×`,
    ratio <= most,
  )
}

export async function walking(): Promise<void> {
  const projects = [portoAlegre(), portoAlegreWithStreets()]
  const means: number[] = []
  for (const project of projects) {
    const { times } = await withProject(project, async (session) =>
      timeQueries(session, await pairsOf(session, 100), { date: '2019-05-13', depart: 13 * 3600 }),
    )
    means.push(mean(times))
  }
  reportRatio('Porto Alegre with streets, mean of default queries', means, 1.3)
  const question = [
    '--from=-30.03701,-51.20341',
    '--to=-30.03212,-51.17879',
    '--date=2019-05-13',
    '--depart=13:00',
  ]
  const whole = projects.map(
    (project) => medianOf(5, () => measure(LAUNCHER, 'query', project, ...question)).ms,
  )
  reportRatio('Open that project, to the first answer', whole, 1.3)
}
