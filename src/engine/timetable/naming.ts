import { fromUnits } from '../../core/decimal'
import type { Pricing } from '../../core/fares/pricing'
import type { Coordinate } from '../../core/geo'
import { modeOf } from '../../core/transit/modes'
import type { Network } from '../../core/transit/network'
import type { Place, RouteBadge } from '../../shared/answer'
import { coordinateName } from '../../shared/places'
import { spareColor } from '../colors'

/** A position may come with its name. */
export function placeOf(network: Network, place: number | (Coordinate & { name?: string })): Place {
  if (typeof place !== 'number') {
    const { lat, lon, name = coordinateName(lat, lon) } = place
    return { key: `${lat},${lon}`, id: null, name, lat, lon }
  }
  const { id, name, feed, position } = network.stops[place]
  return {
    key: `${network.feeds[feed].name}:${id}`,
    id,
    name: name || id,
    lat: position?.lat ?? null,
    lon: position?.lon ?? null,
  }
}

export function badgeOf(network: Network, index: number): RouteBadge {
  const { id, shortName, longName, type, color } = network.routes[index]
  return {
    index,
    key: `${network.feeds[network.routes[index].feed].name}:${id}`,
    id,
    name: shortName || longName || id,
    longName,
    mode: modeOf(type),
    color: color ?? spareColor(index),
  }
}

/** Undefined where all agencies of the project have one name. */
export function agencyOf({ feeds, routes }: Network, route: number): string | undefined {
  const { feed, agency } = routes[route]
  const name = feeds[feed].agencies[agency]?.name
  const hasOthers = feeds.some(({ agencies }) => agencies.some((other) => other.name !== name))
  return name && hasOthers ? name : undefined
}

export function priceInWords(amount: number, { decimals, currency }: Pricing): string {
  return [fromUnits(amount, decimals), currency].filter(Boolean).join(' ')
}
