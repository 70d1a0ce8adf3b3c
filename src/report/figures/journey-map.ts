import type { Journey, LonLat, Place, Trace } from '../../shared/answer'
import type { Atlas } from '../../charts/baseMap/atlas'
import { boxAround } from '../../charts/boxes'
import type { Vector } from '../../charts/cells'
import { inLane } from '../../charts/lanes'
import type { NetworkMap } from '../../shared/overview'
import { type Markup, markup } from '../../shared/markup'
import type { Drawing } from '../model'
import { BaseMap, type Key } from './base-map'
import { lonLatOf, pathOf } from './frame'
import { COLORS } from './svg'

export interface TracedJourney {
  label: string
  /** Left out, it is the next of `JOURNEY_COLORS`. */
  color?: string
  journey: Journey
  trace: Trace
}

/** They differ in lightness as well as in hue. */
const JOURNEY_COLORS = ['#0b6b78', '#e08a00', '#7b3fb3', '#d1495b']
export const MOST_MAPPED = JOURNEY_COLORS.length

const TALLEST = 440
/** In pixels, between journeys that share a street. */
const LANE = 3.6
/** Of rides and of stops: a map has no room for more names. */
const MOST_NAMED = 60

const ride = (path: string, color: string, width = 3): Markup =>
  markup`<path d="${path}" fill="none" stroke="${color}" stroke-width="${width}" stroke-linejoin="round" stroke-linecap="round"/>`

const walk = (path: string, color: string): Markup =>
  markup`<path d="${path}" fill="none" stroke="${color}" stroke-width="2.4" stroke-dasharray="0.1 4.5" stroke-linecap="round"/>`

const stopMark = ({ x, y }: Vector): Markup =>
  markup`<circle cx="${x}" cy="${y}" r="3.6" fill="${COLORS.paper}" stroke="${COLORS.text}" stroke-width="1.4"/>`

/** Places along a line, from its middle outwards. */
function spotsAlong(points: Vector[]): Vector[] {
  const lengths = points
    .slice(1)
    .map(({ x, y }, index) => Math.hypot(x - points[index].x, y - points[index].y))
  const whole = lengths.reduce((sum, length) => sum + length, 0)
  if (whole === 0) return []
  return [0.5, 0.38, 0.62, 0.26, 0.74, 0.15, 0.85].map((share) => {
    let [left, index] = [whole * share, 0]
    while (left > lengths[index]) left -= lengths[index++]
    const [from, to, part] = [points[index], points[index + 1], left / lengths[index]]
    return { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part }
  })
}

/** Up to `MOST_MAPPED` journeys side by side, between the origin and the destination of `ends`. */
export function journeyMap(
  network: NetworkMap,
  atlas: Atlas | null,
  ends: Place[],
  journeys: TracedJourney[],
  locale?: string,
): Drawing {
  // A network with no coordinates has its positions in the map alone.
  const laidOut = new Map(network.schematic ? network.stops.map((stop) => [stop.key, stop]) : [])
  const positionOf = (place: Place): LonLat | null => lonLatOf(laidOut.get(place.key) ?? place)
  const lines = journeys.flatMap(({ trace }) => trace.legs.flatMap(({ line }) => line))
  const focus = [...ends.map(positionOf).filter((position) => position !== null), ...lines]
  const map = new BaseMap(network, atlas, focus, TALLEST, locale)
  const { frame, labels } = map
  const colors = journeys.map(({ color }, index) => color ?? JOURNEY_COLORS[index])

  const legs = journeys.flatMap(({ journey, trace }, index) =>
    journey.legs.flatMap((leg, at) => {
      const points = inLane(frame.line(trace.legs[at].line, 1.2), (index - (journeys.length - 1) / 2) * LANE)
      return points.length > 1 ? [{ leg, points, path: pathOf(points), color: colors[index] }] : []
    }),
  )
  const rides = legs.flatMap(({ leg, ...drawn }) => (leg.kind === 'ride' ? [{ leg, ...drawn }] : []))
  const calls = [...rides.map(({ leg }) => leg.from), ...rides.map(({ leg }) => leg.to)]
  const stops = [...new Map(calls.map((stop) => [stop.key, stop])).values()].flatMap((stop) => {
    const position = positionOf(stop)
    return position ? [{ name: stop.name, spot: frame.pixel(position) }] : []
  })

  const pins = ends.map((place, end) => {
    const position = positionOf(place)
    return position && map.pin(position, end === 0 ? 'A' : 'B')
  })
  for (const { spot } of stops.slice(0, MOST_NAMED)) labels.space.block(boxAround(spot, 4))
  for (const { leg, points, color } of rides.slice(0, MOST_NAMED))
    if (leg.route.name) labels.chip(spotsAlong(points), leg.route.name, color)
  for (const { points } of legs) labels.spareLine(points)
  pins.forEach((spot, end) => spot && labels.beside(spot, ends[end].name, 'end'))
  map.keepClear([...stops.map(({ spot }) => spot), ...rides.flatMap(({ points }) => spotsAlong(points))])
  const named = new Set(ends.map(({ name }) => name.replace(/^near /i, '')))
  for (const { name, spot } of stops.slice(0, MOST_NAMED))
    if (!named.has(name) && labels.beside(spot, name, 'stop')) named.add(name)

  const keys: Key[] = [
    ...journeys.map(({ label }, index) => ({ label, symbol: ride('M-8 0H8', colors[index]) })),
    ...(legs.length > rides.length ? [{ label: 'Walk', symbol: walk('M-8 0H8', COLORS.text) }] : []),
    ...(stops.length > 0 ? [{ label: 'Gets on or off', symbol: stopMark({ x: 0, y: 0 }) }] : []),
    { label: journeys.length > 0 ? 'Other routes' : 'Routes', symbol: ride('M-8 0H8', map.routeColor, 1.2) },
  ]
  const layers = [
    map.routes(map.routeColor),
    ...rides.map(({ path }) => ride(path, COLORS.paper, 5.5)),
    ...legs.map(({ leg, path, color }) => (leg.kind === 'ride' ? ride(path, color) : walk(path, color))),
    ...stops.map(({ spot }) => stopMark(spot)),
  ]
  return map.finish(layers, keys, '', [...named])
}
