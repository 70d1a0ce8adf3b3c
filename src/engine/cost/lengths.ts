import type { Scheduling } from '../../core/analysis/cost/supply'
import { metresAlong } from '../../core/analysis/scenario/lines'
import { cached } from '../../core/arrays'
import type { Pattern } from '../../core/transit/feed'
import type { Network } from '../../core/transit/network'
import type { LonLat } from '../../shared/answer'
import { Geometry } from '../timetable/geometry'

/** A shape whose ends lie this near to a run's first and last stops counts whole. */
const END_METRES = 100

const metresOf = (line: LonLat[]): number => metresAlong(line.map(([lon, lat]) => ({ lat, lon })))

/** For a network of one feed: along the shape from the first stop to the last, or else straight from stop to stop. */
export function lengthsIn(network: Network): Scheduling['lengthOf'] {
  const known = new Map<Pattern, ReturnType<Scheduling['lengthOf']>>()
  const geometry = network.stops.some((stop) => stop.position) ? new Geometry(network) : null
  return (pattern) =>
    cached(known, pattern, () => {
      const stops = pattern.stops.flatMap((stop): LonLat[] => {
        const { position } = network.stops[stop]
        return position ? [[position.lon, position.lat]] : []
      })
      const straight = metresOf(stops)
      if (!geometry || stops.length < 2) return { metres: straight, isStraight: true }
      const whole = geometry.whole(pattern)
      const fits =
        metresOf([whole[0], stops[0]]) <= END_METRES &&
        metresOf([whole[whole.length - 1], stops[stops.length - 1]]) <= END_METRES
      const metres = metresOf(fits ? whole : geometry.between(pattern, 0, pattern.stops.length - 1))
      return { metres, isStraight: metres === straight }
    })
}
