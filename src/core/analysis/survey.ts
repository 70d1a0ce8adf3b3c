import type { FareModel } from '../fares/model'
import { Frontier } from '../paths/frontier'
import { Labels, NO_LABEL } from '../paths/labels'
import { PathSet } from '../paths/path-set'
import { type Task, UNWATCHED } from '../task'
import { minuteFrontiers, type Router, type RoutingSettings } from '../transit/router'
import { StopArrivals, StopFrontiers } from '../transit/search/everywhere'
import { scan } from '../transit/search/scan'
import { type Place, walkSeconds } from '../transit/walking'
import { type TimeAndFare, typicalFrontier } from './typical'

export interface CountedPoint extends TimeAndFare {
  count: bigint
}

/** Answers for many destinations from one search for each origin, with exactly the points that single queries give. */
export class Survey {
  /** For each destination, the stops from which it can be walked to, and the seconds that takes. */
  private readonly lastWalks: { stops: Int32Array; seconds: Int32Array }[]
  private readonly labels = new Labels()

  constructor(
    private readonly router: Router,
    private readonly fares: FareModel,
    private readonly settings: RoutingSettings,
    private readonly destinations: Place[],
  ) {
    this.lastWalks = destinations.map((place) => {
      const walks = router.finder.walksFrom(place, settings.maxAccess)
      return {
        stops: Int32Array.from(walks.keys()),
        seconds: Int32Array.from(walks.values(), ({ metres }) => walkSeconds(metres, settings.walkSpeed)),
      }
    })
  }

  /** For each destination, its frontier with counts. */
  frontiers(origin: Place, task: Task = UNWATCHED): CountedPoint[][] {
    const { router, settings, labels } = this
    const problem = router.problem(
      router.finder.walksFrom(origin, settings.maxAccess),
      settings,
      this.fares,
      task,
    )
    labels.size = 0
    const goal = new StopFrontiers(problem, labels)
    scan(problem, goal, labels, task)
    const countOf = counter(labels)
    const timeZero = settings.objective === 'earliest' ? settings.depart : 0

    return this.lastWalks.map(({ stops, seconds }, destination) => {
      // A point's label is an index into `counts` here.
      const frontier = new Frontier()
      const counts: bigint[] = []
      const add = (time: number, fare: number, rank: number, label: number): void => {
        const point = time <= settings.maxDuration && frontier.offer(time, fare, rank)
        if (!point) return
        if (point.label === NO_LABEL) point.label = counts.push(0n) - 1
        counts[point.label] += label === NO_LABEL ? 1n : countOf(label)
      }
      add(router.directWalk(origin, this.destinations[destination], settings) ?? Infinity, 0, 0, NO_LABEL)
      for (let at = 0; at < stops.length; at++) {
        for (const { time, cost, rank, label } of goal.frontiers[stops[at]]?.points ?? [])
          add(time + seconds[at], cost, rank, label)
      }
      return frontier.points.map(({ time, cost, label }) => ({
        time: timeZero + time,
        fare: cost,
        count: counts[label],
      }))
    })
  }

  /** For each destination, a percentile of the travel time over the minutes of the window, against fare. */
  typical(origin: Place, percent: number, task: Task = UNWATCHED): TimeAndFare[][] {
    const { router, settings, labels } = this
    const problem = router.problem(
      router.finder.walksFrom(origin, settings.maxAccess),
      settings,
      this.fares,
      task,
      true,
    )
    labels.size = 0
    const goal = new StopArrivals(problem)
    scan(problem, goal, labels, task)

    return this.lastWalks.map(({ stops, seconds }, destination) => {
      const minutes = minuteFrontiers(
        settings,
        router.directWalk(origin, this.destinations[destination], settings),
      )
      for (let at = 0; at < stops.length; at++) {
        for (const { start, arrival, fare } of goal.arrivals[stops[at]] ?? [])
          minutes.offer(start, arrival + seconds[at], fare)
      }
      return typicalFrontier(minutes.travelTimes(), percent)
    })
  }
}

/** Counts for all labels at once, in doubles. They are exact up to 2^53; a larger count is worked out again with BigInt. */
function counter(labels: Labels): (label: number) => bigint {
  const { size, predecessor, sibling } = labels
  const counts = new Float64Array(size)
  for (let label = 0; label < size; label++) {
    counts[label] =
      (predecessor[label] === NO_LABEL ? 1 : counts[predecessor[label]]) +
      (sibling[label] === NO_LABEL ? 0 : counts[sibling[label]])
  }
  return (label) =>
    counts[label] <= Number.MAX_SAFE_INTEGER ? BigInt(counts[label]) : new PathSet(labels, label).count
}
