import type { Day } from '../days'
import { BOARDINGS } from '../fares/boardings'
import type { FareModel } from '../fares/model'
import { Labels, NO_LABEL } from '../paths/labels'
import { PathSet } from '../paths/path-set'
import { type Task, UNWATCHED } from '../task'
import { type ChangeLimits, type Changes, changesOf } from './changes'
import { type GatePlan, gatePlanOf } from './gates'
import type { Network } from './network'
import { arrivalBounds } from './search/bounds'
import { Destination } from './search/destination'
import { NO_START, OUT_OF_REACH, type SearchProblem, startFor } from './search/problem'
import { scan } from './search/scan'
import { type Timetable, timetableOf } from './timetable'
import { type Place, StopFinder, type Walk, walkSeconds } from './walking'

/** No run that a query sees departs later: the day after, plus the longest trip. */
const LAST_SECOND = 30 * 86_400
const HOUR = 3600
const KEPT_TIMETABLES = 4

/** The step of the one journey that walks all the way. */
export const WALK_ONLY = -1

/** Times and durations are in seconds. */
export interface RoutingSettings extends ChangeLimits {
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
  private readonly gates: GatePlan
  private changes?: { key: string; value: Changes }
  /** The most recently used last. */
  private timetables: Timetable[] = []

  constructor(readonly network: Network) {
    this.finder = new StopFinder(network)
    this.gates = gatePlanOf(network)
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
    const problem = this.problem(access, settings, fares, task)
    const lastWalks = this.secondsOf(egress, settings)
    const labels = new Labels()
    const destination = new Destination(problem, lastWalks, arrivalBounds(problem, lastWalks, task), labels)

    const walk = this.directWalk(from, to, settings)
    const walking = walk === null ? null : destination.frontier.offer(walk, 0, 0)
    if (walking) walking.label = labels.add(NO_LABEL, NO_LABEL, WALK_ONLY)
    scan(problem, destination, labels, task)

    const points = destination.frontier.points.map(({ time, cost, label }) => ({
      time: problem.startsAtDepart ? settings.depart + time : time,
      fare: cost,
      journeys: new PathSet(labels, label),
    }))
    return { points, timetable: problem.timetable, access, egress }
  }

  /** Whether any journey with a ride exists. Far quicker than `route`; beyond six rides it may say yes wrongly. */
  connects(from: Place, to: Place, settings: RoutingSettings, task: Task): boolean {
    const problem = this.problem(this.finder.walksFrom(from, settings.maxAccess), settings, BOARDINGS, task)
    const lastWalks = this.secondsOf(this.finder.walksFrom(to, settings.maxAccess), settings)
    const { levels, aboard } = arrivalBounds(problem, lastWalks, task)
    return problem.timetable.run.some((_, hop) => {
      const start = startFor(problem, hop)
      return start !== NO_START && aboard[(hop + 1) * levels - 1] - start <= problem.maxDuration
    })
  }

  /** The seconds of walking all the way, where that is a journey. */
  directWalk(from: Place, to: Place, { maxAccess, walkSpeed, maxDuration }: RoutingSettings): number | null {
    const metres = this.finder.metresBetweenPlaces(from, to)
    const seconds = walkSeconds(metres, walkSpeed)
    return metres <= maxAccess && seconds <= maxDuration ? seconds : null
  }

  problem(access: Map<number, Walk>, settings: RoutingSettings, fares: FareModel, task: Task): SearchProblem {
    const { depart, maxDuration, maxRides } = settings
    const startsAtDepart = settings.objective === 'earliest'
    const lastStart = depart + (startsAtDepart ? maxDuration : settings.window)
    const latest = Math.min(LAST_SECOND, (startsAtDepart ? depart : lastStart) + maxDuration)
    return {
      timetable: this.timetableFor(settings.date, Math.min(depart, latest), latest, task),
      changes: this.changesFor(settings, task),
      fares: fares.machine({ longest: maxDuration, latest }),
      access: this.secondsOf(access, settings),
      depart,
      lastStart,
      startsAtDepart,
      maxDuration: Math.min(LAST_SECOND, maxDuration),
      latest,
      maxRides,
      fewestRides: settings.ties === 'fewest-rides',
    }
  }

  private secondsOf(walks: Map<number, Walk>, { walkSpeed }: RoutingSettings): Int32Array {
    const seconds = new Int32Array(this.network.stops.length).fill(OUT_OF_REACH)
    for (const [stop, { metres }] of walks) seconds[stop] = walkSeconds(metres, walkSpeed)
    return seconds
  }

  /** Whole hours, so that a small change of time needs no new timetable. */
  private timetableFor(date: Day, from: number, until: number, task: Task): Timetable {
    const [firstHour, lastHour] = [Math.floor(from / HOUR) * HOUR, Math.ceil(until / HOUR) * HOUR]
    const timetable =
      this.timetables.find(
        (kept) => kept.date === date && kept.from === firstHour && kept.until === lastHour,
      ) ?? timetableOf(this.network, this.gates, date, firstHour, lastHour, task)
    this.timetables = [...this.timetables.filter((kept) => kept !== timetable), timetable].slice(
      -KEPT_TIMETABLES,
    )
    return timetable
  }

  private changesFor(limits: ChangeLimits, task: Task): Changes {
    const key = `${limits.maxTransferWalk} ${limits.minChange} ${limits.walkSpeed}`
    if (this.changes?.key !== key) {
      this.changes = { key, value: changesOf(this.network, this.finder, this.gates, limits, task) }
    }
    return this.changes.value
  }
}
