import type { Task } from '../../core/task'
import type { Report } from '../model'

/** The members of an object, without its braces. */
export const membersOf = (value: object): string => JSON.stringify(value).slice(1, -1)

/** A JSON array, written as its items are made. */
export function* arrayOf(items: Iterable<unknown>): Generator<string> {
  let separator = ''
  yield '['
  for (const item of items) {
    yield `${separator}\n${JSON.stringify(item)}`
    separator = ','
  }
  yield ']'
}

function aboutOf({ title, notes, findings, warnings, basis }: Report): string {
  return membersOf({ report: { title, notes, findings, warnings, ...basis.record, command: basis.command } })
}

export function* jsonOf(report: Report, task: Task): Generator<string> {
  yield '{'
  yield* report.json(task)
  yield `,${aboutOf(report)}}\n`
}

/** RFC 7946, which allows a member of our own. */
export function* geoJsonOf(report: Report, task: Task): Generator<string> {
  function* features(): Generator<object> {
    for (const feature of report.features(task)) yield { type: 'Feature', ...feature }
  }
  yield '{"type":"FeatureCollection","features":'
  yield* arrayOf(features())
  yield `,${aboutOf(report)}}\n`
}
