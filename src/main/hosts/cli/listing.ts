import { type Command, InvalidArgumentError } from 'commander'
import type { Answer, Journey } from '../../../shared/answer'
import type { Question } from '../../../shared/question'
import { clock, describeLeg } from '../../report/words'
import { print } from './output'
import type { CommandRun } from './run'

const PAGE = 1000

/** Which journeys of each point to list. */
export interface Listing {
  limit: number
  offset: string
}

function wholeNumber(text: string): string {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.')
  return text
}

export function withListing(command: Command, limit: number): Command {
  const readLimit = (text: string): number => (text === 'all' ? Infinity : Number(wholeNumber(text)))
  return command.option('--limit <n|all>', 'how many journeys to list for each point', readLimit, limit)
}

export function withOffset(command: Command): Command {
  return command.option('--offset <n>', 'how many journeys of each point to skip', wholeNumber, '0')
}

async function* pagesOf(
  run: CommandRun,
  question: Question,
  point: number,
  { limit, offset }: Listing,
): AsyncGenerator<Journey[]> {
  for (let listed = 0; listed < limit; listed += PAGE) {
    const page = {
      question,
      point,
      offset: String(BigInt(offset) + BigInt(listed)),
      limit: Math.min(PAGE, limit - listed),
    }
    const journeys = await run.call('query.journeys', page)
    if (journeys.length > 0) yield journeys
    if (journeys.length < PAGE) return
  }
}

/** One line of JSON, written as the journeys are listed. */
export async function printJson(
  run: CommandRun,
  question: Question,
  answer: Answer,
  listing: Listing,
): Promise<void> {
  const { points, warnings, ...rest } = answer
  const opened = (value: object): string => JSON.stringify(value).slice(0, -1)
  await print(`${opened(rest)},"points":[`)
  for (const [index, point] of points.entries()) {
    await print(`${index > 0 ? ',' : ''}${opened(point)},"journeys":[`)
    let separator = ''
    for await (const page of pagesOf(run, question, index, listing)) {
      await print(separator + JSON.stringify(page).slice(1, -1))
      separator = ','
    }
    await print(']}')
  }
  await print(`],"warnings":${JSON.stringify(warnings)}}\n`)
}

export async function printText(
  run: CommandRun,
  question: Question,
  answer: Answer,
  listing: Listing,
): Promise<void> {
  const { from, to, objective, settings, noResult } = answer
  await print(
    `${from.name} to ${to.name}, ${objective === 'fastest' ? 'fastest' : 'earliest arrival'}, on ${settings.date}\n`,
  )
  if (noResult) await print(`${noResult.message}\n`)
  for (const [index, { time, cost, count, options }] of answer.points.entries()) {
    const when =
      objective === 'fastest' ? `${Math.floor(time / 60)} min ${time % 60} s` : `arrive ${clock(time)}`
    const price = `${cost} ${answer.currency ?? (cost === '1' ? 'boarding' : 'boardings')}`
    await print(`\n${when}, ${price}: ${count} ${count === '1' ? 'journey' : 'journeys'}\n`)
    for (const option of options.slice(0, 10)) {
      await print(
        `  ${option.count} by ${option.routes.map((route) => route.name).join(' > ') || 'walking'}\n`,
      )
    }
    let number = BigInt(listing.offset)
    for await (const page of pagesOf(run, question, index, listing)) {
      await print(page.map((journey) => describeJourney(journey, ++number)).join(''))
    }
    const listed = number - BigInt(listing.offset)
    if (listed > 0n && listed < BigInt(count)) await print(`  Listed ${listed} of ${count}.\n`)
  }
}

function describeJourney({ start, arrival, estimated, revisits, legs }: Journey, number: bigint): string {
  const marks = `${estimated ? ', fare estimated' : ''}${revisits ? ', comes back to a stop' : ''}`
  const lines = legs.map(
    (leg) =>
      `      ${describeLeg(leg)}${leg.kind === 'walk' ? '' : `: +${leg.fare.amount}, ${leg.fare.reason}`}\n`,
  )
  return `  #${number} ${clock(start)} to ${clock(arrival)}${marks}\n${lines.join('')}`
}
