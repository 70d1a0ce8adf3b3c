import { type Command, InvalidArgumentError } from 'commander'
import type { Answer, Journey, Point, Units } from '../shared/answer'
import { namedRoutes, RUNS_ON } from '../shared/formatUnits'
import { OBJECTIVE_WORDS } from '../shared/objectives'
import type { Question } from '../shared/question'
import { countOf, describeLeg, moment } from '../shared/words'
import { print } from './output'
import type { CommandRun } from './run'

const PAGE = 1000

/** Which journeys of each point to list. */
export interface Listing {
  limit: number
  offset: string
}

/** An answer, with the first page of the listing of its first points. */
export interface Answered {
  question: Question
  answer: Answer
  pages: Journey[][]
}

function wholeNumber(text: string): string {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.')
  return text
}

export function withListing(
  command: Command,
  limit: number,
  help = 'how many journeys to list for each point',
): Command {
  const readLimit = (text: string): number => (text === 'all' ? Infinity : Number(wholeNumber(text)))
  return command.option('--limit <n|all>', help, readLimit, limit)
}

export function withOffset(command: Command): Command {
  return command.option('--offset <n>', 'how many journeys of each point to skip', wholeNumber, '0')
}

async function* pagesOf(
  run: CommandRun,
  { question, answer, pages }: Answered,
  point: number,
  { limit, offset }: Listing,
): AsyncGenerator<Journey[]> {
  const left = BigInt(answer.points[point].count) - BigInt(offset)
  const end = BigInt(offset) + (left < limit ? left : BigInt(limit))
  for (let at = BigInt(offset); at < end;) {
    const first = at === BigInt(offset) ? pages.at(point) : undefined
    const journeys =
      first ??
      (await run.call('query.journeys', {
        question,
        point,
        offset: String(at),
        limit: Math.min(PAGE, Number(end - at)),
      }))
    at += BigInt(journeys.length)
    yield journeys
  }
}

/** One line of JSON, written as the journeys are listed. */
export async function printJson(run: CommandRun, answered: Answered, listing: Listing): Promise<void> {
  const { answer } = answered
  const { points, warnings, ...rest } = answer
  const opened = (value: object): string => JSON.stringify(value).slice(0, -1)
  await print(`${opened(rest)},"points":[`)
  for (const [index, point] of points.entries()) {
    await print(`${index > 0 ? ',' : ''}${opened(point)},"journeys":[`)
    let separator = ''
    for await (const page of pagesOf(run, answered, index, listing)) {
      await print(separator + JSON.stringify(page).slice(1, -1))
      separator = ','
    }
    await print(']}')
  }
  await print(`],"warnings":${JSON.stringify(warnings)}}\n`)
}

export async function printText(run: CommandRun, answered: Answered, listing: Listing): Promise<void> {
  const { answer } = answered
  const { from, to, objective, settings, noResult } = answer
  const heading = [
    `${from.name} to ${to.name}`,
    OBJECTIVE_WORDS[objective].name.toLowerCase(),
    settings.arrive !== undefined && `arriving by ${moment(settings.arrive, answer)}`,
    settings.date && `on ${settings.date}`,
  ]
  await print(`${heading.filter(Boolean).join(', ')}\n`)
  if (noResult) await print(`${noResult.message}\n`)
  for (const [index, point] of answer.points.entries()) {
    const { count, options } = point
    await print(
      `\n${describePoint(point, answer)}: ${countOf(point)} ${count === '1' ? 'journey' : 'journeys'}\n`,
    )
    for (const option of options.slice(0, 10)) {
      const routes = namedRoutes(option.routes)
        .map(
          ({ name, staysSeated }, at) =>
            (at === 0 ? '' : staysSeated ? ` ${RUNS_ON} ` : ' > ') + (name || '(no line)'),
        )
        .join('')
      await print(`  ${countOf({ ...point, ...option })} by ${routes || 'walking'}\n`)
    }
    let number = BigInt(listing.offset)
    for await (const page of pagesOf(run, answered, index, listing)) {
      await print(page.map((journey) => describeJourney(journey, answer, `#${++number}`)).join(''))
    }
    const listed = number - BigInt(listing.offset)
    if (listed > 0n && listed < BigInt(count)) await print(`  Listed ${listed} of ${countOf(point)}.\n`)
  }
}

export function describePoint(
  { time, cost }: Pick<Point, 'time' | 'cost'>,
  answer: Units & Pick<Answer, 'objective'>,
): string {
  const duration =
    answer.timeUnit === 'seconds' ? `${Math.floor(time / 60)} min ${time % 60} s` : `duration ${time}`
  return `${answer.objective === 'fastest' ? duration : `${answer.objective === 'latest' ? 'start' : 'arrive'} ${moment(time, answer)}`}, ${describeCost(cost, answer)}`
}

export function describeCost(cost: string, { costUnit, currency }: Units): string {
  if (costUnit === 'boardings') return `${cost} ${cost === '1' ? 'boarding' : 'boardings'}`
  return costUnit === 'money' ? `${cost} ${currency}` : `cost ${cost}`
}

export function describeJourney(
  { start, arrival, estimated, revisits, legs, findings }: Journey,
  units: Units,
  label: string,
): string {
  const marks = `${estimated ? ', fare estimated' : ''}${revisits ? ', comes back to a stop' : ''}`
  const lines = legs.map((leg) => {
    const fare =
      leg.kind === 'walk'
        ? ''
        : `: ${leg.fare.amount.startsWith('-') ? '' : '+'}${leg.fare.amount}${leg.edge === undefined ? `, ${leg.fare.reason}` : ''}`
    return `      ${describeLeg(leg, units)}${fare}\n`
  })
  const notes = findings.map((finding) => `      ${finding}\n`)
  return `  ${label} ${moment(start, units)} to ${moment(arrival, units)}${marks}\n${[...lines, ...notes].join('')}`
}
