import type { Amount } from '../decimal'
import { NO_LABEL } from './labels'

export interface FrontierPoint<Cost extends Amount = number> {
  time: number
  cost: Cost
  /** Of two paths with the same time and cost, only the one of lower rank counts. */
  rank: number
  /** Stands for all the paths that count at this point. */
  label: number
}

/** The (time, cost) points that nothing offered so far beats, in order of time. */
export class Frontier<Cost extends Amount = number> {
  readonly points: FrontierPoint<Cost>[] = []

  /** Strict: a path that would tie with a point is not beaten. */
  beats(time: number, cost: Cost, rank: number): boolean {
    const index = this.countUpTo(time) - 1
    if (index < 0) return false
    const point = this.points[index]
    return point.cost < cost || (point.cost === cost && (point.time < time || point.rank < rank))
  }

  /** The point to whose `label` such a path is to be added, or null if it is beaten. */
  offer(time: number, cost: Cost, rank: number): FrontierPoint<Cost> | null {
    if (this.beats(time, cost, rank)) return null
    const { points } = this
    let first = this.countUpTo(time)
    if (first > 0 && points[first - 1].time === time) {
      const point = points[--first]
      if (point.cost === cost && point.rank === rank) return point
    }
    let end = first
    while (end < points.length && points[end].cost >= cost) end++
    const point = { time, cost, rank, label: NO_LABEL }
    points.splice(first, end - first, point)
    return point
  }

  /** How many points take at most `time`. */
  private countUpTo(time: number): number {
    let low = 0
    let high = this.points.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.points[middle].time <= time) low = middle + 1
      else high = middle
    }
    return low
  }
}
