import { type Command, InvalidArgumentError } from 'commander'
import { InputError } from '../core/errors'
import type { Answer, Journey } from '../shared/answer'
import { judgeBudget } from '../shared/budget'
import { OUT_OF_BUDGET } from '../shared/outOfBudget'
import { unitsIn } from '../shared/settings'
import { describeJourney, describePoint } from './listing'
import { print, printResult } from './output'
import { type CommandRun, runCommand } from './run'
import { amount, openWithQuestion, pairCommand, type PairOptions, timeIn } from './settings'

/** The commands that need the frontier and no count, and so take polynomial time on any edge list. */
export function addDecisions(program: Command): void {
  pairCommand(program, 'frontier', 'give each efficient point with one journey, without counting').action(
    (source: string, options: PairOptions) =>
      runCommand(async (run) => {
        const { answer, witness } = await frontierOf(run, source, options)
        const points = await Promise.all(answer.points.map((_, point) => witness(point)))
        const text = points.map(
          (point) => `${describePoint(point, answer)}\n${describeJourney(point.journey, answer, 'from')}`,
        )
        await printResult(
          options,
          { objective: answer.objective, currency: answer.currency, points, warnings: answer.warnings },
          text.join('') || `${answer.noResult?.message}\n`,
        )
      }),
  )

  pairCommand(program, 'within', 'say whether some journey keeps to a time and a fare')
    .option(
      '--time <limit>',
      "minutes for fastest, HH:MM for earliest (arrive by) and latest (start from); a plain edge list's own unit",
    )
    .option('--cost <amount>', 'the most that it may cost', amount)
    .action((source: string, options: PairOptions & { time?: string; cost?: string }) =>
      runCommand(async (run) => {
        if ((options.time ?? options.cost) === undefined) throw new InputError('Give --time, --cost or both.')
        const { answer, witness } = await frontierOf(run, source, options)
        const inMinutes = answer.timeUnit === 'seconds' && answer.objective === 'fastest'
        const limit = (text: string): number =>
          inMinutes ? unitsIn(minutesIn(text), 60) : timeIn(text, answer, '--time')
        const time = options.time === undefined ? undefined : limit(options.time)
        const best = judgeBudget(answer.points, { time, cost: options.cost }, answer.objective).within.at(0)
        const point = best === undefined ? null : await witness(best)
        const text = point
          ? `Yes: ${describePoint(point, answer)}\n${describeJourney(point.journey, answer, 'from')}`
          : 'No.\n'
        await printResult(options, { exists: point !== null, point, warnings: answer.warnings }, text)
      }),
    )

  pairCommand(
    program,
    'check',
    'say whether a path of an edge list is efficient, and if not, which path beats it',
  )
    .requiredOption('--path <edges>', 'its edges by data row from 0, such as 0,3,6', edgeNumbers)
    .action((source: string, options: PairOptions & { path: number[] }) =>
      runCommand(async (run) => {
        const question = await openWithQuestion(run, source, options)
        const verdict = await run.call('query.checkPath', { question, path: options.path })
        if (options.json) return printResult(options, verdict, '')
        const units = {
          ...(await run.call('project.overview', null)),
          objective: question.objective ?? 'fastest',
        }
        const { beatenBy } = verdict
        await print(`${beatenBy ? 'Not efficient' : 'Efficient'}: ${describePoint(verdict, units)}\n`)
        if (beatenBy)
          await print(
            `Beaten by: ${describePoint(beatenBy, units)}\n${describeJourney(beatenBy.journey, units, 'from')}`,
          )
      }),
    )
}

interface Witness {
  time: number
  cost: string
  journey: Journey
}

async function frontierOf(
  run: CommandRun,
  source: string,
  options: PairOptions,
): Promise<{ answer: Answer; witness(point: number): Promise<Witness> }> {
  const question = { ...(await openWithQuestion(run, source, options)), countBudget: 0 }
  const answer = await run.solve(question)
  const warnings = answer.warnings.filter((warning) => warning !== OUT_OF_BUDGET)
  run.warn(warnings)
  return {
    answer: { ...answer, warnings },
    async witness(point) {
      const [journey] = await run.call('query.journeys', { question, point, offset: '0', limit: 1 })
      return { time: answer.points[point].time, cost: answer.points[point].cost, journey }
    },
  }
}

function minutesIn(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text.trim())) return Number(text)
  throw new InputError(`--time: expected a number of minutes, such as 45, not "${text}".`)
}

function edgeNumbers(text: string): number[] {
  if (!/^\s*\d{1,15}([\s,]+\d{1,15})*\s*$/.test(text))
    throw new InvalidArgumentError('Expected row numbers such as 0,3,6.')
  return text
    .trim()
    .split(/[\s,]+/)
    .map(Number)
}
