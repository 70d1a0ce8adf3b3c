import { type Command, InvalidArgumentError, Option } from 'commander'
import { existsSync } from 'node:fs'
import { InputError } from '../core/errors'
import type { Units } from '../shared/answer'
import type { Columns } from '../shared/columns'
import type { Encoding } from '../shared/encodings'
import { type Question, type Settings, settingsSchema } from '../shared/question'
import { readScenario } from '../main/session/scenario-file'
import { freeName, sameName } from '../shared/scenarioNames'
import { validated } from '../system/validation'
import { columnsOption } from './columns'
import { encodingOption } from './encoding'
import type { CommandRun } from './run'

export function number(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text.trim())) throw new InvalidArgumentError('Expected a number.')
  return Number(text)
}

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`

export function amount(text: string): string {
  if (!/^-?\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Expected an amount such as 2.50.')
  return text
}

/** A clock time as seconds, or a plain edge list's own number. */
export function timeIn(text: string, { timeUnit }: Units, flag: string): number {
  if (timeUnit === 'plain') {
    if (/^\d+(\.\d+)?$/.test(text)) return Number(text)
    throw new InputError(`${flag}: this edge list has plain times, so "${text}" must be a number.`)
  }
  const parts = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(text.trim())
  if (!parts) throw new InputError(`${flag}: expected a time such as 07:30, not "${text}".`)
  return Number(parts[1]) * 3600 + Number(parts[2]) * 60 + Number(parts[3] ?? 0)
}

export function feedNames(text: string): string[] {
  return text.split(',').map((name) => name.trim())
}

/** The name by which to ask for a scenario. A file is read for this run alone, and the project is not changed. */
export function scenarioFor({ session: { project }, inputs }: CommandRun, text: string): string {
  const scenarios = project.scenarios()
  if (scenarios.some(({ name }) => sameName(name, text)) || !existsSync(text)) return text
  const scenario = readScenario(text)
  const name = freeName(scenarios, scenario.name)
  inputs.push(text)
  project.guestScenarios.push({ ...scenario, name })
  return name
}

export interface SettingOptions {
  depart?: string
  arrive?: string
  columns?: Columns
  encoding?: Encoding
}

/** The options of every command that searches. */
export function withSettings(command: Command): Command {
  return command
    .addOption(
      new Option(
        '--objective <name>',
        'the least travel time, the earliest arrival or the latest start (default: fastest)',
      ).choices(['fastest', 'earliest', 'latest']),
    )
    .option('--date <YYYY-MM-DD>', 'the date of travel (default: a typical weekday with service)')
    .option('--depart <HH:MM>', 'the earliest start (default: 07:00)')
    .option('--arrive <HH:MM>', 'for latest, which it implies: the time to arrive by (default: 09:00)')
    .option('--window <minutes>', 'for fastest, how much later a journey may start (default: 60)', number)
    .option('--max-rides <n>', 'the most rides (default: 4)', number)
    .option('--max-duration <minutes>', 'the longest journey (default: 120)', number)
    .option('--max-access <metres>', 'the longest first and last walk (default: 800)', number)
    .option('--max-transfer-walk <metres>', 'the longest walk in a change (default: 400)', number)
    .option('--min-change <seconds>', 'the least time for a change (default: 60)', number)
    .option('--walk-speed <km/h>', 'the speed of walking (default: 4.5)', number)
    .addOption(
      new Option('--walking <way>', 'how walks run (default: streets, where the project has them)').choices([
        'streets',
        'straight',
      ]),
    )
    .addOption(
      new Option('--ties <which>', 'which tied journeys count (default: fewest-rides)').choices([
        'fewest-rides',
        'all',
      ]),
    )
    .addOption(
      new Option(
        '--stay-seated <where>',
        'along blocks too, or by rows of transfers.txt alone (default: blocks)',
      ).choices(['blocks', 'rows']),
    )
    .option('--missing-fare <amount>', 'the price of a ride that no rule prices (default: the highest price)')
    .addOption(
      new Option(
        '--tickets <which>',
        'for Fares v1: the cheapest set, or one through ticket where there is one (default: cheapest)',
      ).choices(['cheapest', 'through']),
    )
    .option(
      '--scenario <name>',
      'a scenario of the project, or an exported one as a file (default: the baseline)',
    )
    .option('--feeds <names>', 'only these feeds of the project, such as one version', feedNames)
    .option('--rider-category <name>', 'of Fares v2 or a design (default: the usual fare)')
    .option('--medium <name>', 'for Fares v2, how the rider pays (default: the cheapest way)')
    .option('--walks', 'for edge lists: walks, which use no edge twice, in place of paths')
    .option(
      '--count-budget <n>',
      'for edge lists: the work allowed for a count with free cycles (default: 500000)',
      number,
    )
    .addOption(columnsOption())
    .addOption(encodingOption())
    .addHelpText(
      'after',
      '\nOn an edge list, departure, window, rides and duration have no bound unless given, and all ties count.',
    )
}

const TIMES = ['depart', 'arrive'] as const

/** Opens the source, which says how to read a time, and gives the settings. */
export async function openWithSettings(
  run: CommandRun,
  source: string,
  options: SettingOptions,
): Promise<Settings> {
  const given = Object.entries(options).filter(
    ([name]) => name in settingsSchema.shape && !TIMES.some((time) => time === name),
  )
  const settings = validated(settingsSchema, Object.fromEntries(given), flagOf)
  if (options.arrive !== undefined && (settings.objective ??= 'latest') !== 'latest')
    throw new InputError(`--arrive goes with --objective latest, not ${settings.objective}.`)
  await run.open(source, options.columns, options.encoding)
  if (settings.objective === 'latest' && (options.depart ?? settings.window) !== undefined)
    run.warn([
      '--depart and --window have no effect on the latest start. --max-duration bounds how early it is.',
    ])
  if (settings.scenario) settings.scenario = scenarioFor(run, settings.scenario)
  for (const name of TIMES) {
    const text = options[name]
    if (text !== undefined)
      settings[name] = timeIn(text, await run.call('project.overview', null), `--${name}`)
  }
  return settings
}

export interface PairOptions extends SettingOptions {
  from?: string
  to?: string
  json?: boolean
}

/** A command about one origin and one destination. */
export function pairCommand(program: Command, name: string, description: string): Command {
  return withSettings(
    program
      .command(name)
      .description(description)
      .argument('<source>', 'a project, or one timetable file')
      .option('--from <place>', 'an id (FEED:ID where feeds share it), a name, or LAT,LON')
      .option('--to <place>', 'the destination, given in the same way')
      .option('--json', 'print JSON'),
  )
}

export async function openWithQuestion(
  run: CommandRun,
  source: string,
  options: PairOptions,
): Promise<Question> {
  const { from, to } = options
  if (!from || !to) throw new InputError('Give both --from and --to.')
  return { ...(await openWithSettings(run, source, options)), from, to }
}
