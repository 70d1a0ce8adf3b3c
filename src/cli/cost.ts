import { type Command, InvalidArgumentError } from 'commander'
import { InputError } from '../core/errors'
import { type Cost, type CostTerms, costSidesSchema, costTermsSchema, type Rates } from '../shared/cost'
import { costTable, routeCostTable } from '../shared/costTables'
import type { Encoding } from '../shared/encodings'
import { modeSchema } from '../shared/fares'
import { validated } from '../system/validation'
import { encodingOption } from './encoding'
import { each } from './impact'
import { aligned } from './impact-text'
import { printResult } from './output'
import { runCommand } from './run'
import { afterSide } from './scenarios'
import { feedNames, flagOf, number, scenarioFor } from './settings'

interface CostOptions extends Partial<Omit<CostTerms, 'blocks'>> {
  scenario?: string
  date?: string
  feeds?: string[]
  against?: string[]
  againstDate?: string
  againstFeeds?: string[]
  blocks?: boolean
  save?: boolean
  json?: boolean
  encoding?: Encoding
}

/** Reads `bus:hour=120,km=1.5`. What is left out costs nothing. */
function rates(text: string, earlier: Rates[] = []): Rates[] {
  const [, named, list] = /^(?:(\w+):)?(.*)$/s.exec(text.trim().toLowerCase()) ?? []
  const mode = named ? modeSchema.safeParse(named).data : null
  if (mode === undefined)
    throw new InvalidArgumentError(`The mode is none of ${modeSchema.options.join(', ')}.`)
  if (earlier.some((other) => other.mode === mode))
    throw new InvalidArgumentError('These rates are given twice.')
  const given = list.split(',').map((part) => /^(hour|km|vehicle)=(\d{1,9}(?:\.\d{1,6})?)$/.exec(part.trim()))
  if (given.includes(null))
    throw new InvalidArgumentError('Expected amounts such as hour=120,km=1.50,vehicle=40000.')
  const amountOf = (name: string): string => given.findLast((part) => part?.[1] === name)?.[2] ?? '0'
  return [...earlier, { mode, hour: amountOf('hour'), km: amountOf('km'), vehicle: amountOf('vehicle') }]
}

export function addCost(program: Command): void {
  program
    .command('cost')
    .description('tell the vehicle-hours, kilometres, vehicles and yearly cost of service, by route')
    .argument('<source>', 'a project, or one timetable file')
    .option('--scenario <name>', 'the first side: a name, or an exported file (default: the baseline)')
    .option('--date <YYYY-MM-DD>', 'the day to give beside the year (default: a typical weekday)')
    .option('--feeds <names>', 'only these feeds', feedNames)
    .option('--against <scenario>', 'a proposal: a name, or an exported file; may be repeated', each)
    .option('--against-date <YYYY-MM-DD>', 'the date of the proposals')
    .option('--against-feeds <names>', 'the feeds of the proposals, such as a newer version', feedNames)
    .option(
      '--rates <rates>',
      "[MODE:]hour=N,km=N,vehicle=N; may be repeated (default: the project's)",
      rates,
    )
    .option('--currency <code>', 'of the rates', (text) => text.toUpperCase())
    .option(
      '--layover <percent>',
      'the least wait after a run in no block, of its time (default: 10)',
      number,
    )
    .option('--blocks', "follow the feed's blocks (the default)")
    .option('--no-blocks', 'estimate the vehicles of all routes alike')
    .option('--save', 'keep the rates, currency, layover and choice of blocks in the project')
    .option('--json', 'print JSON')
    .addOption(encodingOption())
    .action((source: string, options: CostOptions) =>
      runCommand(async (run) => {
        await run.open(source, undefined, options.encoding)
        if (options.save && !run.isProject) throw new InputError('--save needs a project.')
        const kept = await run.call('cost.terms', null)
        const {
          currency = kept.currency,
          rates = kept.rates,
          layover = kept.layover,
          blocks = kept.blocks,
        } = options
        const terms = validated(costTermsSchema, { currency, rates, layover, blocks }, flagOf)
        const { scenario, date, feeds, against = [undefined], againstDate, againstFeeds } = options
        const first = { scenario: scenario && scenarioFor(run, scenario), date, feeds }
        const others = against.flatMap(
          (name) => afterSide(run, { against: name, againstDate, againstFeeds }) ?? [],
        )
        const sides = validated(
          costSidesSchema,
          [first, ...others.map((side) => ({ ...first, ...side }))],
          (name) => `--${/^\W*0/.test(name) ? '' : 'against-'}${name.split('.').at(-1)}`,
        )
        const cost = await run.call('cost.run', { sides, terms })
        if (options.save) await run.call('cost.saveTerms', terms)
        run.warn(cost.warnings)
        await printResult(options, cost, costText(cost))
      }),
    )
}

function costText(cost: Cost): string {
  const { sides, method, terms } = cost
  const shown = sides.length === 1 ? [0] : [...sides.keys()].slice(1)
  const parts = [
    aligned(costTable(cost, 'year', 'en')),
    `On ${[...new Set(sides.map(({ date }) => date))].join(' and ')}:\n${aligned(costTable(cost, 'day', 'en'))}`,
    ...shown.map(
      (side) => `${sides[side].name}:\n${aligned(routeCostTable(cost, side, 'en')) || 'No route changes.'}`,
    ),
    ['Method:', ...method.map((sentence) => `- ${sentence}`)].join('\n'),
    ...(terms.rates.length === 0 ? ['There are no rates, and so no cost. Give them with --rates.'] : []),
  ]
  return `${parts.join('\n\n')}\n`
}
