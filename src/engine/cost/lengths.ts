import type { Scheduling } from '../../core/analysis/cost/supply'
import { metresAlong } from '../../core/analysis/scenario/lines'
import { cached } from '../../core/arrays'
import type { Pattern } from '../../core/transit/feed'
import type { Network } from '../../core/transit/network'
import type { LonLat } from '../../shared/answer'
import { Geometry } from '../timetable/geometry'

const metresOf = (line: LonLat[]): number => metresAlong(line.map(([lon, lat]) => ({ lat, lon })))

/** For a network of one feed. These are the lines that a change of course starts from, so what it leaves alone keeps its length. */
export function lengthsIn(network: Network): Scheduling['lengthOf'] {
  const known = new Map<Pattern, ReturnType<Scheduling['lengthOf']>>()
  const geometry = network.stops.some((stop) => stop.position) ? new Geometry(network) : null
  return (pattern) =>
    cached(known, pattern, () => {
      const whole = geometry?.fitting(pattern)
      if (whole) return { metres: metresOf(whole), straightMetres: 0 }
      const hops = geometry?.hops(pattern) ?? []
      return {
        metres: metresOf(hops.flatMap(({ line }) => line)),
        straightMetres: hops.reduce(
          (sum, { line, isStraight }) => sum + (isStraight ? metresOf(line) : 0),
          0,
        ),
      }
    })
}
