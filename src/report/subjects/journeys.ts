import { InputError } from '../../core/errors'
import { subtask, type Task } from '../../core/task'
import type { Answer, Journey, Place, RouteBadge } from '../../shared/answer'
import { stopNamer } from '../../shared/places'
import type { ChosenJourney } from '../../shared/report'
import { type Engine, pathsOf, type Solution } from '../../engine/engine'
import type { TracedJourney } from '../figures/journey-map'
import { arrayOf, membersOf } from '../formats/json'
import { leading, placeInWords } from '../phrases'

export interface Listed {
  point: number
  /** From 1, among the journeys of its point. */
  number: number
  path: number[]
  journey: Journey
  chosen: boolean
}

/** The routes that a journey boards, in order. */
export function routesOf({ legs }: Journey): RouteBadge[] {
  return legs.flatMap((leg) => (leg.kind === 'ride' && !leg.staysSeated ? [leg.route] : []))
}

/** The journeys of one answer that a report holds: the first `limit` of each point, and the one that the user chose. */
export class Journeys {
  readonly answer: Answer
  /** The origin and the destination, with coordinates named after a stop nearby. */
  readonly ends: Place[]
  readonly chosen: { point: number; path: number[] } | null = null

  constructor(
    readonly solution: Solution,
    readonly engine: Engine,
    readonly limit: number,
    chosen?: ChosenJourney,
  ) {
    this.answer = solution.answer
    const ends = [this.answer.from, this.answer.to].map((place) => ({
      ...place,
      name: placeInWords(place, engine),
    }))
    const nameOf = stopNamer(ends)
    this.ends = ends.map((place) => ({ ...place, name: nameOf(place) }))
    if (!chosen) return
    const { point, option, position } = chosen
    const paths = pathsOf(solution, point, option)
    if (BigInt(position) >= paths.count) throw new InputError('The answer has no such journey.')
    this.chosen = { point, path: paths.at(BigInt(position)) }
  }

  /** "Orchard Gate to University" */
  get title(): string {
    return leading(this.ends.map(({ name }) => name).join(' to '))
  }

  get mappedEnds(): Place[] {
    return this.ends.map((place) => (place.id === null ? { ...place, name: leading(place.name) } : place))
  }

  listedOf(point: number): number {
    return Math.min(this.limit, Number(this.answer.points[point].count))
  }

  /** Of the given points, else of all. */
  *list(task: Task, points = [...this.answer.points.keys()]): Generator<Listed> {
    const total = points.reduce((sum, point) => sum + this.listedOf(point), 0)
    const chosenPath = this.chosen?.path.join()
    let done = 0
    for (const point of points) {
      let number = 0
      for (const path of pathsOf(this.solution, point).list()) {
        if (++number > this.limit) break
        task.progress('Writing journeys', done++ / total)
        const chosen = point === this.chosen?.point && path.join() === chosenPath
        yield { point, number, path, journey: this.solution.journey(path), chosen }
      }
    }
  }

  /** The journey that stands for a point: the chosen one, else the first of its largest option. */
  typical(point: number): Omit<TracedJourney, 'label'> {
    const option = this.answer.points[point].options.length > 0 ? 0 : undefined
    const path =
      point === this.chosen?.point ? this.chosen.path : pathsOf(this.solution, point, option).at(0n)
    return { journey: this.solution.journey(path), trace: this.solution.trace(path) }
  }

  /** At most `most` points in order: the chosen one, the fastest, the cheapest, and then others at even steps. */
  featured(most: number): number[] {
    const last = this.answer.points.length - 1
    if (last < 0) return []
    const spread = Array.from({ length: most }, (_, step) => Math.round((step * last) / (most - 1)))
    return [...new Set([this.chosen?.point ?? 0, 0, last, ...spread])].slice(0, most).sort((a, b) => a - b)
  }

  /** The members of the object that `farefront query --json` prints. */
  *json(task: Task): Generator<string> {
    const { points, warnings, ...rest } = this.answer
    yield `${membersOf(rest)},"points":[`
    for (const [index, point] of points.entries()) {
      yield `${index > 0 ? ',' : ''}{${membersOf(point)},"journeys":`
      yield* arrayOf(
        this.journeysOf(index, subtask(task, index / points.length, (index + 1) / points.length)),
      )
      yield '}'
    }
    yield `],${membersOf({ warnings })}`
  }

  private *journeysOf(point: number, task: Task): Generator<Journey> {
    for (const { journey } of this.list(task, [point])) yield journey
  }
}
