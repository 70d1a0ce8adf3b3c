import { NONE } from '../transit/feed'
import type { Network } from '../transit/network'
import { type FareModel, type FareRide, stopsOf, totalOf } from './model'

/** A place where the fares reward something other than riding through. Amounts are in the model's units. */
export interface Finding {
  /**
   * - `getting-off`: the journey gets off at `stop` and on again along the same route.
   * - `two-tickets`: it buys a new ticket at `stop`, though one ticket covers the rides on both sides.
   * - `doubling-back`: it rides past a stop, turns at `stop` and comes back.
   * - `could-split`: it rides through `stop`, where getting off and on would cost less.
   */
  kind: 'getting-off' | 'two-tickets' | 'doubling-back' | 'could-split'
  stop: number
  saving: number
  /** The fare of the whole journey when riding through. For `could-split` that is its own fare. */
  throughFare: number
}

/** A ride from `stop` that a journey does not need. `throughFare` is what the journey costs without it. */
export type Feeder = Omit<Finding, 'kind'> & { route: number }

/** NaN where it is partly estimated, which proves nothing. */
export function sureFareOf(model: FareModel, rides: FareRide[]): number {
  const charges = model.explain(rides)
  return charges.some((charge) => charge.estimated) ? NaN : totalOf(charges)
}

/** The feeder that saves most. `isNeedless` says of a ride whether the next could be boarded without it. */
export function feederOf(
  model: FareModel,
  rides: FareRide[],
  isNeedless: (ride: number) => boolean,
): Feeder | null {
  const fare = rides.length > 1 ? sureFareOf(model, rides) : NaN
  let best: Feeder | null = null
  for (let ride = 0; ride < rides.length - 1; ride++) {
    const throughFare = sureFareOf(
      model,
      rides.filter((_, other) => other !== ride),
    )
    const [{ route, stops }] = rides[ride].parts
    if (throughFare - fare > (best?.saving ?? 0) && isNeedless(ride))
      best = { stop: stops[0], route, saving: throughFare - fare, throughFare }
  }
  return best
}

/** The largest saving of each kind. A fare that is partly estimated gives none. */
export function findingsOf(network: Network, model: FareModel, rides: FareRide[]): Finding[] {
  const fareOf = (journey: FareRide[]): number => sureFareOf(model, journey)
  const fare = fareOf(rides)
  const best = new Map<Finding['kind'], Finding>()
  const offer = (kind: Finding['kind'], stop: number, throughFare: number, cheaper = fare): void => {
    const saving = throughFare - cheaper
    if (saving > (best.get(kind)?.saving ?? 0)) best.set(kind, { kind, stop, saving, throughFare })
  }
  const placeOf = (stop: number): number =>
    network.stops[stop].station === NONE ? stop : network.stops[stop].station
  const calls = rides.map(stopsOf)
  const places = calls.map((stops) => stops.map(placeOf))
  const replaced = (first: number, last: number, by: FareRide[]): number =>
    fareOf([...rides.slice(0, first), ...by, ...rides.slice(last + 1)])

  /** The rides at which the cheapest way to pay may start a ticket, and the end. */
  const cuts = [...rides.keys(), rides.length].filter(
    (cut) => fareOf(rides.slice(0, cut)) + fareOf(rides.slice(cut)) === fare,
  )
  const gettingOff = new Set<number>()
  rides.forEach((ride, first) => {
    const end = calls[first].length - 1
    for (const call of placesToSplit(ride, model))
      offer(
        'could-split',
        calls[first][call],
        fare,
        replaced(first, first, [slice(ride, 0, call), slice(ride, call, end)]),
      )

    for (let last = first + 1; last < rides.length; last++) {
      const call = places[first].findIndex((place, at) => at < end && places[last].includes(place))
      if (call < 0) continue
      const again = places[last].lastIndexOf(places[first][call])
      const direct = [slice(ride, 0, call), slice(rides[last], again, calls[last].length - 1)]
      const shortcut = replaced(
        first,
        last,
        direct.filter(({ parts }) => parts.length > 0),
      )
      offer('doubling-back', calls[first][end], shortcut)
    }

    let whole = ride
    for (let last = first + 1; last < rides.length && continues(whole, rides[last], placeOf); last++) {
      whole = merged(whole, rides[last])
      const throughFare = replaced(first, last, [whole])
      if (throughFare > fare) gettingOff.add(first + 1)
      offer('getting-off', calls[first][end], throughFare)
    }
  })

  cuts.forEach((from, index) => {
    const cut = cuts[index + 1]
    for (const end of gettingOff.has(cut) ? [] : cuts.slice(index + 2)) {
      const ticket = model.throughFare?.(rides.slice(from, end)) ?? NaN
      offer('two-tickets', calls[cut][0], fareOf(rides.slice(0, from)) + ticket + fareOf(rides.slice(end)))
    }
  })
  return [...best.values()]
}

/** The calls between a ride's ends. Where only routes matter, the first two and the last of each part stand for all. */
function placesToSplit({ parts }: FareRide, { byRoutesAlone }: FareModel): number[] {
  const calls: number[] = []
  let first = 0
  for (const { stops } of parts) {
    for (let at = 0; at < stops.length; at++)
      if (!byRoutesAlone || at < 2 || at === stops.length - 1) calls.push(first + at)
    first += stops.length
  }
  return calls.slice(1, -1)
}

/** Whether `next` goes on along the same route from where `ride` ends, without turning back. */
function continues(ride: FareRide, next: FareRide, placeOf: (stop: number) => number): boolean {
  const before = stopsOf(ride).map(placeOf)
  const [boarded, ...after] = stopsOf(next).map(placeOf)
  const isSameRoute = ride.parts.at(-1)?.route === next.parts[0].route
  return isSameRoute && before.at(-1) === boarded && !after.some((place) => before.includes(place))
}

function merged(ride: FareRide, next: FareRide): FareRide {
  const last = ride.parts[ride.parts.length - 1]
  const joint = { ...last, stops: [...last.stops, ...next.parts[0].stops.slice(1)] }
  return {
    ...ride,
    parts: [...ride.parts.slice(0, -1), joint, ...next.parts.slice(1)],
    arrival: next.arrival,
  }
}

/** A ride from one of its calls to another. Times between its ends are spread evenly over the calls. */
function slice(ride: FareRide, from: number, to: number): FareRide {
  const hops = stopsOf(ride).length - 1
  const timeAt = (call: number): number =>
    ride.departure + Math.round(((ride.arrival - ride.departure) * call) / hops)
  let call = 0
  const parts = ride.parts.map((part) => {
    const first = call
    call += part.stops.length
    return { ...part, stops: part.stops.slice(Math.max(0, from - first), Math.max(0, to + 1 - first)) }
  })
  return {
    parts: parts.filter(({ stops }) => stops.length > 1),
    departure: timeAt(from),
    arrival: timeAt(to),
  }
}
