import type { FareModel } from '../fares/model'
import { quietly, type Task, UNWATCHED } from '../task'
import { minutesIn, pointTime, type Router, type RoutingSettings } from '../transit/router'
import { NEVER } from '../transit/search/bounds'
import type { Terms } from '../transit/search/problem'
import type { Board } from '../transit/sweep/board'
import { type Adder, type Count, Counts } from '../transit/sweep/counts'
import { Outlook } from '../transit/sweep/outlook'
import { Sweep } from '../transit/sweep/sweep'
import { type SweptGraph, Trail } from '../transit/sweep/trail'
import { type Place, walkSeconds } from '../transit/walking'
import { BestDeparture } from './best-departure'
import { EachMinute } from './each-minute'
import { type WalkTable, walkTableOf } from './last-walks'
import { LatestStart } from './latest-start'
import { rankedBelow, rankOf, type TimeAndFare } from './typical'

export interface CountedPoint extends TimeAndFare {
  count: bigint
}

/** The efficient journeys from one origin. */
export interface SweptJourneys {
  graph: SweptGraph
  /** For each destination, its frontier. A point's label stands for its journeys. */
  frontiers: (TimeAndFare & { label: number })[][]
}

/** For one destination, cheapest first, each fare that buys time, with the least travel time at each minute for at most that fare. */
export type ForFares = (destination: number, visit: (fare: number, times: Int32Array) => void) => void

interface Tools {
  board: Board
  sweep: Sweep
  outlook: Outlook
}

/** Answers for many destinations from one sweep for each origin, with exactly the points that single queries give. */
export class Survey {
  private readonly lastWalks: WalkTable
  private readonly directWalks: (origin: Place) => (number | null)[]
  private tools?: Tools
  private best?: BestDeparture
  private latest?: LatestStart
  private minutes?: EachMinute
  private trail?: Trail

  constructor(
    private readonly router: Router,
    private readonly fares: FareModel,
    private readonly settings: RoutingSettings,
    private readonly destinations: Place[],
    /** With `rides-only`, walking all the way is no journey. */
    journeys: 'any' | 'rides-only' = 'any',
  ) {
    const noWalks = destinations.map(() => null)
    this.directWalks = journeys === 'any' ? router.directWalks(destinations, settings) : () => noWalks
    this.lastWalks = walkTableOf(
      destinations.map((place) => {
        const walks = router.finder.walksFrom(place, settings.maxAccess)
        return new Map([...walks].map(([stop, walk]) => [stop, walkSeconds(walk, settings.walkSpeed)]))
      }),
    )
  }

  /** For each destination, its frontier with counts. */
  frontiers(origin: Place, task: Task = UNWATCHED): CountedPoint[][] {
    const counts = new Counts()
    return this.bestPoints(origin, counts, task, (time, fare, count) => ({
      time,
      fare,
      count: counts.valueOf(count),
    }))
  }

  /** The same points over one label graph, which holds their journeys and no others. */
  journeys(origin: Place, task: Task = UNWATCHED): SweptJourneys {
    const trail = (this.trail ??= new Trail())
    trail.reset()
    const frontiers = this.bestPoints(origin, trail, task, (time, fare, label) => ({ time, fare, label }))
    return { graph: trail.keep(frontiers, this.router.period(this.settings).board(task)), frontiers }
  }

  /** The same points without counts, which is quicker. */
  points(origin: Place, task: Task = UNWATCHED): TimeAndFare[][] {
    return this.bestPoints(origin, null, task, (time, fare) => ({ time, fare }))
  }

  /** For each destination, a percentile of the travel time over the minutes of the window, against fare. */
  typical(origin: Place, percent: number, task: Task = UNWATCHED): TimeAndFare[][] {
    return this.percentiles(origin, [percent], task)[0]
  }

  /** What `typical` gives for each of several percentiles, from one sweep. A fare is listed only where it buys time. */
  percentiles(origin: Place, percents: number[], task: Task = UNWATCHED): TimeAndFare[][][] {
    const forFares = this.everyMinute(origin, task)
    const ranks = percents.map((percent) => rankOf(percent, minutesIn(this.settings)))
    const results = percents.map(() => this.destinations.map((): TimeAndFare[] => []))
    this.destinations.forEach((_, destination) =>
      forFares(destination, (fare, times) => {
        for (let index = 0; index < ranks.length; index++) {
          const points = results[index][destination]
          const time = rankedBelow(times, ranks[index], points.length > 0 ? points[0].time : NEVER)
          if (time !== null) points.unshift({ time, fare })
        }
      }),
    )
    return results
  }

  /** The travel times of a rider who is ready at each minute, first wait included. They hold until the next origin. */
  everyMinute(origin: Place, task: Task = UNWATCHED): ForFares {
    const { depart, maxDuration } = this.settings
    const minutes = (this.minutes ??= new EachMinute(this.router.network.stops.length, this.lastWalks, {
      depart,
      count: minutesIn(this.settings),
      maxDuration,
    }))
    minutes.reset()
    const { sweep, terms } = this.prepare(origin, true, task)
    sweep.run({ ...terms, counts: new Counts(), outlook: null }, minutes, task)
    const walks = this.directWalks(origin)
    return (destination, visit) => minutes.forFares(destination, walks[destination], visit)
  }

  /** With no `adder`, journeys are not counted. */
  private bestPoints<Point>(
    origin: Place,
    adder: Adder | null,
    task: Task,
    pointOf: (time: number, fare: number, count: Count) => Point,
  ): Point[][] {
    if (this.settings.objective === 'latest') return this.latestPoints(origin, adder, task, pointOf)
    const { maxDuration, ties } = this.settings
    const stops = this.router.network.stops.length
    const best = (this.best ??= new BestDeparture(
      stops,
      this.lastWalks,
      maxDuration,
      ties === 'fewest-rides',
    ))
    const { sweep, outlook, terms } = this.prepare(origin, false, task)
    const walks = this.directWalks(origin)
    // A hasty sweep with a ride less is quick, and its journeys are what the full one has to match.
    const unread = new Counts()
    best.reset(unread)
    const maxRides = Math.max(1, terms.maxRides - 1)
    sweep.run(
      { ...terms, maxRides, keepsTies: false, counts: unread, outlook: null, hasty: true },
      best,
      quietly(task),
    )
    outlook.reset(terms, best.targets(walks, outlook.mostFares))
    const counts = adder ?? unread
    best.reset(counts)
    sweep.run({ ...terms, keepsTies: adder !== null, counts, outlook }, best, task)
    const timeZero = pointTime(this.settings, 0)
    return walks.map((walk, destination) =>
      best.pointsAt(destination, walk).map(({ time, cost, label }) => pointOf(timeZero + time, cost, label)),
    )
  }

  private latestPoints<Point>(
    origin: Place,
    adder: Adder | null,
    task: Task,
    pointOf: (time: number, fare: number, count: Count) => Point,
  ): Point[][] {
    const { sweep, terms } = this.prepare(origin, false, task)
    const stops = this.router.network.stops.length
    const latest = (this.latest ??= new LatestStart(stops, this.lastWalks, terms.latest, terms.fewestRides))
    const counts = adder ?? new Counts()
    latest.reset(counts)
    sweep.run({ ...terms, keepsTies: adder !== null, counts, outlook: null }, latest, task)
    return this.directWalks(origin).map((walk, destination) =>
      latest
        .pointsAt(destination, walk)
        .map(({ time, cost, label }) => pointOf(terms.latest - time, cost, label)),
    )
  }

  private prepare(origin: Place, everyMinute: boolean, task: Task): Tools & { terms: Terms } {
    const { router, settings } = this
    const board = router.period(settings, everyMinute).board(task)
    if (this.tools?.board !== board)
      this.tools = { board, sweep: new Sweep(board), outlook: new Outlook(board) }
    const access = router.finder.walksFrom(origin, settings.maxAccess)
    return { ...this.tools, terms: router.terms(access, settings, this.fares, task, { everyMinute }) }
  }
}
