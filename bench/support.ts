import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { haversine } from '../src/core/geo'
import { Random } from '../src/core/random'
import { call } from '../src/main/handlers/dispatch'
import { Project } from '../src/main/project/project'
import { Session } from '../src/main/session/session'
import { Job } from '../src/system/job'
import type { Place } from '../src/shared/answer'
import type { Settings } from '../src/shared/question'

export const ROOT = resolve(import.meta.dirname, '..')
export const LAUNCHER = join(ROOT, 'bin', 'farefront.js')
export const FEEDS = process.env.FAREFRONT_FEEDS ?? resolve(ROOT, '..', 'shared', 'feeds')
export const SCRATCH = mkdtempSync(join(tmpdir(), 'farefront-bench-'))
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }))

export const feed = (name: string): string => join(FEEDS, name)

/** Prints a row of the result table. `met` is left out where there is no target. */
export function report(work: string, measured: string, target = '', met?: boolean): void {
  console.log(`| ${work} | ${measured} | ${target}${met === false ? ' (missed)' : ''} |`)
}

export const ms = (value: number): string =>
  value >= 1000
    ? `${(value / 1000).toFixed(value < 10_000 ? 2 : 1)} s`
    : `${value.toFixed(value < 20 ? 1 : 0)} ms`
export const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length
export const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]

export interface Cost {
  ms: number
  megabytes: number
  output: string
}

/** Runs a Node script in a process of its own, from its start to its exit. */
export function measure(script: string, ...args: string[]): Cost {
  const probe = pathToFileURL(join(ROOT, 'bench', 'peak-memory.js')).href
  const started = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', probe, script, ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (status !== 0) throw new Error(`${script} failed: ${stderr}`)
  const peaks = [...stderr.matchAll(/^peak (\d+)$/gm)].map(([, kilobytes]) => Number(kilobytes) / 1024)
  return { ms: performance.now() - started, megabytes: Math.round(Math.max(...peaks)), output: stdout }
}

export function medianOf(rounds: number, run: (round: number) => Cost): Cost {
  return Array.from({ length: rounds }, (_, round) => run(round)).sort((a, b) => a.ms - b.ms)[rounds >> 1]
}

let projects = 0

export function imported(...files: string[]): Cost & { project: string } {
  const project = join(SCRATCH, `${projects++}.farefront`)
  return { ...measure(LAUNCHER, 'import', project, ...files), project }
}

export const PORTO_ALEGRE = ['poa_eptc.zip', 'poa_trensurb.zip', 'fares_poa.zip'].map(feed)
export const portoAlegre = (): string => imported(...PORTO_ALEGRE).project

/** The handlers and the built worker, as the window and the command line use them. */
export async function withProject<Result>(
  project: string,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const refuse = (): never => {
    throw new Error('The benchmark picks and exports nothing.')
  }
  const session = new Session({
    kind: 'cli',
    root: ROOT,
    settingsFile: null,
    projectsFolder: SCRATCH,
    emit() {},
    pick: refuse,
    chooseExportPath: refuse,
    deliver: refuse,
  })
  try {
    session.use(Project.open(project))
    return await work(session)
  } finally {
    await session.close()
  }
}

/** Seeded pairs of stops with service, whose distance in metres `fits`. */
export async function pairsOf(
  session: Session,
  count: number,
  fits = (_metres: number): boolean => true,
): Promise<[Place, Place][]> {
  const { places } = await call(session, 'places.get', { places: null }, new Job())
  const random = new Random(1)
  const at = ({ lat, lon }: Place): { lat: number; lon: number } => ({ lat: lat ?? 0, lon: lon ?? 0 })
  const pairs: [Place, Place][] = []
  while (pairs.length < count) {
    const [from, to] = [places[random.below(places.length)], places[random.below(places.length)]]
    if (from !== to && fits(haversine(at(from), at(to)))) pairs.push([from, to])
  }
  return pairs
}

/** The milliseconds of each query, and how many had an answer. The same pairs reversed warm the search up first. */
export async function timeQueries(
  session: Session,
  pairs: [Place, Place][],
  settings: Settings,
): Promise<{ times: number[]; answered: number }> {
  const ask = (from: Place, to: Place): Promise<{ points: unknown[] }> =>
    call(session, 'query.run', { ...settings, from: from.key, to: to.key }, new Job())
  for (const [from, to] of pairs.slice(0, 20)) await ask(to, from)
  const times: number[] = []
  let answered = 0
  for (const [from, to] of pairs) {
    const started = performance.now()
    answered += Math.sign((await ask(from, to)).points.length)
    times.push(performance.now() - started)
  }
  return { times, answered }
}
