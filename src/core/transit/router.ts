import type { Day } from '../days'
import { BOARDINGS } from '../fares/boardings'
import type { FareModel } from '../fares/model'
import { Labels, NO_LABEL } from '../paths/labels'
import { PathSet } from '../paths/path-set'
import type { StreetWalker } from '../streets/walker'
import { quietly, type Task, UNWATCHED } from '../task'
import type { Network } from './network'
import { type ChangeSettings, type Schedule, Schedules } from './schedule'
import { seamsBetween } from './seams'
import { arrivalBounds, LEVELS } from './search/bounds'
import { Destination } from './search/destination'
import { EveryMinute, MINUTE, MinuteFrontiers } from './search/minutes'
import { NO_START, OUT_OF_REACH, type SearchProblem, startFor } from './search/problem'
import { scan } from './search/scan'
import type { Timetable } from './timetable'
import { type Place, StopFinder, type Walk, walkSeconds } from './walking'

/** No search looks further from the start of its date. */
const LAST_SECOND = 30 * 86_400

/** The step of the one journey that walks all the way. */
export const WALK_ONLY = -1

/** Times and durations are in seconds. */
export interface RoutingSettings extends ChangeSettings {
  objective: 'fastest' | 'earliest'
  date: Day
  depart: number
  window: number
  maxRides: number
  maxDuration: number
  /** Metres. */
  maxAccess: number
  ties: 'fewest-rides' | 'all'
}

export interface TransitPoint {
  /** Travel time for `fastest`, arrival for `earliest`. */
  time: number
  fare: number
  journeys: PathSet
}

export interface TransitResult {
  /** In order of time. */
  points: TransitPoint[]
  /** What the steps of the journeys refer to. */
  timetable: Timetable
  access: Map<number, Walk>
  egress: Map<number, Walk>
}

/** Answers queries on one network, and keeps what the last of them prepared. */
export class Router {
  readonly finder: StopFinder
  readonly schedules: Schedules

  /** With no `streets`, walks are straight lines. */
  constructor(
    readonly network: Network,
    streets: StreetWalker | null = null,
  ) {
    this.finder = new StopFinder(network, streets)
    this.schedules = new Schedules(network, this.finder)
  }

  route(
    from: Place,
    to: Place,
    settings: RoutingSettings,
    fares: FareModel,
    task: Task = UNWATCHED,
  ): TransitResult {
    const access = this.finder.walksFrom(from, settings.maxAccess)
    const egress = this.finder.walksFrom(to, settings.maxAccess)
    const problem = this.problem(access, settings, fares, task, { ends: [...egress.keys()] })
    const lastWalks = this.secondsOf(egress, settings)
    const labels = new Labels()
    const destination = new Destination(problem, lastWalks, arrivalBounds(problem, lastWalks, task), labels)

    const walk = this.directWalk(from, to, settings)
    const walking = walk === null ? null : destination.frontier.offer(walk, 0, 0)
    // A hasty pass finds points that are nearly the frontier. They prune the exact pass, which finds their journeys anew.
    scan({ ...problem, hasty: true }, destination, labels, quietly(task))
    labels.size = 0
    for (const point of destination.frontier.points) point.label = NO_LABEL
    if (walking) walking.label = labels.add(NO_LABEL, NO_LABEL, WALK_ONLY)
    scan(problem, destination, labels, task)

    const points = destination.frontier.points.map(({ time, cost, label }) => ({
      time: settings.objective === 'earliest' ? settings.depart + time : time,
      fare: cost,
      journeys: new PathSet(labels, label),
    }))
    return { points, timetable: problem.timetable, access, egress }
  }

  /** The answer of `earliest` for each minute of the window, both ends included, from one search and without counts. */
  everyMinute(
    from: Place,
    to: Place,
    settings: RoutingSettings,
    fares: FareModel,
    task: Task = UNWATCHED,
  ): MinuteFrontiers {
    const access = this.finder.walksFrom(from, settings.maxAccess)
    const egress = this.finder.walksFrom(to, settings.maxAccess)
    const problem = this.problem(access, settings, fares, task, {
      everyMinute: true,
      ends: [...egress.keys()],
    })
    const lastWalks = this.secondsOf(egress, settings)
    const minutes = minuteFrontiers(settings, this.directWalk(from, to, settings))
    scan(
      problem,
      new EveryMinute(problem, lastWalks, arrivalBounds(problem, lastWalks, task), minutes),
      new Labels(),
      task,
    )
    return minutes
  }

  /** Whether any journey with a ride exists. Far quicker than `route`; beyond four rides it may say yes wrongly. */
  connects(from: Place, to: Place, settings: RoutingSettings, task: Task): boolean {
    const problem = this.problem(this.finder.walksFrom(from, settings.maxAccess), settings, BOARDINGS, task)
    const lastWalks = this.secondsOf(this.finder.walksFrom(to, settings.maxAccess), settings)
    const level = Math.min(LEVELS, settings.maxRides) - 1
    const { aboard } = arrivalBounds(problem, lastWalks, task)
    return problem.timetable.run.some((_, hop) => {
      const start = startFor(problem, hop)
      return start !== NO_START && aboard[hop * LEVELS + level] - start <= problem.maxDuration
    })
  }

  /** The seconds of walking all the way, where that is a journey. */
  directWalk(from: Place, to: Place, settings: RoutingSettings): number | null {
    return this.directWalks([to], settings)(from)[0]
  }

  /** The same from any origin to each of many places, at about the cost of one. */
  directWalks(destinations: Place[], settings: RoutingSettings): (origin: Place) => (number | null)[] {
    const walksFrom = this.finder.walksTo(destinations, settings.maxAccess)
    return (origin) =>
      walksFrom(origin).map((walk) => {
        const seconds = walk ? walkSeconds(walk, settings.walkSpeed) : Infinity
        return walk && seconds <= settings.maxDuration ? seconds : null
      })
  }

  problem(
    access: Map<number, Walk>,
    settings: RoutingSettings,
    fares: FareModel,
    task: Task,
    { everyMinute = false, ends }: { everyMinute?: boolean; ends?: number[] } = {},
  ): SearchProblem {
    const { depart, maxDuration, maxRides } = settings
    const { lastCounted, latest } = reachOf(settings, everyMinute)
    const { timetable, links } = this.schedule(settings, everyMinute, task)
    return {
      timetable,
      links,
      fares: fares.machine({
        longest: maxDuration,
        latest,
        ends,
        seams: seamsBetween(timetable, depart, latest),
      }),
      access: this.secondsOf(access, settings),
      depart,
      lastStart: settings.objective === 'fastest' && !everyMinute ? lastCounted : latest,
      startStep: everyMinute ? MINUTE : 1,
      lastCounted,
      maxDuration: Math.min(LAST_SECOND, maxDuration),
      latest,
      maxRides,
      fewestRides: everyMinute || settings.ties === 'fewest-rides',
      keepsTies: !everyMinute,
      hasty: false,
    }
  }

  schedule(settings: RoutingSettings, everyMinute: boolean, task: Task): Schedule {
    return this.schedules.covering(
      settings.date,
      settings.depart,
      reachOf(settings, everyMinute).latest,
      settings,
      task,
    )
  }

  private secondsOf(walks: Map<number, Walk>, { walkSpeed }: RoutingSettings): Int32Array {
    const seconds = new Int32Array(this.network.stops.length).fill(OUT_OF_REACH)
    for (const [stop, walk] of walks) seconds[stop] = walkSeconds(walk, walkSpeed)
    return seconds
  }
}

/** The latest start that counts as such, and the latest arrival. */
function reachOf(
  { objective, depart, window, maxDuration }: RoutingSettings,
  everyMinute: boolean,
): { lastCounted: number; latest: number } {
  const span = everyMinute ? window - (window % MINUTE) : objective === 'fastest' ? window : 0
  return {
    lastCounted: Math.min(LAST_SECOND, depart + span),
    latest: Math.min(LAST_SECOND, depart + span + maxDuration),
  }
}

/** With only the direct walk in them, if there is one. */
export function minuteFrontiers(
  { depart, window, maxDuration }: RoutingSettings,
  walk: number | null,
): MinuteFrontiers {
  const minutes = new MinuteFrontiers(
    depart,
    Math.floor(Math.min(window, LAST_SECOND) / MINUTE) + 1,
    maxDuration,
  )
  if (walk !== null) minutes.offerWalk(walk)
  return minutes
}
