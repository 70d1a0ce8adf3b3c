import { type Command, Option } from 'commander'
import { basename, resolve } from 'node:path'
import { InputError } from '../core/errors'
import { loadsOf } from '../main/loads/run'
import {
  LOAD_MEASURES,
  LOAD_TABLES,
  type LoadMeasure,
  type Loads,
  loadsSchema,
  type LoadTable,
} from '../shared/loads'
import { findingsOf, rankingsOf, totalsTable } from '../shared/loadTables'
import { validated } from '../system/validation'
import { basisInWords } from './basis'
import { placeSource } from './city'
import { workers } from './city-values'
import { tidy } from './impact'
import { aligned } from './impact-text'
import { withListing } from './listing'
import { clearProgress, printResult } from './output'
import { preparedFormat, type ReportOptions, withReportLooks, writeSubject } from './report'
import { gravityOf, ridershipFrom, withRidership } from './ridership-options'
import { type CommandRun, runCommand } from './run'
import { afterSide } from './scenarios'
import { feedNames, flagOf, number, openWithSettings, withSettings } from './settings'

interface LoadsOptions extends Omit<ReportOptions, 'out' | 'measure' | 'against'> {
  against?: string
  places?: string
  out?: string
  table?: LoadTable
  measure?: LoadMeasure
}

export function addLoads(program: Command): void {
  const command = program
    .command('loads')
    .description("count a whole network's efficient journeys and where they run, and load trips onto it")
    .argument('<source>', 'a project, or one timetable file')
    .option(
      '--places <file>',
      'whose pairs to count: a file of places, places of the project, or "stops" (default)',
    )
    .option(
      '--value-of-time <amount>',
      'what an hour is worth to riders (default: 0, the cheapest point)',
      number,
    )
    .option('--against <scenario>', 'the scenario to compare with: a name, or an exported file')
    .option('--against-date <YYYY-MM-DD>', 'the date to compare with')
    .option('--against-feeds <names>', 'the feeds to compare with, such as a newer version', feedNames)
    .option('--pairs <file>', 'write a row of CSV for every pair, however many there are')
    .option('--out <file>', 'write a report or its tables, in any format of "farefront report"')
    .addOption(new Option('--table <name>', 'which one a .csv holds (default: links)').choices(LOAD_TABLES))
    .addOption(
      new Option('--measure <name>', 'what the first map shows (default: trips, if given)').choices(
        LOAD_MEASURES,
      ),
    )
    .option('--workers <n>', 'how many threads search (default: one for each core)', workers)
    .option('--json', 'print JSON')
  withSettings(
    withRidership(withListing(withReportLooks(command), 10, 'how many rows to list of each ranking')),
  ).action((source: string, options: LoadsOptions) => runCommand((run) => loads(run, source, options)))
}

function checkOptions(options: LoadsOptions): void {
  const { out, pairs, table, measure, valueOfTime } = options
  const stray = (['table', 'measure', 'title', 'notes', 'paper', 'figure', 'locale'] as const).find(
    (name) => options[name] !== undefined,
  )
  if (stray && out === undefined) throw new InputError(`${flagOf(stray)} needs --out.`)
  const ofTrips =
    table === 'boardings'
      ? '--table boardings'
      : measure === 'trips'
        ? '--measure trips'
        : valueOfTime !== undefined && '--value-of-time'
  if (ofTrips && (options.ridership ?? options.estimate) === undefined)
    throw new InputError(`${ofTrips} needs --ridership or --estimate.`)
  if (out !== undefined && pairs !== undefined && resolve(out) === resolve(pairs))
    throw new InputError('--out and --pairs name the same file.')
  if (pairs !== undefined && !/\.csv$/i.test(pairs))
    throw new InputError(`--pairs writes CSV, so ${pairs} should end in .csv.`)
}

function textOf(loads: Loads, limit: number): string {
  const measures: LoadMeasure[] = loads.ridership ? ['trips', 'journeys'] : ['journeys']
  const tables = measures.flatMap((measure) => [
    aligned(totalsTable(loads, measure, 'en')),
    ...rankingsOf(loads, measure, limit, 'en').map(
      (ranking) => ranking.rows.length > 0 && `${ranking.title}\n${aligned(ranking)}`,
    ),
  ])
  const basis = loads.sides.map(({ name, settings }) => basisInWords(name, settings)).join('\n')
  return `${[basis, findingsOf(loads, 'en').join('\n'), ...tables, loads.assumptions.join('\n')].filter(Boolean).join('\n\n')}\n`
}

async function loads(run: CommandRun, source: string, options: LoadsOptions): Promise<void> {
  const { out, pairs, table, measure, valueOfTime } = options
  checkOptions(options)
  if (out !== undefined) preparedFormat(run, out)
  const settings = await openWithSettings(run, source, options)
  const after = afterSide(run, options)
  const places = await placeSource(run, options.places ?? 'stops')
  const question = validated(
    loadsSchema,
    {
      sides: after ? [settings, { ...settings, ...after }] : [settings],
      places: typeof places === 'object' && places ? places.name : places,
      valueOfTime,
    },
    (name) => (name.startsWith('sides') ? '--against' : flagOf(name)),
  )
  const trips = await ridershipFrom(run, options, settings.feeds)
  if (places === null && !trips && settings.maxAccess)
    run.warn(['--max-access has no effect: a pair of stops has no first or last walk.'])
  if (out !== undefined) run.outputAt(out)
  const inputs = { ...question, places, table: trips, pairsPath: pairs && run.outputAt(pairs) }
  const result = await loadsOf(run.session, inputs, options.workers, run.job).finally(clearProgress)
  run.warn(result.warnings)
  if (out !== undefined) {
    const { against, estimate } = options
    const ridership =
      estimate === undefined
        ? trips && { table: trips.basis.name, trips: options.trips }
        : { estimate: gravityOf(basename(estimate), options) }
    await writeSubject(
      run,
      { ...options, out, measure: undefined, against: against === undefined ? [] : [against] },
      { kind: 'loads', ...question, ridership: ridership ?? undefined, table, measure },
      { loads: result, tables: new Map() },
    )
  }
  if (options.json) await printResult(options, JSON.parse(JSON.stringify(result, tidy)) as object, '')
  else if (out === undefined) await printResult(options, result, textOf(result, options.limit))
}
