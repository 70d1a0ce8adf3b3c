import { type Command, Option } from 'commander'
import { InputError } from '../core/errors'
import type { Encoding } from '../shared/encodings'
import type { Pair, PairsComparison, Side } from '../shared/api/scenario'
import { BASELINE } from '../shared/baseline'
import { whatMoved } from '../shared/comparison'
import { effectInWords, effectOn, faultsInWords } from '../shared/describeChange'
import type { Objective } from '../shared/question'
import type { Scenario } from '../shared/scenario'
import { scenarioNamed } from '../shared/scenarioNames'
import { describePoint } from './listing'
import { print, printResult, tell } from './output'
import { encodingOption } from './encoding'
import { type CommandRun, runCommand } from './run'
import { feedNames, openWithSettings, pairCommand, type PairOptions, scenarioFor } from './settings'

/** The second side of a comparison. The first is given by the ordinary settings. */
export interface AgainstOptions extends PairOptions {
  against?: string
  againstDate?: string
  againstFeeds?: string[]
  pairs?: string
}

/** With `gather`, `--against` may be repeated. */
export function withAgainst(
  command: Command,
  gather?: (text: string, earlier?: string[]) => string[],
): Command {
  const against = new Option(
    '--against <scenario>',
    'the scenario to compare with: a name, or an exported file',
  )
  return command
    .addOption(gather ? against.argParser(gather) : against)
    .option('--against-date <YYYY-MM-DD>', 'the date to compare with')
    .option('--against-feeds <names>', 'the feeds to compare with, such as a newer version', feedNames)
    .option('--pairs <file>', 'a table with the columns from and to, or "saved" for the pairs of the project')
}

/** Null where no second side is given. */
export function afterSide(
  run: CommandRun,
  { against, againstDate: date, againstFeeds: feeds }: AgainstOptions,
): Side | null {
  const entries = Object.entries({ scenario: against && scenarioFor(run, against), date, feeds }).filter(
    ([, value]) => value !== undefined,
  )
  return entries.length > 0 ? Object.fromEntries(entries) : null
}

export async function pairsIn(run: CommandRun, file: string): Promise<Pair[]> {
  if (file === 'saved') return run.session.project.pairs()
  run.inputs.push(file)
  return (await run.readPairs(file)).map(({ from, to }) => ({ from, to }))
}

interface ScenariosOptions {
  scenario?: string
  out?: string
  gtfs?: string
  feeds?: string[]
  currency?: string
  encoding?: Encoding
}

export function addScenarios(program: Command): void {
  withAgainst(
    pairCommand(program, 'compare', 'say what moves between two scenarios, dates or versions of a feed'),
  ).action((source: string, options: AgainstOptions) =>
    runCommand(async (run) => {
      const { from, to } = options
      if (options.pairs !== undefined && (from ?? to))
        throw new InputError('Give either --pairs, or --from and --to.')
      const settings = await openWithSettings(run, source, options)
      const after = afterSide(run, options)
      if (!after) throw new InputError('Give --against, --against-date or --against-feeds.')
      const pairs =
        options.pairs !== undefined ? await pairsIn(run, options.pairs) : from && to ? [{ from, to }] : null
      if (!pairs) throw new InputError('Give both --from and --to, or --pairs.')
      if (pairs.length === 0) run.warn(['There are no pairs to compare.'])
      const { rows, warnings } = await run.call('pairs.compare', { pairs, settings, before: {}, after })
      run.warn(warnings)
      for (const row of rows) {
        if ('error' in row && options.pairs === undefined) throw new InputError(row.error)
        if ('error' in row) tell(`error: ${row.pair.from} to ${row.pair.to}: ${row.error}`)
        await printResult(
          options,
          'error' in row ? row : { ...row, moved: whatMoved(row.before, row.after) },
          describeRow(row, settings.objective),
        )
      }
      const failed = rows.filter((row) => 'error' in row).length
      if (failed > 0) throw new InputError(`${failed} of ${rows.length} pairs could not be compared.`)
    }),
  )

  program
    .command('scenarios')
    .description("list a project's scenarios, or export one")
    .argument('<source>', 'a project, or one timetable file')
    .option('--scenario <name>', 'the scenario to list or export (default: list all, export the baseline)')
    .option('--out <file>', "a .json file for its changes, or a .zip for its fares in r5r's format")
    .option('--gtfs <file>', 'a .zip file for the whole scenario as a GTFS feed')
    .option(
      '--feeds <names>',
      'with --gtfs: only these feeds (default: all, as a zip of zips if several)',
      feedNames,
    )
    .option('--currency <code>', 'with --gtfs: that of a fare structure, if no feed names one', (text) =>
      text.toUpperCase(),
    )
    .addOption(encodingOption())
    .action((source: string, { scenario, out, encoding, gtfs, feeds, currency }: ScenariosOptions) =>
      runCommand(async (run) => {
        if (gtfs === undefined && (feeds ?? currency))
          throw new InputError('--feeds and --currency need --gtfs.')
        if (gtfs !== undefined && out !== undefined) throw new InputError('Give either --out or --gtfs.')
        if (gtfs !== undefined && !/\.zip$/i.test(gtfs)) throw new InputError('--gtfs must end in .zip.')
        await run.open(source, undefined, encoding)
        if (gtfs !== undefined) {
          const name = scenarioFor(run, scenario ?? BASELINE)
          run.outputAt(gtfs)
          const published = await run.call('scenario.publish', { name, feeds, currency })
          run.warn(published?.lost ?? [])
          for (const note of published?.notes ?? []) tell(`note: ${note}`)
          return
        }
        if (out === undefined) {
          const wanted = scenario === undefined ? null : scenarioFor(run, scenario)
          const all = run.session.project.scenarios()
          for (const each of wanted === null ? all : [scenarioNamed(all, wanted)])
            await print(await describeScenario(run, each))
          return
        }
        if (!/\.(json|zip)$/i.test(out)) throw new InputError('--out must end in .json or .zip.')
        run.outputAt(out)
        await run.call(/\.zip$/i.test(out) ? 'fares.exportStructure' : 'scenario.export', {
          name: scenarioFor(run, scenario ?? BASELINE),
        })
      }),
    )
}

/** One line for the scenario. What is overridden or does nothing is marked there, and explained in a warning. */
async function describeScenario(run: CommandRun, scenario: Scenario): Promise<string> {
  const { name, changes } = scenario
  const canApply =
    changes.length > 0 && run.session.project.sources().some(({ summary }) => summary.kind === 'gtfs')
  const effects = canApply ? await run.call('scenario.effects', scenario) : []
  const faults = canApply ? await run.call('scenario.check', scenario) : []
  run.warn(effects.map(effectInWords))
  run.warn(faultsInWords(name, faults))
  const listed = changes.map(({ kind, off }, index) => {
    if (faults[index]) return `${kind} (cannot be applied)`
    const effect = effectOn(effects, name, index)
    if (!effect) return kind + (off ? ' (off)' : '')
    const by = effect.by.map((other) => `; see change ${other.index + 1}`).join('')
    return `${kind} (${effect.extent === 'none' ? 'no effect' : 'effect only in part'}${by})`
  })
  return `${name}: ${listed.join(', ') || 'no changes'}\n`
}

function describeRow(row: PairsComparison['rows'][number], objective: Objective = 'fastest'): string {
  if ('error' in row) return ''
  const { before, after } = row
  const { verdict, journeys, lost, gained, kept } = whatMoved(before, after)
  const line = (mark: string, side: typeof before, index: number, earlier = ''): string =>
    `  ${mark} ${describePoint(side.points[index], { ...side, objective })}: ${earlier}${side.points[index].count}\n`
  return [
    `${row.from.name} to ${row.to.name}: ${verdict}, ${journeys.before} > ${journeys.after} journeys\n`,
    ...lost.map((index) => line('lost  ', before, index)),
    ...gained.map((index) => line('gained', after, index)),
    ...kept.map((pair) => line('kept  ', after, pair.after, `${before.points[pair.before].count} > `)),
  ].join('')
}
