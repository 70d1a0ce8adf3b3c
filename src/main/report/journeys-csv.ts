import { stringify } from 'csv-stringify/sync'
import type { Task } from '../../core/task'
import type { Solution } from '../engine/engine'
import { clock, describeLeg } from './words'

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

/** A byte-order mark and CRLF make Excel read the file as UTF-8; text that a sheet would run as a formula is escaped. */
const line = (cells: (string | number)[]): string =>
  stringify([cells], { record_delimiter: 'windows', escape_formulas: true })

/** A row for each of the first `limit` journeys of each point. */
export function* journeysCsv({ answer, list }: Solution, limit: number, task: Task): Generator<string> {
  yield `\ufeff${line(HEADER)}`
  const shown = answer.points.map(({ count }) => Math.min(limit, Number(count)))
  const total = shown.reduce((sum, count) => sum + count, 0)
  let written = 0
  for (const [point, { time, cost, count }] of answer.points.entries()) {
    const listed = shown[point] < Number(count) ? `first ${shown[point]} of ${count}` : 'all'
    let number = 0
    for (const { start, arrival, rides, estimated, revisits, legs } of list(point).journeys(0n)) {
      if (++number > limit) break
      task.progress('Writing journeys', written++ / total)
      const routes = legs.flatMap((leg) => (leg.kind === 'ride' ? [leg.route.name] : []))
      yield line([
        point + 1,
        time,
        cost,
        answer.currency ?? answer.costUnit,
        count,
        listed,
        number,
        clock(start),
        clock(arrival),
        Math.round((arrival - start) / 0.6) / 100,
        rides,
        routes.join(' > '),
        estimated ? 'yes' : 'no',
        revisits ? 'yes' : 'no',
        legs.map(describeLeg).join('; '),
      ])
    }
  }
}
