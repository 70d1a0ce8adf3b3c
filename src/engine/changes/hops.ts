import type { Coordinate } from '../../core/geo'
import type { StreetDriver } from '../../core/streets/driver'
import type { Task } from '../../core/task'
import type { LonLat } from '../../shared/answer'
import type { Hop } from '../../shared/scenario'

/** Six decimals are about ten centimetres. */
const asLonLat = ({ lat, lon }: Coordinate): LonLat => [Number(lon.toFixed(6)), Number(lat.toFixed(6))]

function withoutRepeats(line: Coordinate[]): LonLat[] {
  const points = line.map(asLonLat).filter((point, at, all) => `${point}` !== `${all[at - 1]}`)
  return points.length > 1 ? points : [points[0], points[0]]
}

/** `drawn` has for each hop its two stops, and between them the points to pass. Where streets fail, a line is straight. */
export function hopsAlongStreets(
  driver: StreetDriver,
  drawn: LonLat[][],
  bothWays: boolean,
  task: Task,
): Hop[] {
  const laid = (hops: LonLat[][]): { line: LonLat[]; isOff: boolean }[] => {
    const points = [hops[0][0], ...hops.flatMap((hop) => hop.slice(1))].map(([lon, lat]) => ({ lat, lon }))
    const legs = driver.through(points, task)
    const lines = legs.map(
      (leg, at) => leg ?? [legs[at - 1]?.at(-1) ?? points[at], legs[at + 1]?.[0] ?? points[at + 1]],
    )
    return hops.map(({ length }) => ({
      line: withoutRepeats(lines.splice(0, length - 1).flat()),
      isOff: legs.splice(0, length - 1).includes(null),
    }))
  }
  const back = bothWays ? laid(drawn.map((hop) => hop.toReversed()).reverse()).reverse() : null
  return laid(drawn).map(({ line, isOff }, hop) => ({
    line,
    ...(back && `${back[hop].line}` !== `${line.toReversed()}` && { back: back[hop].line }),
    ...(drawn[hop].length > 2 && { via: drawn[hop].slice(1, -1) }),
    ...((isOff || back?.[hop].isOff) && { offStreets: true }),
  }))
}
