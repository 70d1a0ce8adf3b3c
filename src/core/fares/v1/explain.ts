import { type Charge, type FareRide, stopsOf } from '../model'
import { durationInWords, isTelling, ridesInWords } from '../names'
import { unpriced } from '../unpriced'
import type { Stretch, Stretches } from './stretches'
import { BLANK, type Fare, type Tariff } from './tariff'

/** The best cover of the first so many rides, by its last ticket. */
interface Cover {
  total: number
  estimates: number
  /** The first ride of the last ticket. */
  from: number
  fare: Fare | undefined
}

/** Finds the cheapest cover. Of equally cheap ones it takes that with the fewest estimates, then the longest last ticket. */
export function explainV1(tariff: Tariff, stretches: Stretches, rides: FareRide[]): Charge[] {
  const covers: Cover[] = [{ total: 0, estimates: 0, from: 0, fare: undefined }]
  for (let from = 0; from < rides.length; from++) {
    faresFrom(tariff, stretches, rides.slice(from)).forEach((fare, changes) => {
      if (!fare && changes > 0) return
      const total = covers[from].total + (fare?.price ?? tariff.missingFare)
      const estimates = covers[from].estimates + (fare ? 0 : 1)
      const best: Cover | undefined = covers[from + changes + 1]
      if (!best || (total - best.total || estimates - best.estimates) < 0)
        covers[from + changes + 1] = { total, estimates, from, fare }
    })
  }

  const charges: Charge[] = []
  for (let end = rides.length; end > 0; end = covers[end].from) {
    const { from, fare } = covers[end]
    charges.unshift(
      ...(fare ? ticketCharges(tariff, fare, rides.slice(from, end)) : [unpriced(tariff.missingFare)]),
    )
  }
  return charges
}

/** The charges of the cheapest ticket that covers all the rides, or null where none does. */
export function explainThrough(tariff: Tariff, stretches: Stretches, rides: FareRide[]): Charge[] | null {
  const fare = faresFrom(tariff, stretches, rides).at(-1)
  return fare ? ticketCharges(tariff, fare, rides) : null
}

/** For each ride, the cheapest fare that covers it and all before it. */
export function faresFrom(tariff: Tariff, stretches: Stretches, rides: FareRide[]): (Fare | undefined)[] {
  let stretch: Stretch | null = null
  return rides.map(({ parts, departure }, index) => {
    stretch =
      index === 0
        ? stretches.open(parts[0].route, tariff.zones[parts[0].stops[0]])
        : stretches.after(stretches.change(stretch), departure - rides[0].departure)
    let zone = BLANK
    for (const { route, stops } of parts) {
      for (let at = 0; at < stops.length; at++) {
        if (at === 0 || tariff.zones[stops[at]] !== zone)
          stretch = stretches.ride(stretch, route, (zone = tariff.zones[stops[at]]))
      }
    }
    return stretch?.coverTo(zone)
  })
}

function ticketCharges({ zones, zoneNames }: Tariff, fare: Fare, rides: FareRide[]): Charge[] {
  const lastStops = stopsOf(rides[rides.length - 1])
  const [origin, destination] = [zones[rides[0].parts[0].stops[0]], zones[lastStops[lastStops.length - 1]]]
  const named = isTelling(fare.id) ? ` (fare ${fare.id})` : ''
  const ticket = [
    `Ticket for ${ridesInWords(rides.length)}`,
    fare.pairs && origin !== BLANK && `from zone ${zoneNames[origin]}`,
    fare.pairs && destination !== BLANK && `to zone ${zoneNames[destination]}`,
    fare.contains &&
      `through ${fare.contains.length === 1 ? 'zone' : 'zones'} ${fare.contains.map((zone) => zoneNames[zone]).join(', ')}`,
  ]
  const within = fare.duration === Infinity ? '' : ` within ${durationInWords(fare.duration)}`
  const transfer = {
    amount: 0,
    reason: `Transfer on the same ticket${within}${named}`,
    estimated: false,
  }
  return [
    { amount: fare.price, reason: ticket.filter(Boolean).join(' ') + named, estimated: false },
    ...Array<Charge>(rides.length - 1).fill(transfer),
  ]
}
