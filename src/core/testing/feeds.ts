import { parseIsoDay } from '../days'
import { type FareV1, type Feed, NONE, type TransferRule } from '../transit/feed'
import type { NamedFeed } from '../transit/network'
import type { RoutingSettings } from '../transit/router'

export const DATE = parseIsoDay('2026-03-04') ?? 0

export const SETTINGS: RoutingSettings = {
  objective: 'fastest',
  date: DATE,
  depart: 7 * 3600,
  window: 3600,
  maxRides: 4,
  maxDuration: 7200,
  maxAccess: 800,
  maxTransferWalk: 400,
  minChange: 60,
  walkSpeed: 4.5,
  ties: 'fewest-rides',
  staySeated: 'blocks',
}

export interface TestTrip {
  route: number
  service?: number
  block?: string
  calls: { stop: number; arrival: number; departure: number; bars?: number }[]
}

export const cents = (amount: string) => Math.round(Number(amount) * 100)

export const fare = (price: string, rules: Partial<FareV1> = {}): FareV1 => ({
  id: price,
  price,
  currency: 'USD',
  transfers: 0,
  transferDuration: null,
  agency: null,
  routes: null,
  zonePairs: null,
  contains: null,
  ...rules,
})

export const transfer = (rule: Partial<TransferRule>): TransferRule => ({
  type: 0,
  fromStop: NONE,
  toStop: NONE,
  fromRoute: NONE,
  toRoute: NONE,
  fromTrip: NONE,
  toTrip: NONE,
  seconds: 0,
  ...rule,
})

export const route = (id: string, agency = 0) => ({
  id,
  shortName: id,
  longName: '',
  type: 3,
  color: null,
  agency,
})

export function feedOf(
  trips: TestTrip[],
  rest: Partial<NamedFeed> & Pick<Feed, 'stops' | 'routes'>,
): NamedFeed {
  const calls = trips.flatMap((trip) => trip.calls)
  return {
    name: 'test',
    timeZone: 'UTC',
    agencies: [
      { id: 'a', name: 'A' },
      { id: 'b', name: 'B' },
    ],
    services: [{ id: 'daily', weekdays: 127, first: DATE - 400, last: DATE + 400, added: [], removed: [] }],
    patterns: trips.map((trip) => ({
      route: trip.route,
      shape: NONE,
      stops: trip.calls.map((call) => call.stop),
      bars: trip.calls.map((call) => call.bars ?? 0),
    })),
    trips: {
      ids: trips.map((_, index) => `t${index}`),
      headsigns: trips.map(() => ''),
      blocks: trips.map((trip) => trip.block ?? ''),
      pattern: Int32Array.from(trips.keys()),
      service: Int32Array.from(trips, (trip) => trip.service ?? 0),
      firstCall: Int32Array.from(trips, (trip) => calls.indexOf(trip.calls[0])),
      arrivals: Int32Array.from(calls, (call) => call.arrival),
      departures: Int32Array.from(calls, (call) => call.departure),
    },
    frequencies: [],
    transfers: [],
    pathways: [],
    shapes: { firstPoint: new Int32Array(1), lats: new Float32Array(), lons: new Float32Array() },
    faresV1: [],
    ...rest,
  }
}

/**
 * A feed from a grid: a header of stops (`name` or `name/zone`), then a line for each trip with its route and its
 * times, `-` where it does not call. The stops lie 11 km apart, so there are no walks.
 */
export function grid(text: string, rest: Partial<NamedFeed> = {}): NamedFeed {
  const [header, ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
  const routes = [...new Set(rows.map(([name]) => name))]
  const trips = rows.map(([name, ...times]) => ({
    route: routes.indexOf(name),
    calls: times
      .flatMap((text, stop) => {
        const [hours, minutes] = text.split(':').map(Number)
        const time = hours * 3600 + minutes * 60
        return text === '-' ? [] : [{ stop, arrival: time, departure: time }]
      })
      .sort((a, b) => a.arrival - b.arrival),
  }))
  const stops = header.map((label, index) => {
    const [id, zone = ''] = label.split('/')
    return { id, name: id, zone, position: { lat: 10, lon: index / 10 }, isStation: false, station: NONE }
  })
  return feedOf(trips, { stops, routes: routes.map((name) => route(name)), ...rest })
}
