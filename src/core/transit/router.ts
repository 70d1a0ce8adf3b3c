import type { Day } from '../days'
import { BOARDINGS } from '../fares/boardings'
import type { FareModel } from '../fares/model'
import type { Frontier } from '../paths/frontier'
import { Labels, NO_LABEL } from '../paths/labels'
import { PathSet } from '../paths/path-set'
import type { StreetWalker } from '../streets/walker'
import { quietly, type Task, UNWATCHED } from '../task'
import type { Network } from './network'
import { type ChangeSettings, type Period, Periods, type Schedule } from './schedule'
import { seamsBetween } from './seams'
import { arrivalBounds, LEVELS } from './search/bounds'
import { Destination } from './search/destination'
import { EveryMinute, MINUTE, MinuteFrontiers } from './search/minutes'
import { firstHopsOf, OUT_OF_REACH, type SearchProblem, startFor, type Terms } from './search/problem'
import { Scan } from './search/scan'
import type { Timetable } from './timetable'
import { type Place, StopFinder, type Walk, walkSeconds } from './walking'

/** No search looks further from the start of its date. */
export const LAST_SECOND = 30 * 86_400

/** So many take about a second to list and link, which later queries of the same hours are spared. */
const MOST_HOPS_SCANNED = 3_000_000
/** How much longer than the shortest conceivable journey the first corridor allows for, in seconds. */
const FIRST_LEEWAY = 240

/** The step of the one journey that walks all the way. */
export const WALK_ONLY = -1

/** Times and durations are in seconds. */
export interface RoutingSettings extends ChangeSettings {
  /** For `latest`, journeys arrive by `depart + maxDuration`. `depart` is negative where that reaches into the day before. */
  objective: 'fastest' | 'earliest' | 'latest'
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
  /** Travel time for `fastest`, arrival for `earliest`, start for `latest`. */
  time: number
  fare: number
  journeys: PathSet
}

export interface TransitResult {
  /** The best time first. */
  points: TransitPoint[]
  /** What the steps of the journeys refer to. */
  timetable: Timetable
  access: Map<number, Walk>
  egress: Map<number, Walk>
}

interface Aim {
  everyMinute?: boolean
  /** The stops at which a journey's last ride can end, if not all. */
  ends?: number[]
}

/** Answers queries on one network, and keeps what the last of them prepared. */
export class Router {
  readonly finder: StopFinder
  private readonly periods: Periods

  /**
   * With no `streets`, walks are straight lines. With more than `mostHops` in its hours, a query looks only at the
   * corridor between its two places.
   */
  constructor(
    readonly network: Network,
    streets: StreetWalker | null = null,
    private readonly mostHops: number = MOST_HOPS_SCANNED,
  ) {
    this.finder = new StopFinder(network, streets)
    this.periods = new Periods(network, this.finder)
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
    const terms = this.terms(access, settings, fares, task, { ends: [...egress.keys()] })
    const lastWalks = this.secondsOf(egress, settings)
    const walk = this.directWalk(from, to, settings)
    const errand = { lastWalks, walk, hasFewStates: fares.byRoutesAlone ?? false }
    const { frontier, labels, timetable } = this.searchExactly(terms, this.period(settings), errand, task)
    const points = frontier.points.map(({ time, cost, label }) => ({
      time: pointTime(settings, time),
      fare: cost,
      journeys: new PathSet(labels, label),
    }))
    return { points, timetable, access, egress }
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
    const terms = this.terms(access, settings, fares, task, { everyMinute: true, ends: [...egress.keys()] })
    const lastWalks = this.secondsOf(egress, settings)
    const problem = this.problem(terms, this.period(settings, true), lastWalks, task)
    const minutes = new MinuteFrontiers(settings.depart, minutesIn(settings), settings.maxDuration)
    const walk = this.directWalk(from, to, settings)
    if (walk !== null) minutes.offerWalk(walk)
    const goal = new EveryMinute(problem, lastWalks, arrivalBounds(problem, lastWalks, task), minutes)
    new Scan(problem, goal, new Labels()).run('exact', task)
    return minutes
  }

  /** Whether any journey with a ride exists. Far quicker than `route`; beyond four rides it may say yes wrongly. */
  connects(from: Place, to: Place, settings: RoutingSettings, task: Task): boolean {
    const terms = this.terms(this.finder.walksFrom(from, settings.maxAccess), settings, BOARDINGS, task)
    const lastWalks = this.secondsOf(this.finder.walksFrom(to, settings.maxAccess), settings)
    const problem = this.problem(terms, this.period(settings), lastWalks, task)
    const level = Math.min(LEVELS, settings.maxRides) - 1
    const { aboard } = arrivalBounds(problem, lastWalks, task)
    return firstHopsOf(problem).some(
      (hop) => aboard[hop * LEVELS + level] - startFor(problem, hop) <= problem.maxDuration,
    )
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

  terms(
    access: Map<number, Walk>,
    settings: RoutingSettings,
    fares: FareModel,
    task: Task,
    { everyMinute = false, ends }: Aim = {},
  ): Terms {
    const { depart, maxDuration, maxRides } = settings
    const { lastCounted, latest } = reachOf(settings, everyMinute)
    const seams = seamsBetween(this.period(settings, everyMinute).hours(task), depart, latest)
    return {
      fares: fares.machine({ longest: maxDuration, earliest: depart, latest, ends, seams }),
      access: this.secondsOf(access, settings),
      depart,
      lastStart: settings.objective === 'fastest' && !everyMinute ? lastCounted : latest,
      startStep: everyMinute ? MINUTE : 1,
      lastCounted,
      endsTogether: settings.objective === 'latest' && !everyMinute,
      maxDuration: Math.min(LAST_SECOND, maxDuration),
      latest,
      maxRides,
      fewestRides: everyMinute || settings.ties === 'fewest-rides',
      keepsTies: !everyMinute,
    }
  }

  period(settings: RoutingSettings, everyMinute = false): Period {
    return this.periods.covering(
      settings.date,
      settings.depart,
      reachOf(settings, everyMinute).latest,
      settings,
    )
  }

  /** With every hop that a journey within the limits can take. */
  private problem(terms: Terms, period: Period, lastWalks: Int32Array, task: Task): SearchProblem {
    const corridor = period.hours(task).hops > this.mostHops ? period.corridor(terms, lastWalks, task) : null
    const spans = corridor?.spans(corridor.shortest.map(() => terms.maxDuration))
    return { ...terms, ...period.schedule(task, spans) }
  }

  /** A corridor is widened until the points found in it beat every journey that it leaves out. */
  private searchExactly(terms: Terms, period: Period, errand: Errand, task: Task): Found {
    if (period.hours(task).hops <= this.mostHops) return search(terms, period.schedule(task), errand, task)
    const corridor = period.corridor(terms, errand.lastWalks, task)
    const { shortest } = corridor
    let needed = shortest.map(() => terms.maxDuration)
    for (let leeway = FIRST_LEEWAY; ; leeway *= 2) {
      const longest = needed.map((time, level) => Math.min(time, shortest[level] + leeway))
      const found = search(terms, period.schedule(task, corridor.spans(longest)), errand, task)
      needed = needed.map((time, level) => {
        const floor = terms.fares.floor(terms.fares.start, level + 1)
        return found.frontier.points.find(({ cost }) => cost <= floor)?.time ?? time
      })
      if (needed.every((time, level) => time <= longest[level])) return found
    }
  }

  private secondsOf(walks: Map<number, Walk>, { walkSpeed }: RoutingSettings): Int32Array {
    const seconds = new Int32Array(this.network.stops.length).fill(OUT_OF_REACH)
    for (const [stop, walk] of walks) seconds[stop] = walkSeconds(walk, walkSpeed)
    return seconds
  }
}

interface Found {
  /** Times count from the journey's start. */
  frontier: Frontier
  labels: Labels
  timetable: Timetable
}

interface Errand {
  lastWalks: Int32Array
  /** The seconds of walking all the way, where that is a journey. */
  walk: number | null
  /** With so few fare states, a full hasty pass would cost as much as the exact one. */
  hasFewStates: boolean
}

function search(
  terms: Terms,
  schedule: Schedule,
  { lastWalks, walk, hasFewStates }: Errand,
  task: Task,
): Found {
  const problem = { ...terms, ...schedule }
  const labels = new Labels()
  const destination = new Destination(problem, lastWalks, arrivalBounds(problem, lastWalks, task), labels)
  const { frontier } = destination
  const walking = walk === null ? null : frontier.offer(walk, 0, 0)
  // Hasty passes find points that are nearly the frontier. They prune the exact pass, which finds their journeys anew.
  const scan = new Scan(problem, destination, labels)
  destination.forQuickest(() => scan.run('hasty', quietly(task)))
  if (!hasFewStates) scan.run('hasty', quietly(task))
  terms.fares.competeWith?.(frontier.points)
  labels.size = 0
  for (const point of frontier.points) point.label = NO_LABEL
  if (walking) walking.label = labels.add(NO_LABEL, NO_LABEL, WALK_ONLY)
  scan.run('exact', task)
  return { frontier, labels, timetable: schedule.timetable }
}

/** The latest start that counts as such, and the latest arrival. */
function reachOf(
  { objective, depart, window, maxDuration }: RoutingSettings,
  everyMinute: boolean,
): { lastCounted: number; latest: number } {
  if (objective === 'latest' && !everyMinute)
    return { lastCounted: depart + maxDuration, latest: depart + maxDuration }
  const span = everyMinute ? window - (window % MINUTE) : objective === 'fastest' ? window : 0
  return {
    lastCounted: Math.min(LAST_SECOND, depart + span),
    latest: Math.min(LAST_SECOND, depart + span + maxDuration),
  }
}

/** The time of a point whose journeys count as taking `duration`. */
export function pointTime({ objective, depart, maxDuration }: RoutingSettings, duration: number): number {
  if (objective === 'latest') return depart + maxDuration - duration
  return objective === 'earliest' ? depart + duration : duration
}

/** The departure minutes of the window, both ends included. */
export function minutesIn({ window }: RoutingSettings): number {
  return Math.floor(Math.min(window, LAST_SECOND) / MINUTE) + 1
}
