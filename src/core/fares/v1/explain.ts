import type { Charge, FareRide } from '../model'
import { unpriced } from '../unpriced'
import type { Stretch, Stretches } from './stretches'
import type { Fare, Tariff } from './tariff'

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
    let stretch: Stretch | null = null
    for (let last = from; last < rides.length; last++) {
      const { parts, departure } = rides[last]
      stretch =
        last === from
          ? stretches.open(parts[0].route, tariff.zones[parts[0].stops[0]])
          : stretches.after(stretches.change(stretch), departure - rides[from].departure)
      let zone = 0
      for (const { route, stops } of parts) {
        for (const stop of stops) stretch = stretches.ride(stretch, route, (zone = tariff.zones[stop]))
      }
      const fare = stretch?.coverTo(zone)
      if (!fare && last > from) continue
      const total = covers[from].total + (fare?.price ?? tariff.missingFare)
      const estimates = covers[from].estimates + (fare ? 0 : 1)
      const best: Cover | undefined = covers[last + 1]
      if (!best || (total - best.total || estimates - best.estimates) < 0)
        covers[last + 1] = { total, estimates, from, fare }
    }
  }

  const charges: Charge[] = []
  for (let end = rides.length; end > 0; end = covers[end].from) {
    const { from, fare } = covers[end]
    charges.unshift(...(fare ? ticketCharges(fare, end - from) : [unpriced(tariff.missingFare)]))
  }
  return charges
}

function ticketCharges(fare: Fare, rides: number): Charge[] {
  const further = rides === 2 ? 'the next ride' : `the next ${rides - 1} rides`
  const reason =
    rides === 1
      ? `Ticket for this ride (fare ${fare.id})`
      : `Ticket for this and ${further} (fare ${fare.id})`
  const transfer = { amount: 0, reason: `Transfer on the same ticket (fare ${fare.id})`, estimated: false }
  return [{ amount: fare.price, reason, estimated: false }, ...Array<Charge>(rides - 1).fill(transfer)]
}
