import type { Answer, Point } from '../../shared/answer'
import { formatCount, formatShortJourneyCount, totalOf } from '../../shared/format'
import { unitFormat } from '../../shared/formatUnits'
import { OBJECTIVE_WORDS } from '../../shared/objectives'
import { fareCaveat } from '../phrases'

type Terms = Pick<Answer, 'objective' | 'timeUnit' | 'costUnit' | 'currency'>

/** "takes 21 min", "arrives at 08:21" */
export function timeClause(time: number, terms: Terms, locale?: string): string {
  const text = unitFormat(terms, locale).pointTime(time)
  if (terms.timeUnit === 'plain')
    return terms.objective === 'earliest' ? `arrives at time ${text}` : `has a duration of ${text}`
  return `${OBJECTIVE_WORDS[terms.objective].verb} ${text}`
}

/** "costs $2.00", "needs 2 boardings" */
export function costClause(cost: string, terms: Terms, locale?: string): string {
  return `${terms.costUnit === 'boardings' ? 'needs' : 'costs'} ${unitFormat(terms, locale).cost(cost)}`
}

export const pointClause = (
  { time, cost }: Pick<Point, 'time' | 'cost'>,
  terms: Terms,
  locale?: string,
): string => `${timeClause(time, terms, locale)} and ${costClause(cost, terms, locale)}`

/** What the two ends of a frontier are called. */
export function extremesOf({ objective, costUnit }: Terms): {
  first: string
  last: string
  lastJourney: string
} {
  const first = objective
  return costUnit === 'boardings'
    ? { first, last: 'fewest boardings', lastJourney: 'the journey with the fewest boardings' }
    : { first, last: 'cheapest', lastJourney: 'the cheapest journey' }
}

/** `between` is "from A to B". */
export function queryFindings(answer: Answer, between: string, locale?: string): string[] {
  const { points, noResult, timeUnit, costUnit, objective } = answer
  if (points.length === 0)
    return [
      `No journey was found ${between} within the limits of this search.`,
      noResult?.message ?? 'Wider limits may find one.',
    ]

  const { first, lastJourney } = extremesOf(answer)
  const [fastest, cheapest] = [points[0], points[points.length - 1]]
  const opening = `The ${first} journey ${between} ${pointClause(fastest, answer, locale)}`
  const total = totalOf(points)
  const journeys = formatShortJourneyCount(total, locale)
  const caveat = fareCaveat([answer])
  if (points.length === 1) {
    const saving = costUnit === 'boardings' ? 'needs fewer boardings' : 'costs less'
    const ways =
      total.count === '1' && total.exact
        ? 'Only 1 journey does'
        : `In all, ${journeys} ${total.count === '1' ? 'does' : 'do'}`
    return [
      `${opening}.`,
      `No journey within the limits of this search ${saving}, so there is no trade-off to make.`,
      `${ways} this well${caveat}.`,
    ]
  }

  const format = unitFormat(answer, locale)
  const { trade, rate } = format.priceOfSpeed(fastest, cheapest)
  return [
    `${opening}, while ${lastJourney} ${pointClause(cheapest, answer, locale)}.`,
    timeUnit === 'plain' || costUnit === 'plain'
      ? `Taking the ${first} saves ${format.duration(cheapest.time - fastest.time)} in time, and adds ${format.cost(Number(fastest.cost) - Number(cheapest.cost))} to the cost.`
      : `A rider who takes the ${first} ${{ fastest: 'gets there', earliest: 'arrives', latest: 'starts' }[objective]} ${trade}${rate ? `, which prices the time saved at ${rate}` : ''}.`,
    `In all there are ${formatCount(points.length, locale)} trade-offs worth making, and ${journeys} achieve them${caveat}.`,
  ]
}

/** Of the cheapest point that has a feeder. */
export function feederFindings(answer: Answer, locale?: string): string[] {
  const point = answer.points.findLast(({ feeder }) => feeder)
  if (!point) return []
  return [
    `The journey that ${costClause(point.cost, answer, locale)} uses a loophole in the fares: a feeder ride, which only serves to start a ticket.`,
  ]
}
