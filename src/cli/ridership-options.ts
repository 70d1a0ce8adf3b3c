import { type Command, InvalidArgumentError, Option } from 'commander'
import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '../core/errors'
import { heldTable, type PackedTable, packedTable, ridershipTablesOf } from '../main/session/ridership'
import type { Settings } from '../shared/question'
import {
  type Gravity,
  GRAVITY_DEFAULTS,
  gravitySchema,
  type Ridership,
  TRIP_FAULTS,
} from '../shared/ridership'
import { findNamed } from '../shared/ridershipChoices'
import { validated } from '../system/validation'
import { placeSource } from './city'
import { clearProgress, tell } from './output'
import type { CommandRun } from './run'
import { flagOf, number } from './settings'

/** How to read a table. For one of the project, they go over its stored choices. */
export interface ChoiceOptions {
  sheet?: string
  originsIn?: 'rows' | 'columns'
  ends?: string
  match?: [string, string][]
  lookUp?: string
}

export interface RidershipOptions extends ChoiceOptions {
  ridership?: string
  trips?: string[]
  estimate?: string
  population?: string
  jobs?: string
  tripRate?: number
  halfDistance?: number
}

const TABLE_OPTIONS = ['trips', 'sheet', 'originsIn', 'ends', 'match', 'lookUp'] as const
const ESTIMATE_OPTIONS = ['population', 'jobs', 'tripRate', 'halfDistance'] as const

function match(text: string, earlier: [string, string][] = []): [string, string][] {
  const parts = /^([^=]+)=(.*)$/s.exec(text)
  if (!parts) throw new InvalidArgumentError('Expected ID=STOP, such as RM=RICH.')
  return [...earlier, [parts[1].trim(), parts[2].trim()]]
}

/** Adds the options that `ridershipFrom` reads. */
export function withRidership(command: Command): Command {
  const { tripRate, halfDistance } = GRAVITY_DEFAULTS
  return command
    .option('--ridership <file|name>', 'a ridership table: a file, or one of the project')
    .option(
      '--trips <column>',
      'its column of trips; given several times, each column is a group',
      (column: string, earlier: string[] = []) => [...earlier, column],
    )
    .option('--sheet <name>', 'its sheet, where a workbook has several')
    .addOption(
      new Option('--origins-in <side>', 'which way a square table runs').choices(['rows', 'columns']),
    )
    .option('--ends <places>', 'what its ids name: "stops", places of the project, or a file of places')
    .option('--match <id=stop>', 'what an id stands for; may be repeated, and ID= undoes it', match)
    .option('--look-up <file>', 'a table that pairs its ids with stops or places')
    .option('--estimate <places>', 'with no table: estimate trips between these places by a gravity model')
    .option('--population <column>', 'with --estimate: the column of residents (default: population)')
    .option('--jobs <column>', 'with --estimate: the column that draws trips (default: jobs)')
    .option('--trip-rate <n>', `with --estimate: trips for each resident (default: ${tripRate})`, number)
    .option(
      '--half-distance <km>',
      `with --estimate: where a job's pull halves (default: ${halfDistance})`,
      number,
    )
}

/** The trips that the options name, with their warnings told. Null if they name none. The source must be open. */
export async function ridershipFrom(
  run: CommandRun,
  options: RidershipOptions,
  feeds?: Settings['feeds'],
): Promise<Ridership | null> {
  const { session, job } = run
  checkTogether(options)
  let ridership: Ridership | null = null
  if (options.ridership !== undefined) {
    const table = await chosenTable(run, options.ridership, options, feeds)
    ridership = await session.ask('resolveRidership', { table, trips: options.trips }, job)
  } else if (options.estimate !== undefined) {
    const terms = gravityOf(options.estimate, options)
    const places = await placeSource(run, options.estimate)
    if (places === null)
      throw new InputError('--estimate needs places with population and jobs, not the stops.')
    ridership = await session.ask('estimateRidership', { ...terms, places }, job)
  }
  clearProgress()
  run.warn(ridership?.warnings ?? [])
  return ridership
}

export function gravityOf(places: string, options: RidershipOptions): Gravity {
  const { population = 'population', jobs = 'jobs' } = options
  const { tripRate = GRAVITY_DEFAULTS.tripRate, halfDistance = GRAVITY_DEFAULTS.halfDistance } = options
  return validated(gravitySchema, { places, population, jobs, tripRate, halfDistance }, flagOf)
}

/** The words that make the same choices again, with files named without their folders. */
export function choiceFlags({ sheet, originsIn, ends, lookUp, match = [] }: ChoiceOptions): string[] {
  const given = { sheet, originsIn, ends: ends && basename(ends), lookUp: lookUp && basename(lookUp) }
  return [
    ...Object.entries(given).flatMap(([name, value]) => (value === undefined ? [] : [flagOf(name), value])),
    ...match.flatMap((pair) => ['--match', pair.join('=')]),
  ]
}

export function checkTogether(options: RidershipOptions): void {
  if (options.ridership !== undefined && options.estimate !== undefined)
    throw new InputError('Give either --ridership or --estimate.')
  for (const [main, others] of [
    ['ridership', TABLE_OPTIONS] as const,
    ['estimate', ESTIMATE_OPTIONS] as const,
  ]) {
    const stray = options[main] === undefined && others.find((option) => options[option] !== undefined)
    if (stray) throw new InputError(`${flagOf(stray)} needs ${flagOf(main)}.`)
  }
}

/** A file or a table of the project, under the choices that the options make. */
export async function chosenTable(
  run: CommandRun,
  name: string,
  options: ChoiceOptions,
  feeds?: Settings['feeds'],
): Promise<PackedTable> {
  const { session, job, encoding } = run
  const table = { ...(await tableNamed(run, name, options.sheet)), feeds }
  const { sheet = table.choices.sheet, originsIn: origins = table.choices.origins } = options
  const ends = options.ends === undefined ? table.choices.ends : await placeSource(run, options.ends)
  const matches = new Map(table.choices.matches)
  table.choices = { sheet, origins, ends }
  if (options.lookUp !== undefined) {
    run.inputs.push(options.lookUp)
    const found = await session.ask('lookUpIds', { table, path: options.lookUp, encoding }, job)
    found.notes.forEach(tell)
    for (const [id, target] of found.matches) matches.set(id, target)
  }
  const byHand = (options.match ?? []).filter(([, target]) => target !== '')
  if (byHand.length > 0) await session.ask('checkMatches', { table, matches: byHand }, job)
  for (const [id, target] of options.match ?? []) {
    if (target === '') matches.delete(id)
    else matches.set(id, target)
  }
  return { ...table, choices: { ...table.choices, matches: [...matches] } }
}

async function tableNamed(run: CommandRun, name: string, sheet?: string): Promise<PackedTable> {
  const { session, job, encoding } = run
  if (!existsSync(name)) {
    const names = ridershipTablesOf(session.project).map(({ summary }) => summary.name)
    if (names.includes(name)) return heldTable(session, name, job)
    const others = names.length > 0 ? ` It has ${names.map((each) => `"${each}"`).join(', ')}.` : ''
    throw new InputError(
      `There is no file ${name}, and the project has no ridership table of that name.${others}`,
    )
  }
  run.inputs.push(name)
  const source = await session.ask('readRidership', { path: name, encoding }, job)
  const { problems, fileName } = source.summary
  const isOfSheet = (file: string): boolean =>
    sheet === undefined || file === fileName || findNamed([file], `${fileName}: ${sheet}`) === 0
  run.warnOf(
    problems.filter(({ what, file }) => isOfSheet(file) && !Object.values(TRIP_FAULTS).includes(what)),
  )
  // A file that the project holds keeps the choices that were stored with it.
  const twin = ridershipTablesOf(session.project).find(
    ({ summary }) => summary.sha256 === source.summary.sha256,
  )
  return { ...packedTable(fileName, source), choices: twin?.summary.ridership?.choices ?? {} }
}
