import { join } from 'node:path'
import type { Loads } from '../src/shared/loads'
import { feed, imported, LAUNCHER, measure, medianOf, ms, report, SCRATCH } from './support'

export function bartLoads(): void {
  const trips = [`--ridership=${feed('../ridership/bart-od-2018-06.csv')}`, '--trips=avg_weekday']
  const settings = ['--date=2018-06-13', '--depart=08:00', '--max-duration=180', '--tickets=through']
  const run = medianOf(3, () => measure(LAUNCHER, 'loads', feed('bart.zip'), ...trips, ...settings, '--json'))
  const [{ totals }] = (JSON.parse(run.output) as Loads).sides
  report(
    "BART's counts and loads, from the zip and the table",
    `${ms(run.ms)}, ${Number(totals.journeys).toLocaleString('en')} journeys`,
    'under 3 s',
    run.ms < 3000,
  )
}

/** Both write a row for each pair. A pair of stops has no first or last walk, so the matrix has none either. */
export function hartLoads(): void {
  const { project } = imported(feed('hart.zip'))
  const settings = ['--date=2018-07-11', '--workers=2']
  const places = ['--origins=stops', '--destinations=stops', '--max-access=0']
  const matrix = measure(
    LAUNCHER,
    'matrix',
    project,
    ...places,
    `--out=${join(SCRATCH, 'stops.csv')}`,
    ...settings,
  )
  const files = [`--pairs=${join(SCRATCH, 'pairs.csv')}`, `--out=${join(SCRATCH, 'links.csv')}`]
  const loads = measure(LAUNCHER, 'loads', project, ...files, ...settings)
  const ratio = loads.ms / matrix.ms
  report(
    "Journeys, options and shares between all of HART's stops",
    `${ms(loads.ms)} and ${loads.megabytes} MB: ${ratio.toFixed(2)} × a matrix of ${ms(matrix.ms)} and ${matrix.megabytes} MB`,
    'at most 3 ×',
    ratio <= 3,
  )
}
