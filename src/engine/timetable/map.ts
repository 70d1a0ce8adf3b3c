import simplify from 'simplify-js'
import { addTo, cached } from '../../core/arrays'
import { agenciesOf } from '../../core/fares/names'
import { NONE, type Pattern } from '../../core/transit/feed'
import type { LonLat } from '../../shared/answer'
import type { NetworkMap } from '../../shared/overview'
import { directionsOf } from './directions'
import type { Geometry } from './geometry'
import { badgeOf, placeOf } from './naming'

/** In degrees: about three metres. */
const TOLERANCE = 0.00003

export function mapOf(geometry: Geometry): NetworkMap {
  const { network, schematic } = geometry
  const patternsOfRoute = new Map<number, Pattern[]>()
  const routesAtPlace = new Map<number, Set<number>>()
  for (const index of new Set(network.trips.pattern)) {
    const pattern = network.patterns[index]
    addTo(patternsOfRoute, pattern.route, pattern)
    for (const stop of pattern.stops) {
      const { station } = network.stops[stop]
      cached(routesAtPlace, station === NONE ? stop : station, () => new Set<number>()).add(pattern.route)
    }
  }
  const directions = directionsOf(network)
  return {
    schematic,
    omitted: null,
    agencies: agenciesOf(network),
    stops: network.stops.flatMap(({ station }, stop) =>
      station === NONE
        ? [
            {
              ...placeOf(network, stop),
              routes: [...(routesAtPlace.get(stop) ?? [])],
              ...(directions.has(stop) && { direction: directions.get(stop) }),
            },
          ]
        : [],
    ),
    routes: network.routes.map((_, route) => {
      const patterns = patternsOfRoute.get(route) ?? []
      const distinct = new Map(
        patterns.map((pattern) => [pattern.shape === NONE ? pattern.stops.join() : pattern.shape, pattern]),
      )
      const lines = withoutRepeats([...distinct.values()].map((pattern) => geometry.whole(pattern)))
      return { ...badgeOf(network, route), lines: lines.map(simplified) }
    }),
  }
}

/** Cuts out the segments that an earlier line has, in either direction. */
function withoutRepeats(lines: LonLat[][]): LonLat[][] {
  const drawn = new Set<string>()
  const pieces: LonLat[][] = []
  const keyOf = (a: LonLat, b: LonLat): string =>
    (a[0] - b[0] || a[1] - b[1]) < 0 ? `${a} ${b}` : `${b} ${a}`
  for (const line of lines) {
    let piece: LonLat[] | null = null
    for (let at = 1; at < line.length; at++) {
      const key = keyOf(line[at - 1], line[at])
      if (drawn.has(key)) {
        piece = null
        continue
      }
      drawn.add(key)
      if (!piece) pieces.push((piece = [line[at - 1]]))
      piece.push(line[at])
    }
  }
  return pieces
}

function simplified(line: LonLat[]): LonLat[] {
  return simplify(
    line.map(([x, y]) => ({ x, y })),
    TOLERANCE,
  ).map(({ x, y }) => [x, y])
}
