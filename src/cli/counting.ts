import type { Command } from 'commander'
import { InputError } from '../core/errors'
import type { Usage } from '../shared/answer'
import type { Columns } from '../shared/columns'
import { countOf } from '../shared/words'
import type { Encoding } from '../shared/encodings'
import { columnsOption } from './columns'
import { encodingOption } from './encoding'
import { describeJourney, describePoint } from './listing'
import { print, printResult } from './output'
import { runCommand } from './run'
import { number, openWithQuestion, pairCommand, type PairOptions } from './settings'

/** The commands that build on counting, and the paper's two reductions. */
interface StaticOptions {
  from: string
  to: string
  countBudget?: number
  encoding?: Encoding
  json?: boolean
}

export function addCounting(program: Command): void {
  pairCommand(program, 'sample', "draw journeys uniformly at random from each point's")
    .option('--size <n>', 'the draws for each point', number, 10)
    .option('--seed <n>', 'the same seed gives the same draws', number, 1)
    .action((source: string, options: PairOptions & { size: number; seed: number }) =>
      runCommand(async (run) => {
        const question = await openWithQuestion(run, source, options)
        const answer = await run.answer(question)
        const points = await Promise.all(
          answer.points.map(async ({ time, cost, count }, point) => {
            const sample = await run.call('query.sample', {
              question,
              point,
              size: options.size,
              seed: options.seed,
            })
            return { time, cost, count, ...sample }
          }),
        )
        const text = points.flatMap((point) => [
          `${describePoint(point, answer)}: ${point.draws.length} draws from ${countOf(point)}\n`,
          ...point.draws.map(({ position, journey }) =>
            describeJourney(journey, answer, `#${BigInt(position) + 1n}`),
          ),
        ])
        await printResult(
          options,
          { points, warnings: answer.warnings },
          text.join('') || `${answer.noResult?.message}\n`,
        )
      }),
    )

  pairCommand(
    program,
    'shares',
    "give the share of each point's journeys that uses each stop and link",
  ).action((source: string, options: PairOptions) =>
    runCommand(async (run) => {
      const question = await openWithQuestion(run, source, options)
      const answer = await run.answer(question)
      const points = await Promise.all(
        answer.points.map(async ({ time, cost, count }, point) => ({
          time,
          cost,
          count,
          ...(await run.call('query.shares', { question, point })),
        })),
      )
      const line = ({ share }: Usage, what: string): string =>
        `  ${(share * 100).toFixed(1).padStart(5)}%  ${what}\n`
      const text = points.flatMap((point) => [
        `${describePoint(point, answer)}: ${countOf(point)} journeys\n`,
        ...point.stops.map((usage) => line(usage, usage.stop.name)),
        ...point.links.map((usage) =>
          line(
            usage,
            `${usage.from.name} to ${usage.to.name}${usage.route.name && ` on ${usage.route.name}`}`,
          ),
        ),
      ])
      await printResult(
        options,
        { points, warnings: answer.warnings },
        text.join('') || `${answer.noResult?.message}\n`,
      )
    }),
  )

  program
    .command('reduce')
    .description("write Lemma 1's edge list, whose fastest paths are this one's earliest arrivals")
    .argument('<source>', 'an edge list, or a project of one')
    .requiredOption('--from <place>', 'the origin')
    .requiredOption('--out <file>', 'the CSV file to write')
    .addOption(columnsOption())
    .addOption(encodingOption())
    .action(
      (source: string, options: { from: string; out: string; columns?: Columns; encoding?: Encoding }) =>
        runCommand(async (run) => {
          const { from, out, columns, encoding } = options
          await run.open(source, columns, encoding)
          await print(`${await run.session.ask('writeReduction', { from, path: run.csvAt(out) }, run.job)}\n`)
        }),
    )

  program
    .command('count-static')
    .description('count the simple paths of a static graph through earliest arrivals (Algorithm 3)')
    .argument('<file>', 'a table whose first two columns, or from and to, are its edges')
    .requiredOption('--from <vertex>', 'the source')
    .requiredOption('--to <vertex>', 'the target')
    .option('--count-budget <n>', 'the work allowed for each length of path (default: 500000)', number)
    .option('--json', 'print JSON')
    .addOption(encodingOption())
    .action((path: string, options: StaticOptions) =>
      runCommand(async (run) => {
        const { from, to, countBudget: budget, encoding } = options
        if (budget !== undefined && budget < 0) throw new InputError('--count-budget must not be negative.')
        const { count, exact, byLength, problems } = await run.session.searcher
          .warm()
          .run('countStatic', { path, from, to, budget, encoding }, run.job)
        run.warnOf(problems)
        const result = { count: String(count), exact, byLength: byLength.map(String) }
        await printResult(options, result, `${countOf(result)}\n`)
      }),
    )
}
