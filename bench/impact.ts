import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Random } from '../src/core/random'
import type { Impact } from '../src/shared/impact'
import { feed, imported, LAUNCHER, measure, medianOf, ms, PORTO_ALEGRE, report, SCRATCH } from './support'

const ROWS = 100_000

function dearerFares(): string {
  const path = join(SCRATCH, 'dearer.json')
  const changes = [{ kind: 'scale-fares', percent: 10 }]
  writeFileSync(path, JSON.stringify({ format: 'farefront-scenario', version: 1, name: 'Dearer', changes }))
  return path
}

const cents = (amount: number): string =>
  amount.toLocaleString('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 })

export function bartImpact(): void {
  const question = [
    ...[
      'impact',
      feed('bart.zip'),
      `--ridership=${feed('../ridership/bart-od-2018-06.csv')}`,
      '--trips=avg_weekday',
    ],
    ...['--date=2018-06-13', '--depart=08:00', '--max-duration=180', '--tickets=through', '--json'],
  ]
  const run = medianOf(3, () => measure(LAUNCHER, ...question, `--against=${dearerFares()}`))
  const { before, proposals } = JSON.parse(run.output) as Impact
  const revenues = [before, proposals[0].after].map(({ revenue }) => `$${cents(revenue)}`).join(' to ')
  report(
    "BART's impact of fares 10% up, from the zip and the table",
    `${ms(run.ms)}, ${revenues}`,
    'under 3 s',
    run.ms < 3000,
  )

  const target = measure(LAUNCHER, ...question, '--revenue-target=2200000')
  const [found] = (JSON.parse(target.output) as Impact).proposals
  report("BART's fares for a revenue of $2,200,000", `${ms(target.ms)}, +${found.target?.percent}%`)
}

/** Seeded pairs of distinct cells, with every cell an origin, so that neither run has fewer searches. */
function randomTrips(cells: string): string {
  const ids = readFileSync(cells, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',')[0])
  const random = new Random(1)
  const pairs = new Set<string>()
  while (pairs.size < ROWS) {
    const [from, to] = [pairs.size % ids.length, random.below(ids.length)]
    if (from !== to) pairs.add(`${ids[from]},${ids[to]}`)
  }
  const path = join(SCRATCH, 'trips.csv')
  writeFileSync(
    path,
    ['from,to,trips', ...[...pairs].map((pair) => `${pair},${1 + random.below(20)}`)].join('\n'),
  )
  return path
}

export function cityImpact(): void {
  const cells = feed('poa_hexgrid.csv')
  const { project } = imported(...PORTO_ALEGRE, cells)
  const settings = ['--date=2019-05-13', '--depart=13:00', '--window=60', '--max-rides=3', '--workers=2']
  const places = [`--origins=${cells}`, `--destinations=${cells}`, `--out=${join(SCRATCH, 'median.csv')}`]
  const matrix = measure(LAUNCHER, 'matrix', project, ...places, '--percentile=50', ...settings)
  const terms = [
    `--ridership=${randomTrips(cells)}`,
    `--against=${dearerFares()}`,
    '--value-of-time=10',
    '--json',
  ]
  const impact = measure(LAUNCHER, 'impact', project, ...terms, ...settings)
  const { before, leftOut } = JSON.parse(impact.output) as Impact
  const ratio = impact.ms / 2 / matrix.ms
  const served = Math.round((100 * before.trips) / (before.trips + leftOut.trips))
  report(
    "The impact of 100,000 rows between Porto Alegre's cells, two sides, 3 rides",
    `${ms(impact.ms)}, ${impact.megabytes} MB, ${served}% of trips served: for each side ${ratio.toFixed(2)} × a median matrix of ${ms(matrix.ms)}`,
    'at most 1.2 ×',
    ratio <= 1.2,
  )
}
