// The definitions of docs/journeys.md, followed to the letter by trying every journey. It shares no logic with the search.
import { haversine } from '../geo'
import { NONE, type Stop, type TransferRule } from '../transit/feed'
import type { NamedFeed } from '../transit/network'
import type { RoutingSettings } from '../transit/router'
import type { Place } from '../transit/walking'
import type { PlainStreets } from './plain-streets'

interface Call {
  stop: Stop
  arrival: number
  departure: number
  bars: number
}

interface PlainRun {
  feed: NamedFeed
  trip: number
  route: number
  /** Its service day, counted from the date. */
  days: number
  calls: Call[]
}

/** One part for each run of the ride, with the calls from boarding to leaving. */
export type PlainRide = { run: PlainRun; first: number; calls: Call[] }[]

export interface PlainJourney {
  start: number
  arrival: number
  rides: PlainRide[]
}

export const callsOf = (ride: PlainRide) => ride.flatMap((part) => part.calls)
const last = <T>(items: T[]) => items[items.length - 1]

/** All feeds must keep UTC, and their weekly services must run on every weekday. No time may pass 96:00, and no question 48:00. */
export function runsOf(feed: NamedFeed, date: number): PlainRun[] {
  return [-3, -2, -1, 0, 1].flatMap((days) =>
    feed.trips.ids.flatMap((_, trip) => {
      const service = feed.services[feed.trips.service[trip]]
      if (!service.weekdays && !service.added.includes(date + days)) return []
      const { route, stops, bars } = feed.patterns[feed.trips.pattern[trip]]
      const at = feed.trips.firstCall[trip]
      const shifts = []
      for (const row of feed.frequencies.filter((row) => row.trip === trip)) {
        for (let time = row.start; time < row.end; time += row.headway)
          shifts.push(time - feed.trips.departures[at])
      }
      return (shifts.length > 0 ? shifts : [0]).map((shift) => {
        const calls = stops.map((stop, call) => ({
          stop: feed.stops[stop],
          arrival: feed.trips.arrivals[at + call] + shift + days * 86_400,
          departure: feed.trips.departures[at + call] + shift + days * 86_400,
          bars: bars[call],
        }))
        return { feed, trip, route, days, calls }
      })
    }),
  )
}

function ruleFor(from: PlainRun, left: Stop, to: PlainRun, boarded: Stop): TransferRule | undefined {
  if (from.feed !== to.feed) return undefined
  const { stops, transfers } = from.feed
  const covers = (named: number, stop: Stop) => stops[named] === stop || named === stop.station
  const names = (trip: number, route: number, run: PlainRun) =>
    trip === NONE ? route === NONE || route === run.route : trip === run.trip
  const rank = (rule: TransferRule) => {
    const trips = [rule.fromTrip, rule.toTrip].filter((trip) => trip !== NONE).length
    const routes =
      Number(rule.fromTrip === NONE && rule.fromRoute !== NONE) +
      Number(rule.toTrip === NONE && rule.toRoute !== NONE)
    return (
      trips * 100 +
      routes * 10 +
      [rule.fromStop, rule.toStop].filter((stop) => !stops[stop]?.isStation).length
    )
  }
  return transfers
    .filter((rule) => names(rule.fromTrip, rule.fromRoute, from) && names(rule.toTrip, rule.toRoute, to))
    .filter(({ type, fromStop }) =>
      type === 4 || fromStop === NONE ? left === last(from.calls).stop : covers(fromStop, left),
    )
    .filter(({ type, toStop }) =>
      type === 4 || toStop === NONE ? boarded === to.calls[0].stop : covers(toStop, boarded),
    )
    .sort((a, b) => rank(b) - rank(a))[0]
}

/** The runs into which a rider can stay seated from `run`. */
function seatedFrom(run: PlainRun, inOrder: PlainRun[], { staySeated }: RoutingSettings): PlainRun[] {
  const { feed } = run
  const end = last(run.calls)
  const later = inOrder.slice(inOrder.indexOf(run) + 1).filter((other) => other.feed === feed)
  const rows = feed.transfers.filter((rule) => rule.fromTrip === run.trip)
  const linked = new Set(rows.filter((rule) => rule.type === 4).map((rule) => rule.toTrip))
  if (linked.size > 0 || staySeated === 'rows')
    return [...linked].flatMap(
      (trip) => later.find((next) => next.trip === trip && next.calls[0].departure >= end.arrival) ?? [],
    )

  const blockOf = ({ trip }: PlainRun) =>
    feed.frequencies.some((row) => row.trip === trip) ? '' : feed.trips.blocks[trip]
  const next = later.find((other) => other.days === run.days && blockOf(other) === blockOf(run))
  if (!next || blockOf(run) === '' || rows.some((rule) => rule.type === 5 && rule.toTrip === next.trip))
    return []
  const [{ stop, departure }] = next.calls
  const isNear =
    stop === end.stop ||
    (stop.station !== NONE && stop.station === end.stop.station) ||
    (stop.position && end.stop.position && haversine(stop.position, end.stop.position) <= 200)
  return isNear && departure >= end.arrival && departure <= end.arrival + 1800 ? [next] : []
}

/** The seconds of the quickest way over pathways, found by trying every way. Infinity where none leads. */
function overPathways({ stops, pathways }: NamedFeed, from: Stop, to: Stop, walkSpeed: number): number {
  if (pathways.length === 0) return Infinity
  const withAreas = (stop: Stop) => [
    stops.indexOf(stop),
    ...pathways.filter((way) => way.boarding && stops[way.from] === stop).map((way) => way.to),
  ]
  const goals = withAreas(to)
  const onFrom = (node: number, passed: number[]): number =>
    goals.includes(node)
      ? 0
      : Math.min(
          ...pathways
            .filter((way) => way.from === node && !way.boarding && !passed.includes(way.to))
            .map(
              (way) =>
                (way.seconds ?? Math.ceil(way.metres / (walkSpeed / 3.6))) +
                onFrom(way.to, [...passed, node]),
            ),
        )
  return Math.min(...withAreas(from).map((node) => onFrom(node, [])))
}

export function allJourneys(
  feeds: NamedFeed[],
  from: Place,
  to: Place,
  settings: RoutingSettings,
  streets?: PlainStreets,
): PlainJourney[] {
  const { depart, window, maxDuration, maxAccess, objective } = settings
  const everyRun = feeds
    .flatMap((feed) => runsOf(feed, settings.date))
    .sort(
      (a, b) => a.calls[0].departure - b.calls[0].departure || last(a.calls).arrival - last(b.calls).arrival,
    )
  const runs = everyRun.filter(
    ({ calls }) => last(calls).arrival >= depart && calls[0].departure <= depart + window + maxDuration,
  )
  const seated = new Map(runs.map((run) => [run, seatedFrom(run, everyRun, settings)]))
  const seconds = (metres: number) => Math.ceil(metres * (4.5 / settings.walkSpeed))
  const metres = (a: Pick<Stop, 'position'>, b: Pick<Stop, 'position'>) =>
    a === b ? 0 : a.position && b.position ? haversine(a.position, b.position) : Infinity
  const ends = (place: Place) => {
    if (typeof place !== 'number') return [{ position: place }]
    const stop = feeds.flatMap((feed) => feed.stops)[place]
    const { stops } = feeds.find((feed) => feed.stops.includes(stop)) ?? feeds[0]
    return stop.isStation ? stops.filter((other) => stops[other.station] === stop) : [stop]
  }
  const [origins, destinations] = [ends(from), ends(to)]
  /** Null where the walk is a straight line. */
  const alongStreets = (a: Pick<Stop, 'position'>, b: Pick<Stop, 'position'>) => {
    const stationOf = (end: object) => {
      const feed = feeds.find(({ stops }) => stops.includes(end as Stop))
      return feed ? (feed.stops[(end as Stop).station] ?? end) : JSON.stringify(end)
    }
    if (!streets || !a.position || !b.position || stationOf(a) === stationOf(b)) return null
    return streets.metresBetween(a.position, b.position)
  }
  const walkWithin = (limit: number, a: Pick<Stop, 'position'>, b: Pick<Stop, 'position'>) => {
    const street = alongStreets(a, b)
    if ((street ?? metres(a, b)) > limit) return Infinity
    return street === null ? seconds(metres(a, b)) : Math.ceil(street / (settings.walkSpeed / 3.6))
  }
  const walk = (places: Pick<Stop, 'position'>[], stop: Pick<Stop, 'position'>) =>
    Math.min(...places.map((place) => walkWithin(maxAccess, place, stop)))

  function changeTime(a: PlainRun, left: Stop, b: PlainRun, boarded: Stop) {
    const rule = ruleFor(a, left, b, boarded)
    const distance = metres(left, boarded)
    const oneStation = a.feed === b.feed && left.station !== NONE && left.station === boarded.station
    const inside = a.feed === b.feed ? overPathways(a.feed, left, boarded, settings.walkSpeed) : Infinity
    const outside = walkWithin(settings.maxTransferWalk, left, boarded)
    const needsNoRule = oneStation || inside < Infinity || outside < Infinity
    if (rule ? rule.type === 3 || rule.type === 4 : !needsNoRule) return Infinity
    const straight = distance === Infinity ? 0 : seconds(distance)
    const onFoot = inside < Infinity ? inside : rule || oneStation ? straight : outside
    return rule?.type === 2 ? rule.seconds : rule?.type === 1 ? 0 : Math.max(onFoot, settings.minChange)
  }

  function ridesFrom(run: PlainRun, first: number): PlainRide[] {
    const part = (end: number) => ({ run, first, calls: run.calls.slice(first, end + 1) })
    const own = run.calls.flatMap((call, end) => (end > first && !(call.bars & 2) ? [[part(end)]] : []))
    const onward = seated.get(run) ?? []
    return [
      ...own,
      ...onward.flatMap((next) => ridesFrom(next, 0)).map((rest) => [part(run.calls.length - 1), ...rest]),
    ]
  }
  const rides = runs.flatMap((run) =>
    run.calls.slice(0, -1).flatMap((call, first) => (call.bars & 1 ? [] : ridesFrom(run, first))),
  )

  const journeys: PlainJourney[] = []
  const finish = (start: number, arrival: number, taken: PlainRide[]) => {
    if (arrival - (objective === 'fastest' ? start : depart) <= maxDuration)
      journeys.push({ start, arrival, rides: taken })
  }
  function extend(start: number, taken: PlainRide[]) {
    const part = last(last(taken))
    const { stop, arrival } = last(part.calls)
    finish(start, arrival + walk(destinations, stop), taken)
    if (taken.length === settings.maxRides) return
    for (const ride of rides) {
      const [{ run, calls }] = ride
      if (
        calls[0].departure >= arrival &&
        calls[0].departure >= arrival + changeTime(part.run, stop, run, calls[0].stop)
      ) {
        extend(start, [...taken, ride])
      }
    }
  }
  const onFoot = Math.min(...destinations.map((end) => walk(origins, end)))
  const setsOut = objective === 'latest' ? Math.max(depart, depart + maxDuration - onFoot) : depart
  finish(setsOut, setsOut + onFoot, [])
  for (const ride of rides) {
    const start = ride[0].calls[0].departure - walk(origins, ride[0].calls[0].stop)
    if (start >= depart && (objective !== 'fastest' || start <= depart + window)) extend(start, [ride])
  }
  return journeys
}

/** The frontier, with the journeys that count at each point. */
export function plainPoints(
  journeys: PlainJourney[],
  price: (rides: PlainRide[]) => number,
  { objective, ties }: RoutingSettings,
) {
  const priced = journeys
    .map(({ start, arrival, rides }) => ({
      time: { fastest: arrival - start, earliest: arrival, latest: start }[objective],
      fare: price(rides),
      rides,
    }))
    .sort(
      (a, b) =>
        (objective === 'latest' ? b.time - a.time : a.time - b.time) ||
        a.fare - b.fare ||
        a.rides.length - b.rides.length,
    )
  const points = []
  for (const { time, fare, rides: fewest } of priced) {
    if (points.length > 0 && last(points).fare <= fare) continue
    const tied = priced.filter(
      (other) =>
        other.time === time &&
        other.fare === fare &&
        (ties === 'all' || other.rides.length === fewest.length),
    )
    points.push({ time, fare, journeys: tied.map(({ rides }) => rides) })
  }
  return points
}

/** The same, with those journeys counted and as sorted text. */
export function plainFrontier(...question: Parameters<typeof plainPoints>) {
  const partText = ({ run, first, calls }: PlainRide[number]) =>
    `${run.feed.name}/${run.feed.trips.ids[run.trip]}@${calls[0].departure}:${first}+${calls.length}`
  return plainPoints(...question).map(({ time, fare, journeys }) => {
    const texts = journeys.map((rides) => rides.map((ride) => ride.map(partText).join('=')).join(' '))
    return { time, fare, count: BigInt(journeys.length), journeys: texts.sort() }
  })
}
