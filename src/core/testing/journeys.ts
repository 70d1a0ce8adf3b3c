import type { FareRide } from '../fares/model'
import { type FareChoices, pricingOf } from '../fares/pricing'
import { type FareSetup, OWN_FARES } from '../fares/setup'
import type { Network } from '../transit/network'

/** Rides from text such as `bus A B 7:00, rail B C D 7:30`: a route, its stops and its departure. Each takes ten minutes. */
export function ridesFrom(network: Network, text: string): FareRide[] {
  return text.split(', ').map((ride) => {
    const [routeId, ...rest] = ride.split(' ')
    const [hours, minutes] = rest.splice(-1)[0].split(':').map(Number)
    const route = network.routes.findIndex(({ id }) => id === routeId)
    const stops = rest.map((stopId) => network.stops.findIndex(({ id }) => id === stopId))
    const departure = hours * 3600 + minutes * 60
    return { parts: [{ route, stops }], departure, arrival: departure + 600 }
  })
}

/** Each charge of a journey as `amount reason`. */
export function chargesOf(
  network: Network,
  text: string,
  setup: FareSetup = OWN_FARES,
  choices: FareChoices = {},
) {
  const charges = pricingOf(network, choices, setup).model.explain(ridesFrom(network, text))
  return charges.map(({ amount, reason }) => `${amount} ${reason}`)
}

export function fareOf(...journey: Parameters<typeof chargesOf>) {
  return chargesOf(...journey).reduce((sum, charge) => sum + parseInt(charge), 0)
}
