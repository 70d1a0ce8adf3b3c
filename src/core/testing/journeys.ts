import type { FareRide } from '../fares/model'
import { type FareChoices, pricingOf } from '../fares/pricing'
import { type FareSetup, OWN_FARES } from '../fares/setup'
import type { Network } from '../transit/network'

/**
 * Rides from text such as `bus A B 7:00, rail B C D 7:30`: a route, its stops and its departure. Each run takes ten
 * minutes, and ` = ` stays seated from one into the next.
 */
export function ridesFrom(network: Network, text: string): FareRide[] {
  return text.split(', ').map((ride) => {
    const runs = ride.split(' = ').map((run) => {
      const [routeId, ...rest] = run.split(' ')
      const [hours, minutes] = rest.splice(-1)[0].split(':').map(Number)
      const route = network.routes.findIndex(({ id }) => id === routeId)
      const stops = rest.map((stopId) => network.stops.findIndex(({ id }) => id === stopId))
      return { route, stops, departure: hours * 3600 + minutes * 60 }
    })
    const parts = runs.map(({ route, stops, departure }, at) => ({
      route,
      stops,
      seam: at > 0 ? { arrival: runs[at - 1].departure + 600, departure } : undefined,
    }))
    return { parts, departure: runs[0].departure, arrival: runs[runs.length - 1].departure + 600 }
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
