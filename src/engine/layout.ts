import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force'
import { addTo } from '../core/arrays'
import type { Coordinate } from '../core/geo'

/** Beyond this many stops the forces take seconds, and the plain layers are kept. */
const MOST_FOR_FORCES = 1000
const LINK_LENGTH = 30
const DEGREES_A_LINK = 0.01
/** Near the equator, where the map's projection keeps shapes. */
const WIDEST_DEGREES = 20

export type Link = [from: number, to: number]

/** Positions for a network that has none: layers by distance from the first stop, relaxed by forces. The same each time. */
export function layoutOf(stops: number, links: Link[]): Coordinate[] {
  const distinct = [
    ...new Set(links.filter(([a, b]) => a !== b).map(([a, b]) => Math.min(a, b) * stops + Math.max(a, b))),
  ]
  const springs = distinct.map((key) => ({ source: Math.floor(key / stops), target: key % stops }))
  const neighbours = new Map<number, number[]>()
  for (const { source, target } of springs) {
    addTo(neighbours, source, target)
    addTo(neighbours, target, source)
  }

  const layers: number[][] = []
  const seen = new Uint8Array(stops)
  for (let root = 0; root < stops; root++) {
    for (let layer = seen[root] ? [] : [root]; layer.length > 0;) {
      seen[root] = 1
      layers.push(layer)
      layer = layer.flatMap((stop) =>
        (neighbours.get(stop) ?? []).filter((next) => !seen[next] && (seen[next] = 1)),
      )
    }
  }
  const nodes = new Array<{ x: number; y: number }>(stops)
  const gap = Math.max(1, layers.reduce((most, layer) => Math.max(most, layer.length), 0) / layers.length)
  layers.forEach((layer, depth) =>
    layer.forEach(
      (stop, rank) =>
        (nodes[stop] = { x: depth * LINK_LENGTH, y: ((rank - (layer.length - 1) / 2) * LINK_LENGTH) / gap }),
    ),
  )

  if (stops <= MOST_FOR_FORCES) {
    forceSimulation(nodes)
      .force('link', forceLink(springs).distance(LINK_LENGTH))
      .force(
        'apart',
        forceManyBody()
          .strength(-80)
          .distanceMax(LINK_LENGTH * 10),
      )
      .force('layer', forceX<{ x: number; y: number }>((node) => node.x).strength(0.1))
      .force('middle', forceY(0).strength(0.02))
      .stop()
      .tick(200)
  }
  const widest = nodes.reduce((most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)), 1)
  const scale = Math.min(DEGREES_A_LINK / LINK_LENGTH, WIDEST_DEGREES / widest)
  return nodes.map(({ x, y }) => ({ lon: x * scale, lat: -y * scale }))
}
