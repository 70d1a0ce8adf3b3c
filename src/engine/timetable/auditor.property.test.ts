import { describe, expect, it } from 'vitest'
import { isoDay } from '../../core/days'
import { type FareSetup, OWN_FARES } from '../../core/fares/setup'
import { UNWATCHED } from '../../core/task'
import { allJourneys, type PlainJourney, type PlainRide, runsOf } from '../../core/testing/brute-force'
import { Dice, sampled, seeds } from '../../core/testing/dice'
import { cents } from '../../core/testing/feeds'
import { plainFare } from '../../core/testing/plain-fares'
import {
  randomDesign,
  randomFareCase,
  randomFaresV2,
  randomRouteZones,
  randomStructure,
} from '../../core/testing/random-fares'
import { haversine } from '../../core/geo'
import type { Stop } from '../../core/transit/feed'
import { type NamedFeed, networkOf } from '../../core/transit/network'
import { TimetableEngine } from '.'
import { placeOf } from './naming'

type Price = (rides: PlainRide[], missing: number) => number
type Run = PlainRide[number]['run']
/** Beyond this, journeys of three rides are too many to list. */
const MOST_CALLS_FOR_THREE = 30
const last = <T>(items: T[]) => items[items.length - 1]
const timeOf = ({ start, arrival }: PlainJourney) => arrival - start
const rideOn = (run: Run, on: number, off: number): PlainRide => [
  { run, first: on, calls: run.calls.slice(on, off + 1) },
]
const stationOf = ({ stops }: NamedFeed, stop: Stop) => stops[stop.station] ?? stop

function ridesOn(run: Run) {
  const calls = [...run.calls.keys()]
  return calls.flatMap((on) =>
    calls
      .filter((off) => off > on && !(run.calls[on].bars & 1) && !(run.calls[off].bars & 2))
      .map((off) => [on, off]),
  )
}

/** Audits one origin, and holds some destinations against docs/audit.md applied to a listing of all its journeys. */
function check(
  seed: number,
  faresFor: (dice: Dice, feeds: NamedFeed[]) => FareSetup,
  seen: Record<string, number>,
) {
  const dice = new Dice(seed)
  const { feeds, settings: random } = randomFareCase(dice)
  const calls = feeds.reduce((sum, { trips }) => sum + trips.departures.length, 0)
  const settings = {
    ...random,
    objective: 'fastest',
    maxRides: calls <= MOST_CALLS_FOR_THREE ? 3 : 2,
  } as const
  const setup = faresFor(dice, feeds)
  const [missingFare, tickets] = [dice.pick(['0.50', '3', '5']), dice.pick(['cheapest', 'through'] as const)]
  const missing = cents(missingFare)
  const network = networkOf(feeds)
  const stops = feeds.flatMap((feed) => feed.stops)
  const asked = {
    ...settings,
    date: isoDay(settings.date),
    window: settings.window / 60,
    maxDuration: settings.maxDuration / 60,
    missingFare,
    tickets,
  }
  const keys = stops.map((_, stop) => placeOf(network, stop).key)
  const auditor = new TimetableEngine(network, setup).auditor(asked, keys, true, UNWATCHED)
  if (auditor.analysis.costUnit === 'boardings') return
  const origin = dice.pick([0, 0, 0, 1])
  const { findings } = auditor.from(origin, UNWATCHED)

  const priceBy =
    (tickets: string): Price =>
    (rides, missing) =>
      plainFare(rides, setup, { date: settings.date, tickets }, missing)
  const [real, cheapest, through] = [tickets, 'cheapest', 'through'].map(priceBy)
  const latest = settings.depart + settings.window + settings.maxDuration
  const routeOf = ({ feed, route }: Run) => feed.routes[route]
  const splittable = new Set(
    feeds
      .flatMap((feed) => runsOf(feed, settings.date))
      .filter(({ calls }) => last(calls).arrival >= settings.depart && calls[0].departure <= latest)
      .filter((run) =>
        ridesOn(run).some(([on, off]) =>
          run.calls.some(
            ({ bars }, at) =>
              at > on &&
              at < off &&
              !(bars & 3) &&
              cheapest([rideOn(run, on, at), rideOn(run, at, off)], missing) <
                cheapest([rideOn(run, on, off)], missing),
          ),
        ),
      )
      .map(routeOf),
  )
  const unbroken: Price = (rides, missing) => {
    const joined: PlainRide[] = []
    for (const ride of rides) {
      const [before, [next, ...rest]] = [joined.length > 0 ? last(last(joined)) : null, ride]
      const goesOn =
        before &&
        routeOf(before.run) === routeOf(next.run) &&
        splittable.has(routeOf(next.run)) &&
        stationOf(before.run.feed, last(before.calls).stop) === stationOf(next.run.feed, next.calls[0].stop)
      if (!goesOn) joined.push(ride)
      else
        joined.push([
          ...(joined.pop() ?? []).slice(0, -1),
          { ...before, calls: [...before.calls, ...next.calls.slice(1)] },
          ...rest,
        ])
    }
    return Math.max(through(rides, missing), through(joined, missing))
  }
  const starts = stops[origin].isStation
    ? feeds[0].stops.filter(({ station }) => station === origin)
    : [stops[origin]]
  const reach = Math.max(settings.maxAccess, settings.maxTransferWalk)
  const isNear = (stop: Stop) =>
    starts.some(
      (start) =>
        start === stop ||
        (start.position && stop.position && haversine(start.position, stop.position) <= reach),
    )
  const isAtHand = ([next]: PlainRide) =>
    next.run.calls.some(
      ({ stop, bars, departure }, at) =>
        at <= next.first && !(bars & 1) && departure >= settings.depart && isNear(stop),
    )
  const unfed: Price = (rides, missing) => {
    let needless = 0
    while (needless + 1 < rides.length && isAtHand(rides[needless + 1])) needless++
    return Math.max(real(rides, missing), real(rides.slice(needless), missing))
  }

  const rarest = findings.find(({ kind }) => kind !== 'unpriced')?.destination
  for (const destination of new Set([
    feeds[0].stops.length - 2,
    dice.below(stops.length),
    rarest ?? origin,
  ])) {
    if (destination === origin) continue
    const journeys = allJourneys(feeds, origin, destination, settings).sort((a, b) => timeOf(a) - timeOf(b))
    const wanted: object[] = []
    const within = (price: Price, missing: number) => {
      const fares = journeys.map(({ rides }) => price(rides, missing))
      return (time: number) => Math.min(...fares.filter((_, at) => timeOf(journeys[at]) <= time))
    }
    const sure = (price: Price) => {
      const [usual, dearer] = [within(price, missing), within(price, missing + 1)]
      return (time: number) => (usual(time) === dearer(time) ? usual(time) : NaN)
    }
    const pointsOf = (price: Price) => {
      const least = within(price, missing)
      return [...new Set(journeys.map(timeOf))].filter((time) => least(time) < least(time - 1))
    }
    const best = (kind: string, offers: { time: number; fare: number; instead: number }[]) => {
      const saving = ({ fare, instead }: (typeof offers)[number]) => fare - instead
      const [first] = offers
        .filter((offer) => saving(offer) > 0)
        .sort((a, b) => saving(b) - saving(a) || a.time - b.time)
      if (first) wanted.push({ kind, ...first })
    }
    const savings = (cheap: Price, ordinary: Price) => {
      const [instead, fare] = [sure(cheap), sure(ordinary)]
      return pointsOf(cheap).map((time) => ({ time, fare: fare(time), instead: instead(time) }))
    }

    if (journeys.every(({ rides }) => rides.length > 0)) {
      best('split', savings(cheapest, unbroken))
      const sureReal = sure(real)
      const direct = journeys.filter(({ rides }) => rides.length === 1 && rides[0].length === 1)
      best(
        'overshoot',
        direct.flatMap((journey) => {
          const [[{ run, first, calls }]] = journey.rides
          const end = first + calls.length - 1
          const isPriced = (ride: PlainRide) => real([ride], missing) === real([ride], missing + 1)
          return ridesOn(run)
            .filter(([on, off]) => (on === first && off > end) || (on < first && off === end))
            .map(([on, off]) => rideOn(run, on, off))
            .filter((ride) => isPriced(ride) && isPriced(journey.rides[0]))
            .map((ride) => ({
              time: timeOf(journey),
              fare: sureReal(timeOf(journey)),
              instead: real([ride], missing),
            }))
        }),
      )
      best('feeder', savings(real, unfed))
      const least = within(real, missing)
      const time = pointsOf(real).find((time) => {
        const tied = journeys.filter(
          (each) => timeOf(each) === time && real(each.rides, missing) === least(time),
        )
        const fewest = Math.min(...tied.map(({ rides }) => rides.length))
        return tied.some(({ rides }) => rides.length === fewest && real(rides, missing + 1) > least(time))
      })
      if (time !== undefined) wanted.push({ kind: 'unpriced', time, fare: least(time), instead: null })
    }
    const found = findings.filter((finding) => finding.destination === destination)
    expect(
      found.map(({ kind, time, fare, instead }) => ({ kind, time, fare, instead })),
      `seed ${seed}, to ${destination}`,
    ).toEqual(wanted)
    for (const { kind } of found) seen[kind] = (seen[kind] ?? 0) + 1
  }
}

function expectExact(count: number, kinds: string[], faresFor: Parameters<typeof check>[1]) {
  const seen: Record<string, number> = {}
  for (const seed of seeds(sampled(count))) check(seed, faresFor, seen)
  for (const kind of kinds) expect(seen[kind] ?? 0, kind).toBeGreaterThan(0)
}

describe('an audit finds what a listing of all journeys shows', () => {
  it('with Fares v1', () =>
    expectExact(750, ['split', 'overshoot', 'unpriced'], (dice, feeds) => {
      for (const feed of feeds) feed.faresV1 = randomRouteZones(dice)
      return OWN_FARES
    }))

  it('with Fares v2', () =>
    expectExact(500, ['unpriced'], (dice, feeds) => {
      for (const feed of feeds) feed.faresV2 = randomFaresV2(dice, feed)
      return OWN_FARES
    }))

  it('with designed fares', () =>
    expectExact(1000, ['split', 'overshoot', 'feeder'], (dice, feeds) => ({
      structure: null,
      designs: [randomDesign(dice, feeds)],
    })))

  it('with a fare structure under designs', () =>
    expectExact(500, ['feeder', 'unpriced'], (dice, feeds) => ({
      // Under a cap, a missing fare may change no total, which is how this test tells one.
      structure: { ...randomStructure(dice, feeds), fareCap: null },
      designs: dice.list(0, 1, () => randomDesign(dice, feeds, 0.35)),
    })))
})
