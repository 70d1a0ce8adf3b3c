import type { Network } from '../../../core/transit/network'
import type { Place as NetworkPlace } from '../../../core/transit/walking'
import type { Mode, Place, RouteBadge } from '../../../shared/answer'
import { spareColor } from '../colors'

export function placeOf(network: Network, place: NetworkPlace): Place {
  if (typeof place !== 'number') {
    const { lat, lon } = place
    return { key: `${lat},${lon}`, id: null, name: `${lat.toFixed(5)}, ${lon.toFixed(5)}`, lat, lon }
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

const BASIC_MODES: Record<number, Mode> = {
  0: 'tram',
  1: 'metro',
  2: 'rail',
  3: 'bus',
  4: 'ferry',
  5: 'tram',
  6: 'cable',
  7: 'cable',
  11: 'bus',
  12: 'metro',
}

/** Extended route types, by their hundreds. */
const EXTENDED_MODES: Record<number, Mode> = {
  1: 'rail',
  2: 'bus',
  3: 'rail',
  4: 'metro',
  5: 'metro',
  6: 'metro',
  7: 'bus',
  8: 'bus',
  9: 'tram',
  10: 'ferry',
  12: 'ferry',
  13: 'cable',
  14: 'cable',
}

export function modeOf(routeType: number): Mode {
  return BASIC_MODES[routeType] ?? EXTENDED_MODES[Math.floor(routeType / 100)] ?? 'other'
}
