import type { Task } from '../../core/task'
import { journeysIn, pathsOf, type Solution } from '../engine/engine'
import { csvLines } from './csv'
import { countOf, describeLeg, moment } from './words'

const HEADER = [
  'point',
  'time_seconds',
  'fare',
  'currency',
  'count',
  'listed',
  'journey',
  'start',
  'arrival',
  'minutes',
  'rides',
  'routes',
  'estimated',
  'revisits',
  'legs',
]

/** A row for each of the first `limit` journeys of each point. */
export function journeysCsv(solution: Solution, limit: number, task: Task): Iterable<string> {
  return csvLines(rowsOf(solution, limit, task))
}

function* rowsOf(solution: Solution, limit: number, task: Task): Generator<(string | number)[]> {
  const { answer } = solution
  const isClock = answer.timeUnit === 'seconds'
  yield isClock ? HEADER : HEADER.map((name) => ({ time_seconds: 'time', minutes: 'duration' })[name] ?? name)
  const shown = answer.points.map(({ count }) => Math.min(limit, Number(count)))
  const total = shown.reduce((sum, count) => sum + count, 0)
  let written = 0
  for (const [index, point] of answer.points.entries()) {
    const listed =
      shown[index] < Number(point.count) || !point.exact
        ? `first ${shown[index]} of ${countOf(point)}`
        : 'all'
    let number = 0
    for (const { start, arrival, rides, estimated, revisits, legs } of journeysIn(
      solution,
      pathsOf(solution, index),
      0n,
      limit,
    )) {
      task.progress('Writing journeys', written++ / total)
      const routes = legs.flatMap((leg) => (leg.kind === 'ride' ? [leg.route.name] : []))
      yield [
        index + 1,
        point.time,
        point.cost,
        answer.currency ?? (answer.costUnit === 'boardings' ? 'boardings' : ''),
        countOf(point),
        listed,
        ++number,
        moment(start, answer),
        moment(arrival, answer),
        isClock ? Math.round((arrival - start) / 0.6) / 100 : Number((arrival - start).toPrecision(15)),
        rides,
        routes.filter(Boolean).join(' > '),
        estimated ? 'yes' : 'no',
        revisits ? 'yes' : 'no',
        legs.map((leg) => describeLeg(leg, answer)).join('; '),
      ]
    }
  }
}
