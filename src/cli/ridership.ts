import type { Command } from 'commander'
import { existsSync } from 'node:fs'
import { InputError } from '../core/errors'
import { storeSources } from '../main/session/importing'
import { type PackedTable, storeChoices } from '../main/session/ridership'
import type { Columns } from '../shared/columns'
import type { Encoding } from '../shared/encodings'
import {
  formatTrips,
  type IdToMatch,
  labelAt,
  LEFT_OUT_WORDS,
  type LeftOutReason,
  type Ridership,
} from '../shared/ridership'
import { clock } from '../shared/words'
import { columnsOption } from './columns'
import { encodingOption } from './encoding'
import { clearProgress, printResult, tell } from './output'
import {
  checkTogether,
  chosenTable,
  ridershipFrom,
  type RidershipOptions,
  withRidership,
} from './ridership-options'
import { type CommandRun, runCommand } from './run'
import { number } from './settings'

const MOST_IDS_PRINTED = 100

interface Options extends RidershipOptions {
  save?: boolean
  limit: number
  json?: boolean
  columns?: Columns
  encoding?: Encoding
}

export function addRidership(program: Command): void {
  const command = program
    .command('ridership')
    .description(
      'check a ridership table or an estimate against a timetable, and store how to read the table',
    )
    .argument('<source>', 'a project, or one timetable file')
  withRidership(command)
    .option('--save', 'keep these choices in the project, and the table too if it is a file')
    .option('--limit <n>', 'how many of the largest rows to list', number, 5)
    .option('--json', 'print JSON')
    .addOption(columnsOption())
    .addOption(encodingOption())
    .action((source: string, options: Options) => runCommand((run) => check(run, source, options)))
}

async function check(run: CommandRun, source: string, options: Options): Promise<void> {
  const { session, job } = run
  checkTogether(options)
  if (!Number.isInteger(options.limit) || options.limit < 0)
    throw new InputError('--limit takes a whole number.')
  if (options.save && options.estimate !== undefined)
    throw new InputError('--save is for a table. An estimate is made anew wherever --estimate is given.')
  await run.open(source, options.columns, options.encoding)
  let ridership: Ridership | null
  let ids: IdToMatch[] = []
  if (options.ridership === undefined) ridership = await ridershipFrom(run, options)
  else {
    const table = await chosenTable(run, options.ridership, options)
    ridership = await session.ask('resolveRidership', { table, trips: options.trips, takesFirst: true }, job)
    ids = (await session.ask('ridershipIds', table, job)).ids
    run.warn(ridership.warnings)
    if (options.save) await save(run, options.ridership, table)
  }
  if (!ridership) throw new InputError('Give --ridership FILE or NAME, or --estimate PLACES.')
  clearProgress()
  const result = resultOf(ridership, ids, options.limit)
  await printResult(options, result, inWords(result))
}

async function save(run: CommandRun, given: string, table: PackedTable): Promise<void> {
  const { session, job, encoding } = run
  const { project } = session
  const { ends } = table.choices
  if (!run.isProject) throw new InputError('--save needs a project. Make one with farefront import.')
  if (typeof ends === 'object' && ends !== null)
    throw new InputError(`--save needs the places of --ends in the project. Import ${ends.name} first.`)
  const source = existsSync(given) && (await session.ask('readRidership', { path: given, encoding }, job))
  const name = project.change(() => {
    if (source) storeSources(project, [source])
    const held = project
      .sources()
      .find(({ summary }) => summary.ridership && summary.sha256 === table.file.sha256)
    const stored = held?.summary.name ?? table.name
    storeChoices(project, stored, { ...table.choices, ends })
    return stored
  })
  tell(`The project keeps the table and these choices as "${name}".`)
}

interface Result {
  name: string
  isEstimate: boolean
  description: string
  trips: number
  used: Count
  leftOut: Count & { reasons: (Count & { reason: LeftOutReason })[] }
  largest: { from: string; to: string; trips: number; group?: string; [further: string]: unknown }[]
  unknown: Pick<IdToMatch, 'id' | 'line' | 'trips' | 'guesses'>[]
  matched: Pick<IdToMatch, 'id' | 'match'>[]
}

interface Count {
  rows: number
  trips: number
}

/** Sums carry the noise of doubles. */
const rounded = (trips: number): number => Number(trips.toPrecision(12))

const countOf = (rows: { trips: number }[]): Count => ({
  rows: rows.length,
  trips: rounded(rows.reduce((sum, { trips }) => sum + trips, 0)),
})

function resultOf({ basis, ends, rows, leftOut }: Ridership, ids: IdToMatch[], limit: number): Result {
  const least = rows.trips.slice().sort().at(-limit) ?? 0
  const largest = limit === 0 ? [] : [...rows.trips.keys()].filter((row) => rows.trips[row] >= least)
  const idOf = (end: number): string => ends[end].id ?? ends[end].key
  const given = (value?: number): number | undefined => (Number.isNaN(value) ? undefined : value)
  const reasons = [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => ({
    reason,
    ...countOf(leftOut.filter((row) => row.reason === reason)),
  }))
  return {
    name: basis.name,
    isEstimate: basis.isEstimate,
    description: basis.description,
    trips: rounded(basis.trips),
    used: { rows: rows.trips.length, trips: rounded(rows.trips.reduce((sum, trips) => sum + trips, 0)) },
    leftOut: { ...countOf(leftOut), reasons },
    largest: largest
      .sort((a, b) => rows.trips[b] - rows.trips[a])
      .slice(0, limit)
      .map((row) => {
        const departure = given(rows.departure?.[row])
        return {
          from: idOf(rows.from[row]),
          to: idOf(rows.to[row]),
          trips: rows.trips[row],
          group: labelAt(rows.group, row),
          riderCategory: labelAt(rows.riderCategory, row),
          medium: labelAt(rows.medium, row),
          departure: departure === undefined ? undefined : clock(departure),
          journeysAWeek: given(rows.journeysAWeek?.[row]),
        }
      }),
    unknown: ids.flatMap(({ id, line, trips, guesses, match }) =>
      match ? [] : [{ id, line, trips: rounded(trips), guesses }],
    ),
    matched: ids.flatMap(({ id, match }) => (match ? [{ id, match }] : [])),
  }
}

function inWords({ description, isEstimate, used, leftOut, largest, unknown }: Result): string {
  const counted = ({ rows, trips }: Count): string =>
    `${formatTrips(trips, 'en')} ${isEstimate ? 'estimated ' : ''}trips in ${rows.toLocaleString('en')} row${rows === 1 ? '' : 's'}`
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : []
  const unknownLines = unknown.slice(0, MOST_IDS_PRINTED).map(({ id, line, trips, guesses }) => {
    const offers = guesses.map((guess) => `${guess.id ?? guess.target} (${guess.name})`).join(', ')
    return `${id}: ${line === null ? 'no trips' : `line ${line}, ${formatTrips(trips, 'en')} trips`}${offers && `. Perhaps ${offers}`}`
  })
  if (unknown.length > MOST_IDS_PRINTED)
    unknownLines.push(`and ${unknown.length - MOST_IDS_PRINTED} more; see --json`)
  return [
    description,
    `Usable: ${counted(used)}`,
    ...leftOut.reasons.map((each) => `Left out: ${counted(each)} ${LEFT_OUT_WORDS[each.reason]}`),
    ...section(
      'Largest rows:',
      largest.map(
        ({ from, to, trips, group }) =>
          `${from} to ${to}${group ? ` (${group})` : ''}: ${formatTrips(trips, 'en')}`,
      ),
    ),
    ...section(
      'Unknown ids. No guess is applied: match them with --match ID=STOP or --look-up FILE.',
      unknownLines,
    ),
    '',
  ].join('\n')
}
