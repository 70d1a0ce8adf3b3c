import { type Command, InvalidArgumentError } from 'commander'
import { existsSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import type { PlaceTable } from '../core/analysis/place-table'
import { Cancelled, InputError } from '../core/errors'
import { type MatrixFormat, MOST_MATRIX_PERCENTILES, type PlaceSet } from '../shared/analysis'
import { accessibilityOf } from '../main/city/accessibility'
import { type CityQuestion, type Shard, shardOf, writeMatrix } from '../main/city/matrix'
import { writeWhole } from '../system/files'
import { csvLines } from '../system/csv'
import { clock, estimatesInWords } from '../shared/words'
import { shard, workers } from './city-values'
import { describeCost } from './listing'
import { printResult, tell } from './output'
import { type CommandRun, runCommand } from './run'
import {
  amount,
  number,
  openWithQuestion,
  openWithSettings,
  pairCommand,
  type PairOptions,
  type SettingOptions,
  withSettings,
} from './settings'

interface CityOptions extends SettingOptions {
  origins: string
  destinations: string
  out: string
  percentile?: number
  shard?: Shard
  workers?: number
}

type MatrixOptions = Omit<CityOptions, 'percentile'> & { percentile?: number[]; markEstimates?: boolean }

const counted = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`

export function addCity(program: Command): void {
  cityCommand(
    program,
    'matrix',
    'write every point of every pair of two sets of places; an unfinished run is resumed',
  )
    .requiredOption('--out <file>', 'the file to write: Parquet if it ends in .parquet, else CSV')
    .option(
      '--percentile <list>',
      'percentiles over every minute of the window, such as 50 or 25,50,75, in place of the best departure',
      percents,
    )
    .option(
      '--mark-estimates',
      'add the column "estimated": 1 where a row rests on a ride that no rule prices',
    )
    .action((source: string, { percentile, ...options }: MatrixOptions) =>
      runCommand(async (run) => {
        const question = { ...(await cityQuestion(run, source, options)), percentiles: percentile }
        const format: MatrixFormat = /\.parquet$/i.test(options.out) ? 'parquet' : 'csv'
        const output = {
          path: format === 'csv' ? run.csvAt(options.out, '.parquet') : run.outputAt(options.out),
          format,
          byteOrderMark: false,
          markEstimates: options.markEstimates,
        }
        const { origins, destinations, rows, estimates, resumed, warnings } = await writeMatrix(
          run.session,
          question,
          output,
          options.workers,
          run.job,
        ).catch((error: unknown) => {
          if (error instanceof Cancelled && existsSync(`${output.path}.partial`))
            tell(`The rows so far are in ${output.path}.partial. The same command goes on from there.`)
          throw error
        })
        run.warn(warnings)
        const resumption = resumed > 0 ? `, resumed after ${counted(resumed, 'origin')}` : ''
        tell(
          `Wrote ${counted(rows, 'row')} for ${counted(origins, 'origin')} and ${counted(destinations, 'destination')} to ${options.out}${resumption}.`,
        )
        const hint = estimates > 0 && !options.markEstimates ? ' --mark-estimates marks them.' : ''
        tell(estimatesInWords(estimates) + hint)
      }),
    )

  cityCommand(
    program,
    'accessibility',
    'write how many opportunities each origin reaches within a time and a fare',
  )
    .requiredOption('--out <file>', 'the CSV file to write')
    .option(
      '--percentile <p>',
      'that percentile over every minute of the window, in place of the best departure',
      percent,
    )
    .requiredOption('--time <minutes>', 'the longest travel time', number)
    .option('--cost <amount>', 'the highest fare (default: any)', amount)
    .action((source: string, options: CityOptions & { time: number; cost?: string }) =>
      runCommand(async (run) => {
        const question = await cityQuestion(run, source, options)
        const path = run.csvAt(options.out)
        if (options.time < 0) throw new InputError('--time must not be negative.')
        const budget = { maxTime: options.time, maxFare: options.cost }
        const { reached, warnings } = await accessibilityOf(
          run.session,
          question,
          budget,
          options.workers,
          run.job,
        )
        run.warn(warnings)
        const rows = question.origins.places.map(({ id, key }, origin) => [
          id ?? key,
          ...reached.map(({ values }) => values[origin]),
        ])
        writeWhole(path, csvLines([['id', ...reached.map(({ name }) => name)], ...rows]))
      }),
    )

  pairCommand(
    program,
    'typical',
    'give percentiles of the travel time over every minute of the window, for each fare',
  )
    .option('--percentiles <list>', 'such as 25,50,75', (text) => text.split(',').map(percent), [50])
    .action((source: string, options: PairOptions & { percentiles: number[] }) =>
      runCommand(async (run) => {
        const question = await openWithQuestion(run, source, options)
        const typical = await run.call('profile.typical', { question, percentiles: options.percentiles })
        run.warn(typical.warnings)
        const lines = typical.fares.map(({ cost, times, served }) => {
          const figures = times.map(
            (time, at) => `${typical.percentiles[at]}%: ${time === null ? 'no journey' : clock(time)}`,
          )
          return `${describeCost(cost, typical)}: ${figures.join(', ')} (${served} of ${typical.minutes} minutes served)\n`
        })
        await printResult(options, typical, lines.join('') || 'No journey at any minute of the window.\n')
      }),
    )

  pairCommand(
    program,
    'day',
    'give the travel time at each minute of the date, for each fare, as CSV',
  ).action((source: string, options: PairOptions) =>
    runCommand(async (run) => {
      const profile = await run.call('profile.day', await openWithQuestion(run, source, options))
      run.warn(profile.warnings)
      const rows = profile.fares.flatMap(({ cost, times }) =>
        times.flatMap((time, minute) =>
          time === null ? [] : [`${clock(profile.first + minute * 60)},${cost},${time}\n`],
        ),
      )
      await printResult(options, profile, `depart,cost,time\n${rows.join('')}`)
    }),
  )
}

function cityCommand(program: Command, name: string, description: string): Command {
  return withSettings(
    program
      .command(name)
      .description(description)
      .argument('<source>', 'a project, or one timetable file')
      .requiredOption('--origins <file>', 'a file of places, the name of one in the project, or "stops"')
      .requiredOption('--destinations <file>', 'the same for the destinations')
      .option('--shard <I/N>', 'only part I (from 1) of N of the origins', shard)
      .option('--workers <n>', 'how many threads search (default: one for each core)', workers),
  )
}

async function cityQuestion(run: CommandRun, source: string, options: CityOptions): Promise<CityQuestion> {
  const settings = await openWithSettings(run, source, options)
  const origins = await placesNamed(run, options.origins)
  const destinations =
    options.destinations === options.origins ? origins : await placesNamed(run, options.destinations)
  return {
    origins: options.shard ? shardOf(origins, options.shard) : origins,
    destinations,
    settings,
    percentile: options.percentile,
  }
}

async function placesNamed(run: CommandRun, name: string): Promise<PlaceSet> {
  return run.session.ask('places.get', { places: await placeSource(run, name) }, run.job)
}

/** The name of a set of the project, null for the stops, or what a file holds. */
export async function placeSource(run: CommandRun, name: string): Promise<string | PlaceTable | null> {
  const { session, job } = run
  if (!existsSync(name) || (['streets', 'stops'].includes(name) && statSync(name).isDirectory())) {
    const streets = session.project.sources().find(({ summary }) => summary.kind === 'streets')?.summary.name
    const isImported = session.project
      .sources()
      .some(({ summary }) => summary.kind === 'places' && summary.name === name)
    if (!isImported && (name === 'streets' || name === streets)) {
      if (streets === undefined)
        throw new InputError('The project has no streets. Import a file of OpenStreetMap first.')
      return streets
    }
    if (!isImported && name !== 'stops')
      throw new InputError(`There is no file ${name}, and the project has no places of that name.`)
    return isImported ? name : null
  }
  run.inputs.push(name)
  const { table, problems } = await session.ask('readPlaces', { path: name, encoding: run.encoding }, job)
  run.warnOf(problems)
  return { ...table, name: basename(name) }
}

export function percent(text: string): number {
  const value = number(text)
  if (value <= 0 || value > 100) throw new InvalidArgumentError('Expected a number above 0, up to 100.')
  return value
}

function percents(text: string): number[] {
  const values = text.split(',').map(percent)
  if (values.length > MOST_MATRIX_PERCENTILES)
    throw new InvalidArgumentError(`Expected at most ${MOST_MATRIX_PERCENTILES} percentiles.`)
  return values
}
