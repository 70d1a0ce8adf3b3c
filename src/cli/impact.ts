import { type Command, InvalidArgumentError } from 'commander'
import { InputError } from '../core/errors'
import { groupZonesOf, type ImpactInputs, impactOf } from '../main/impact/run'
import { defaultWeight } from '../shared/accessibility'
import type { PlaceSet } from '../shared/analysis'
import { DEFAULT_THRESHOLD } from '../shared/equity'
import {
  DEFAULT_ELASTICITY,
  DEFAULT_JOURNEYS_A_WEEK,
  type ImpactTerms,
  impactTermsSchema,
} from '../shared/impact'
import type { Settings } from '../shared/question'
import type { Ridership } from '../shared/ridership'
import { validated } from '../system/validation'
import { placeSource } from './city'
import { workers } from './city-values'
import { impactText } from './impact-text'
import { clearProgress, printResult } from './output'
import { ridershipFrom, type RidershipOptions, withRidership } from './ridership-options'
import { type CommandRun, runCommand } from './run'
import { afterSide } from './scenarios'
import { feedNames, number, openWithSettings, type SettingOptions, withSettings } from './settings'

export interface ImpactOptions extends SettingOptions, RidershipOptions {
  against?: string[]
  againstDate?: string
  againstFeeds?: string[]
  valueOfTime?: number
  elasticity?: number
  timeElasticity?: number
  journeysAWeek?: number
  revenueTarget?: number | 'same'
  targetOver?: number
  group?: string[]
  groupZones?: string
  groupPopulation?: string
  threshold?: number
  workers?: number
}

export const each = (text: string, earlier: string[] = []): string[] => [...earlier, text]

function revenue(text: string): number | 'same' {
  if (text === 'same') return text
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Expected "same", or an amount such as 2000000.')
}

/** Adds the options that `impactInputsFor` reads, besides those of the trips and the settings. */
export function withImpactTerms(command: Command): Command {
  return command
    .option(
      '--value-of-time <amount>',
      'what an hour is worth to riders (default: 0, the cheapest journey)',
      number,
    )
    .option('--elasticity <e>', `of trips to the fare, above -1 (default: ${DEFAULT_ELASTICITY})`, number)
    .option('--time-elasticity <e>', 'of trips to the travel time (default: 0)', number)
    .option(
      '--journeys-a-week <count>',
      `of riders whose row gives none, which decides who takes a pass (default: ${DEFAULT_JOURNEYS_A_WEEK})`,
      number,
    )
    .option(
      '--revenue-target <same|amount>',
      'find the percentage on all fares of the last side that brings this revenue, or that of the first side',
      revenue,
    )
    .option('--target-over <n>', 'the side whose fares that changes, from 1 (default: the last)', number)
    .option('--group <column>', "a column of the zones that counts a group's people; may be repeated", each)
    .option(
      '--group-zones <places>',
      'those zones: a file, or places of the project (default: those of the trips)',
    )
    .option('--group-population <column>', 'their column of all residents (default: found by its name)')
    .option('--threshold <percent>', `of the equity test, either way (default: ${DEFAULT_THRESHOLD})`, number)
}

export function addImpact(program: Command): void {
  const command = program
    .command('impact')
    .description('tell what scenarios do to riders, revenue and equity')
    .argument('<source>', 'a project, or one timetable file')
    .option('--against <scenario>', 'a proposal: a name, or an exported file; may be repeated', each)
    .option('--against-date <YYYY-MM-DD>', 'the date of the proposals')
    .option('--against-feeds <names>', 'the feeds of the proposals, such as a newer version', feedNames)
    .option('--workers <n>', 'how many threads search (default: one for each core)', workers)
    .option('--json', 'print JSON')
  withSettings(withImpactTerms(withRidership(command))).action(
    (source: string, options: ImpactOptions & { json?: boolean }) =>
      runCommand(async (run) => {
        const inputs = await impactInputsFor(run, await openWithSettings(run, source, options), options)
        const impact = await impactOf(run.session, inputs, options.workers, run.job).finally(clearProgress)
        run.warn(impact.warnings)
        const { before, leftOut, proposals } = impact
        const figures = Object.assign({ before, after: proposals[0]?.after ?? before, leftOut }, impact)
        await printResult(options, JSON.parse(JSON.stringify(figures, tidy)) as object, impactText(impact))
      }),
  )
}

/** Drops the digits that only the adding up of doubles has left. */
export const tidy = (_: string, value: unknown): unknown =>
  typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(13)) : value

/** What the options ask about. The source must be open. */
export async function impactInputsFor(
  run: CommandRun,
  settings: Settings,
  options: ImpactOptions,
): Promise<ImpactInputs> {
  const { against = [undefined], againstDate, againstFeeds, revenueTarget, targetOver } = options
  const proposals = against.flatMap(
    (name) => afterSide(run, { against: name, againstDate, againstFeeds }) ?? [],
  )
  const sides = [settings, ...proposals.map((changes) => ({ ...settings, ...changes }))]
  const { valueOfTime, elasticity, timeElasticity, journeysAWeek, threshold } = options
  if (targetOver !== undefined && (revenueTarget === undefined || !(targetOver - 1 in sides)))
    throw new InputError(`--target-over needs --revenue-target, and a side from 1 to ${sides.length}.`)
  const target =
    revenueTarget === undefined
      ? undefined
      : {
          side: (targetOver ?? sides.length) - 1,
          revenue: revenueTarget === 'same' ? undefined : revenueTarget,
        }
  const terms = validated(
    impactTermsSchema,
    { sides, valueOfTime, elasticity, timeElasticity, journeysAWeek, threshold, target },
    (name) => (name.startsWith('sides') ? '--against' : `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`),
  )
  if (settings.objective)
    run.warn(['--objective and --arrive have no effect: riders turn up at each minute of the window.'])

  const table = await ridershipFrom(run, options, settings.feeds)
  if (!table) throw new InputError('Give --ridership with a table of trips, or --estimate with places.')
  const { groups, zones } = await groupsFor(run, options, table)
  return { table, terms: { ...terms, groups }, zones }
}

async function groupsFor(
  run: CommandRun,
  options: ImpactOptions,
  table: Ridership,
): Promise<{ groups: ImpactTerms['groups']; zones: PlaceSet | null }> {
  const { group: columns, groupZones, groupPopulation } = options
  if (!columns) {
    if (groupZones ?? groupPopulation)
      throw new InputError('--group-zones and --group-population need --group.')
    return { groups: undefined, zones: null }
  }
  const named =
    groupZones ?? options.estimate ?? options.ends ?? table.ends.find(({ among }) => among)?.among?.set
  const source = named === undefined ? null : await placeSource(run, named)
  if (source === null)
    throw new InputError('--group needs --group-zones: the places that have such a column.')
  const zones = await groupZonesOf(run.session, source, run.job)
  const places = typeof source === 'string' ? source : (source.name ?? '')
  const population =
    groupPopulation ?? defaultWeight(zones.opportunities.filter(({ name }) => !columns.includes(name)))
  if (population === null)
    throw new InputError(
      `No column of "${places}" is named like a population. Give one with --group-population.`,
    )
  return { groups: { places, population, columns }, zones }
}
