import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { release, releasedProject } from './release'
import { portoAlegreWithStreets } from './streets'
import {
  type Cost,
  feed,
  imported,
  LAUNCHER,
  measure,
  ms,
  PORTO_ALEGRE,
  portoAlegre,
  report,
  SCRATCH,
} from './support'

const CELLS = feed('poa_hexgrid.csv')
const SETTINGS = ['--date=2019-05-13', '--depart=13:00', '--window=60', '--max-rides=3']
const MEDIAN = '--percentile=50'
const LONG_WALKS = [MEDIAN, '--max-access=1800', '--max-transfer-walk=1000']

const current = (...args: string[]): Cost => measure(LAUNCHER, ...args)

let matrices = 0

/** With the file as its output. */
function matrixOf(run: typeof current, project: string, origins: string, flags: string[]): Cost {
  const out = join(SCRATCH, `matrix-${matrices++}.csv`)
  const cost = run(
    'matrix',
    project,
    `--origins=${origins}`,
    `--destinations=${CELLS}`,
    `--out=${out}`,
    ...SETTINGS,
    ...flags,
  )
  return { ...cost, output: readFileSync(out, 'latin1') }
}

function reportAgainstRelease(work: string, now: Cost, before: Cost, most: number, megabytes?: number): void {
  if (now.output !== before.output) throw new Error(`The first release gives another result: ${work}.`)
  const ratio = now.ms / before.ms
  report(
    work,
    `${ms(now.ms)} and ${now.megabytes} MB; first release ${ms(before.ms)}: ${ratio.toFixed(3)} ×`,
    `at most ${most} ×${megabytes ? `, under ${megabytes} MB` : ''}`,
    ratio <= most && now.megabytes < (megabytes ?? Infinity),
  )
}

function compareMatrices(work: string, origins: string, flags: string[], most: number): Cost {
  const now = matrixOf(current, portoAlegre(), origins, flags)
  reportAgainstRelease(work, now, matrixOf(release, releasedProject(...PORTO_ALEGRE), origins, flags), most)
  return now
}

export function bestMatrix(): void {
  const two = compareMatrices(
    "Porto Alegre's matrix, best departure, with counts",
    CELLS,
    ['--workers=2'],
    0.5,
  )
  const one = matrixOf(current, portoAlegre(), CELLS, ['--workers=1'])
  if (one.output !== two.output) throw new Error('One worker and two wrote different matrices.')
  report('The same with one worker', `${ms(one.ms)}: ${(one.ms / two.ms).toFixed(2)} × as long`)
}

export function medianMatrix(): void {
  compareMatrices("Porto Alegre's matrix of median times", CELLS, [MEDIAN], 0.15)
}

/** The first release needs over 20 minutes for all origins. Taking fewer counts against us, since starting costs the same. */
export function longWalkMatrix(): void {
  const [header, ...cells] = readFileSync(CELLS, 'utf8').trim().split('\n')
  const origins = join(SCRATCH, 'origins.csv')
  writeFileSync(origins, [header, ...cells.filter((_, index) => index % 6 === 0)].join('\n'))
  compareMatrices(
    'That with walks of 1,800 m and changes of 1,000 m, from every sixth cell',
    origins,
    LONG_WALKS,
    0.08,
  )
}

export function streetMatrix(): void {
  const [straight, along] = [portoAlegre(), portoAlegreWithStreets()].map(
    (project) => matrixOf(current, project, CELLS, LONG_WALKS).ms,
  )
  report(
    'The median matrix with those walks, from all cells, along streets',
    `${ms(along)}; without streets ${ms(straight)}: ${(along / straight).toFixed(2)} ×`,
    'at most 1 ×',
    along <= straight,
  )
}

export function manila(): void {
  const question = ['--from=LTFRB_199', '--to=LTFRB_827', '--date=2013-07-09', '--json']
  const pointsOnly = (cost: Cost): Cost => {
    const { points } = JSON.parse(cost.output) as { points: { time: number; cost: string; count: string }[] }
    return { ...cost, output: JSON.stringify(points.map(({ time, cost, count }) => [time, cost, count])) }
  }
  reportAgainstRelease(
    'Manila, LTFRB_199 to LTFRB_827, with counts',
    pointsOnly(current('query', imported(feed('manila.zip')).project, ...question)),
    pointsOnly(release('query', releasedProject(feed('manila.zip')), ...question)),
    0.1,
    600,
  )
}
