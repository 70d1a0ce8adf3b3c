import { addTo, cached } from '../../arrays'
import { findingsOf } from '../../fares/findings'
import { type FareModel, type FareRide, stopsOf, totalOf } from '../../fares/model'
import type { Tickets } from '../../fares/v1'
import type { Task } from '../../task'
import { NONE } from '../../transit/feed'
import type { Router, RoutingSettings } from '../../transit/router'
import type { Board } from '../../transit/sweep/board'
import type { CallIndex } from '../../transit/sweep/indexes'
import { type Place, walkSeconds } from '../../transit/walking'
import { Survey } from '../survey'
import type { TimeAndFare } from '../typical'
import { type Departure, Departures } from './departures'
import { type IsAtHand, withNoBreak, withNoFeeder } from './ordinary'
import { type RidePrices, ridePricesOf, type RouteFares } from './ride-prices'
import { routesOfCalls, Witnesses } from './witnesses'

export type FindingKind = 'split' | 'overshoot' | 'feeder' | 'unpriced'

/** What docs/audit.md defines, for one pair. Amounts are in the model's units. */
export interface PairFinding {
  kind: FindingKind
  destination: number
  fare: number
  /** Null for `unpriced`. */
  instead: number | null
  /** Of the journey that shows it. */
  time: number
  /** A stop or station for `split` and `overshoot`, and else a route. */
  cause: number
}

export interface AuditedFares extends RouteFares {
  /** With `isDearer`, a ride that no rule prices costs a little more. */
  modelOf(tickets: Tickets, isDearer: boolean): FareModel
  /** Those that the frontiers go by. */
  tickets: Tickets
  /** False where both ways of ticketing give every journey the same fare. */
  ticketsMatter: boolean
}

/** An estimate has a journey with a ride that no rule prices. */
type AuditedPoint = TimeAndFare & { isEstimate?: boolean }

export interface AuditedOrigin {
  findings: PairFinding[]
  /** By destination: its frontier, or null where it is the origin or within a walk of it. */
  frontiers(): (AuditedPoint[] | null)[]
}

/** How far a rider is taken to walk rather than ride. */
export const walkingReach = ({ maxAccess, maxTransferWalk }: RoutingSettings): number =>
  Math.max(maxAccess, maxTransferWalk)

/** The fares in force, or those under which getting off or a feeder saves nothing. */
type Reading = 'real' | 'no-break' | 'no-feeder'

/** The least fare to a destination within a time, or NaN. Each sweep is run when first needed. */
interface Fares {
  fare(destination: number, time: number): number
  /** NaN too where it rests on a ride with no price. */
  sureFare(destination: number, time: number): number
}

/** From one origin to everywhere, under the real fares. */
interface Sweeps extends Fares {
  points(): TimeAndFare[][]
  journeys(): { witnesses: Witnesses; frontiers: (AuditedPoint & { label: number })[][] }
}

/** A sweep to so few places prunes enough to pay for a survey of its own. */
const MOST_FOR_OWN_SURVEY = 64

const fareWithin = (points: TimeAndFare[], limit: number): number =>
  points.findLast(({ time }) => time <= limit)?.fare ?? NaN

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined
  return () => (made ??= { value: make() }).value
}

/**
 * Finds where fares reward something other than riding straight there. It holds the real frontiers of an origin against
 * those under fares that give a trick no reward, and runs those sweeps only where the fares leave room for the trick.
 */
export class Auditor {
  private readonly board: Board
  private readonly departures: Departures
  private readonly prices: RidePrices
  private readonly routeOfCall: Int32Array
  private readonly placeOfStop: Int32Array
  private readonly canBeUnpriced: boolean
  private readonly canBreak: boolean
  private readonly latest: number
  private readonly directWalks: (origin: Place) => (number | null)[]
  private readonly lastWalks = new Map<number, { destination: number; seconds: number }[]>()
  private readonly surveys = new Map<string, Survey>()
  /** For the origin under way. */
  private isAtHand: IsAtHand = () => false

  /** The objective must be `fastest`. */
  constructor(
    private readonly router: Router,
    private readonly fares: AuditedFares,
    private readonly settings: RoutingSettings,
    private readonly destinations: Place[],
    task: Task,
  ) {
    const { network } = router
    const period = router.period(settings)
    this.board = period.board(task)
    this.departures = new Departures(this.board)
    this.latest = settings.depart + settings.window + settings.maxDuration
    const hours = { runs: period.hours(task).runs, from: settings.depart, until: this.latest }
    const model = fares.modelOf('cheapest', false)
    this.prices = ridePricesOf(network, model, this.board, hours, fares, task)
    this.routeOfCall = routesOfCalls(this.board)
    this.placeOfStop = Int32Array.from(network.stops, ({ station }, stop) =>
      station === NONE ? stop : station,
    )
    this.canBeUnpriced = fares.mayLackPrice.includes(1)
    this.canBreak = this.prices.splittable.includes(1)
    this.directWalks = router.directWalks(destinations, settings)
    destinations.forEach((place, destination) => {
      for (const [stop, seconds] of this.walksAt(place)) addTo(this.lastWalks, stop, { destination, seconds })
    })
  }

  /** The routes on which some ride of these hours costs less as two tickets, whether or not a rider can get on again. */
  splittableRoutes(): number[] {
    return [...this.prices.twoTickets].sort((a, b) => a - b)
  }

  /** The result holds until the next origin. */
  from(origin: Place, task: Task): AuditedOrigin {
    const { fares, settings } = this
    const real = this.sweeps(origin, fares.tickets, task)
    const firsts = [...this.walksAt(origin)].flatMap(([stop, walk]) =>
      this.departures
        .at(stop, settings.depart + walk, settings.depart + settings.window + walk)
        .map((departure) => ({ ...departure, walk })),
    )
    const walks = this.directWalks(origin)
    const isPair = (destination: number): boolean =>
      walks[destination] === null && this.destinations[destination] !== origin
    // Those that may need journeys come first, since that sweep gives the points too.
    const unpriced = this.unpriced(real, task)
    const feeders = this.feeders(origin, real, task)
    const findings = [
      ...this.splits(origin, real, task),
      ...this.overshoots(firsts, real),
      ...feeders,
      ...unpriced,
    ]
    return {
      findings: findings.filter(({ destination }) => isPair(destination)),
      frontiers: () => real.points().map((points, destination) => (isPair(destination) ? points : null)),
    }
  }

  private splits(origin: Place, real: Sweeps, task: Task): PairFinding[] {
    const { fares, canBreak } = this
    if (this.settings.maxRides < 2 || (!fares.ticketsMatter && !canBreak)) return []
    const isOwn = fares.tickets === 'cheapest' || !fares.ticketsMatter
    const isThrough = fares.tickets === 'through' && !canBreak
    const [reading, tickets] = [
      canBreak ? 'no-break' : 'real',
      fares.ticketsMatter ? 'through' : 'cheapest',
    ] as const
    const ordinary = (only: number[]): Fares =>
      isThrough ? real : this.faresTo(only, origin, reading, tickets, task)
    const cheapest = isOwn ? real : this.sweeps(origin, 'cheapest', task)
    const through = fares.modelOf('through', false)
    const maySplit = (rides: FareRide[], fare: number): boolean =>
      rides.some(
        ({ parts: [{ route }] }, at) =>
          this.prices.splittable[route] && rides[at - 1]?.parts.at(-1)?.route === route,
      ) ||
      (fares.ticketsMatter && totalOf(through.explain(rides)) > fare)
    return this.savings(
      'split',
      cheapest,
      ordinary,
      maySplit,
      (rides) => this.placeOfStop[this.splitStop(rides)],
    )
  }

  private splitStop(rides: FareRide[]): number {
    const findings =
      rides.length > 2 ? findingsOf(this.router.network, this.fares.modelOf('cheapest', false), rides) : []
    const [largest] = findings
      .filter(({ kind }) => kind !== 'could-split')
      .sort((a, b) => b.saving - a.saving)
    if (largest) return largest.stop
    // Staying seated can part one ride into several tickets.
    const [first] = rides
    return (rides.length > 1 ? stopsOf(first) : first.parts[0].stops).at(-1) ?? NONE
  }

  private feeders(origin: Place, real: Sweeps, task: Task): PairFinding[] {
    const { router, settings, departures, latest } = this
    if (settings.maxRides < 2) return []
    const { fares: machine } = router.terms(
      new Map(),
      settings,
      this.fares.modelOf(this.fares.tickets, false),
      task,
    )
    const near = [...router.finder.walksFrom(origin, walkingReach(settings)).keys()].flatMap((stop) =>
      departures.at(stop, settings.depart, latest),
    )
    if (!departures.canLowerFares(near, machine, settings.maxRides - 1, latest)) return []
    this.isAtHand = departures.onwardFrom(near)
    const ordinary = (only: number[]): Fares =>
      this.faresTo(only, origin, 'no-feeder', this.fares.tickets, task)
    const model = this.fares.modelOf(this.fares.tickets, false)
    const needless = (rides: FareRide[]): number => {
      const needed = rides
        .slice(1)
        .findIndex(({ parts: [{ route, stops }], departure }) => !this.isAtHand(route, stops[0], departure))
      return needed < 0 ? rides.length - 1 : needed
    }
    const fareFrom = (rides: FareRide[], first: number): number => totalOf(model.explain(rides.slice(first)))
    const mayFeed = (rides: FareRide[], fare: number): boolean =>
      needless(rides) > 0 && fareFrom(rides, needless(rides)) > fare
    /** The first needless ride that makes those after it cheaper. */
    const routeOfFeeder = (rides: FareRide[]): number =>
      (
        rides.slice(0, needless(rides)).find((_, at) => fareFrom(rides, at + 1) > fareFrom(rides, at)) ??
        rides[0]
      ).parts[0].route
    return this.savings('feeder', real, ordinary, mayFeed, routeOfFeeder)
  }

  /**
   * For each destination, the point that saves most on the ordinary fare of a journey as quick. A point saves nothing
   * if any of its journeys plays no trick, so the ordinary sweep is run only to where one `mayPlay` it.
   */
  private savings(
    kind: FindingKind,
    cheap: Sweeps,
    ordinaryTo: (destinations: number[]) => Fares,
    mayPlay: (rides: FareRide[], fare: number) => boolean,
    causeOf: (rides: FareRide[]) => number,
  ): PairFinding[] {
    const { witnesses, frontiers } = cheap.journeys()
    const suspects = [...frontiers.keys()].filter((destination) =>
      frontiers[destination].some(({ label, fare }) => mayPlay(witnesses.any(label), fare)),
    )
    if (suspects.length === 0) return []
    const ordinary = ordinaryTo(suspects)
    return suspects.flatMap((destination) => {
      const points = frontiers[destination]
      let [best, saving] = [NONE, 0]
      points.forEach(({ time, fare }, index) => {
        if (!(ordinary.fare(destination, time) - fare > saving)) return
        const sure = ordinary.sureFare(destination, time) - cheap.sureFare(destination, time)
        if (sure > saving) [best, saving] = [index, sure]
      })
      if (best === NONE) return []
      const { time, fare, label } = points[best]
      return {
        kind,
        destination,
        fare: fare + saving,
        instead: fare,
        time,
        cause: causeOf(witnesses.any(label)),
      }
    })
  }

  private overshoots(firsts: (Departure & { walk: number })[], real: Sweeps): PairFinding[] {
    const { board } = this
    const best = new Map<number, PairFinding & { instead: number }>()
    for (const { run, call, time: departure, walk } of firsts) {
      const first = board.firstCall[run]
      for (const { leaving, instead, stop } of this.prices.overshoots[run]?.get(call - first) ?? []) {
        const off = (first + leaving) as CallIndex
        for (const { destination, seconds } of this.lastWalks.get(board.stop[off]) ?? []) {
          const time = walk + board.arrival[off] + board.shift[run] - departure + seconds
          if (time > this.settings.maxDuration) continue
          const fare = real.sureFare(destination, time)
          const known = best.get(destination)
          const gain = fare - instead - (known ? known.fare - known.instead : 0)
          if (gain > 0 || (gain === 0 && known && time < known.time))
            best.set(destination, {
              kind: 'overshoot',
              destination,
              fare,
              instead,
              time,
              cause: this.placeOfStop[stop],
            })
        }
      }
    }
    return [...best.values()].sort((a, b) => a.destination - b.destination)
  }

  /** For each destination, the quickest point that has a journey with no price. Marks all such points. */
  private unpriced(real: Sweeps, task: Task): PairFinding[] {
    if (!this.canBeUnpriced) return []
    const model = this.fares.modelOf(this.fares.tickets, false)
    function unpricedRoute(rides: FareRide[]): number | undefined {
      task.checkpoint()
      const part = model.explain(rides).findIndex(({ estimated }) => estimated)
      return part < 0 ? undefined : rides.flatMap(({ parts }) => parts)[part].route
    }
    const { witnesses, frontiers } = real.journeys()
    const findings: PairFinding[] = []
    frontiers.forEach((points, destination) => {
      for (const point of points) {
        const { time, fare, label } = point
        const cause = witnesses.amongWatched(label, unpricedRoute)
        if (cause === undefined) continue
        point.isEstimate = true
        if (findings.at(-1)?.destination !== destination)
          findings.push({ kind: 'unpriced', destination, fare, instead: null, time, cause })
      }
    })
    return findings
  }

  private sweeps(origin: Place, tickets: Tickets, task: Task): Sweeps {
    const survey = (isDearer: boolean): Survey => this.survey('real', tickets, isDearer)
    let known: TimeAndFare[][] | undefined
    const points = (): TimeAndFare[][] => (known ??= survey(false).points(origin, task))
    const dearer = once(() => survey(true).points(origin, task))
    return {
      points,
      journeys: once(() => {
        const { graph, frontiers } = survey(false).journeys(origin, task)
        known ??= frontiers
        return {
          frontiers,
          witnesses: new Witnesses(graph, this.board, this.routeOfCall, this.fares.mayLackPrice),
        }
      }),
      ...this.faresOf((isDearer, destination) => (isDearer ? dearer : points)()[destination]),
    }
  }

  private faresTo(only: number[], origin: Place, reading: Reading, tickets: Tickets, task: Task): Fares {
    const isFew = only.length <= MOST_FOR_OWN_SURVEY
    const places = only.map((destination) => this.destinations[destination])
    const [usual, dearer] = [false, true].map((isDearer) =>
      once(() =>
        (isFew
          ? this.newSurvey(reading, tickets, isDearer, places)
          : this.survey(reading, tickets, isDearer)
        ).points(origin, task),
      ),
    )
    return this.faresOf(
      (isDearer, destination) =>
        (isDearer ? dearer : usual)()[isFew ? only.indexOf(destination) : destination],
    )
  }

  private faresOf(pointsAt: (isDearer: boolean, destination: number) => TimeAndFare[]): Fares {
    return {
      fare: (destination, time) => fareWithin(pointsAt(false, destination), time),
      sureFare: (destination, time) => {
        const fare = fareWithin(pointsAt(false, destination), time)
        return !this.canBeUnpriced || fareWithin(pointsAt(true, destination), time) === fare ? fare : NaN
      },
    }
  }

  private survey(reading: Reading, tickets: Tickets, isDearer: boolean): Survey {
    return cached(this.surveys, `${reading} ${tickets} ${isDearer}`, () =>
      this.newSurvey(reading, tickets, isDearer, this.destinations),
    )
  }

  private newSurvey(reading: Reading, tickets: Tickets, isDearer: boolean, places: Place[]): Survey {
    const { router, settings } = this
    let model = this.fares.modelOf(tickets, isDearer)
    if (reading === 'no-break') model = withNoBreak(model, this.prices.splittable, this.placeOfStop)
    if (reading === 'no-feeder')
      model = withNoFeeder(model, (route, stop, time) => this.isAtHand(route, stop, time), settings.maxRides)
    return new Survey(router, model, settings, places, 'rides-only')
  }

  /** The seconds to each stop at which a journey from or to the place can begin or end. */
  private walksAt(place: Place): Map<number, number> {
    const { maxAccess, walkSpeed } = this.settings
    const walks = this.router.finder.walksFrom(place, maxAccess)
    return new Map([...walks].map(([stop, walk]) => [stop, walkSeconds(walk, walkSpeed)]))
  }
}
