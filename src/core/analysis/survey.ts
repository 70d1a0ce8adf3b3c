import type { FareModel } from '../fares/model'
import { Frontier, type FrontierPoint } from '../paths/frontier'
import { Labels, NO_LABEL } from '../paths/labels'
import { PathSet } from '../paths/path-set'
import { quietly, type Task, UNWATCHED } from '../task'
import { minuteFrontiers, type Router, type RoutingSettings } from '../transit/router'
import { StopArrivals, StopFrontiers } from '../transit/search/everywhere'
import type { SearchProblem } from '../transit/search/problem'
import { type LastWalks, Prospects } from '../transit/search/prospects'
import { scan } from '../transit/search/scan'
import { type Place, walkSeconds } from '../transit/walking'
import { type TimeAndFare, typicalFrontier } from './typical'

export interface CountedPoint extends TimeAndFare {
  count: bigint
}

/** Answers for many destinations from one search for each origin, with exactly the points that single queries give. */
export class Survey {
  private readonly lastWalks: LastWalks[]
  private readonly directWalks: (origin: Place) => (number | null)[]
  private readonly labels = new Labels()
  private readonly prospects = new Prospects()

  constructor(
    private readonly router: Router,
    private readonly fares: FareModel,
    private readonly settings: RoutingSettings,
    destinations: Place[],
  ) {
    this.directWalks = router.directWalks(destinations, settings)
    this.lastWalks = destinations.map((place) => {
      const walks = router.finder.walksFrom(place, settings.maxAccess)
      return {
        stops: Int32Array.from(walks.keys()),
        seconds: Int32Array.from(walks.values(), (walk) => walkSeconds(walk, settings.walkSpeed)),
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
    const walks = this.directWalks(origin)

    // A hasty search with a ride less is quick, and its journeys are what the exact one has to match.
    const hasty = this.search(
      { ...problem, hasty: true, maxRides: Math.max(1, problem.maxRides - 1) },
      null,
      quietly(task),
    )
    this.prospects.prepare(
      problem,
      this.lastWalks,
      walks.map((walk, destination) => this.frontierAt(destination, hasty, walk)),
    )
    const exact = this.search(problem, this.prospects, task)

    const countOf = counter(labels)
    const timeZero = settings.objective === 'earliest' ? settings.depart : 0
    return walks.map((walk, destination) => {
      // A point's label is an index into `counts` here.
      const counts: bigint[] = []
      const { points } = this.frontierAt(destination, exact, walk, (point, label) => {
        if (point.label === NO_LABEL) point.label = counts.push(0n) - 1
        counts[point.label] += label === NO_LABEL ? 1n : countOf(label)
      })
      return points.map(({ time, cost, label }) => ({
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
      { everyMinute: true },
    )
    labels.size = 0
    const goal = new StopArrivals(problem)
    scan(problem, goal, labels, task)

    const walks = this.directWalks(origin)
    return this.lastWalks.map(({ stops, seconds }, destination) => {
      const minutes = minuteFrontiers(settings, walks[destination])
      for (let at = 0; at < stops.length; at++) {
        for (const { start, arrival, fare } of goal.arrivals[stops[at]] ?? [])
          minutes.offer(start, arrival + seconds[at], fare)
      }
      return typicalFrontier(minutes.travelTimes(), percent)
    })
  }

  private search(problem: SearchProblem, prospects: Prospects | null, task: Task): StopFrontiers {
    this.labels.size = 0
    const goal = new StopFrontiers(problem, this.labels, prospects)
    scan(problem, goal, this.labels, task)
    return goal
  }

  /** `join` hears of each label whose journeys belong to a point for the time being. The direct walk has none. */
  private frontierAt(
    destination: number,
    { frontiers }: StopFrontiers,
    walk: number | null,
    join?: (point: FrontierPoint, label: number) => void,
  ): Frontier {
    const { stops, seconds } = this.lastWalks[destination]
    const frontier = new Frontier()
    const add = (time: number, fare: number, rank: number, label: number): void => {
      const point = time <= this.settings.maxDuration && frontier.offer(time, fare, rank)
      if (point) join?.(point, label)
    }
    if (walk !== null) add(walk, 0, 0, NO_LABEL)
    for (let at = 0; at < stops.length; at++) {
      for (const { time, cost, rank, label } of frontiers[stops[at]]?.points ?? [])
        add(time + seconds[at], cost, rank, label)
    }
    return frontier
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
