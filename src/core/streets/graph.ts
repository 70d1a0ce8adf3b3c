import Flatbush from 'flatbush'
import { accumulate } from '../arrays'
import { haversine } from '../geo'
import type { Task } from '../task'
import { pointOf, type Points, type WalkingGraph, WayFlag, type Ways } from './model'

/** Metres. A connected part with less is a scrap, such as a lone platform, on which a stop would be stranded. */
export const SMALLEST_PART = 1000

const SEGMENTS_IN_STRETCH = 6
const GRAINS_PER_METRE = 2 ** 20

/** To about a micrometre. Such lengths add up with no rounding, so a walk is as long from either end. */
export function grained(metres: number): number {
  return Math.round(metres * GRAINS_PER_METRE) / GRAINS_PER_METRE
}

export function metresOfSegment(nodes: Points, a: number, b: number): number {
  return grained(haversine(pointOf(nodes, Math.min(a, b)), pointOf(nodes, Math.max(a, b))))
}

/** `ways` come with `Walked` as their tags allow. It is taken from those that lie in too small a part. */
export function walkingGraphOf(nodes: Points, ways: Ways, task: Task): WalkingGraph {
  const eachWalked = (visit: (segment: number, a: number, b: number, way: number) => void): void =>
    ways.flags.forEach((flags, way) => {
      if (way % 4096 === 0) task.checkpoint()
      if (!(flags & WayFlag.Walked)) return
      for (let segment = ways.first[way]; segment + 1 < ways.first[way + 1]; segment++)
        visit(segment, ways.nodes[segment], ways.nodes[segment + 1], way)
    })

  const count = nodes.lats.length
  const lengths = new Float64Array(ways.nodes.length)
  const parent = new Int32Array(count).map((_, node) => node)
  const partOf = (node: number): number => {
    while (parent[node] !== node) node = parent[node] = parent[parent[node]]
    return node
  }
  eachWalked((segment, a, b) => {
    lengths[segment] = metresOfSegment(nodes, a, b)
    parent[partOf(b)] = partOf(a)
  })
  const sizes = new Float64Array(count)
  eachWalked((segment, a) => (sizes[partOf(a)] += lengths[segment]))
  eachWalked((_, a, __, way) => sizes[partOf(a)] < SMALLEST_PART && (ways.flags[way] &= ~WayFlag.Walked))

  const first = new Int32Array(count + 1)
  eachWalked((_, a, b) => {
    first[a + 1]++
    first[b + 1]++
  })
  accumulate(first)
  const [to, metres, next] = [new Int32Array(first[count]), new Float64Array(first[count]), first.slice()]
  let totalMetres = 0
  eachWalked((segment, a, b) => {
    to[next[a]] = b
    metres[next[a]++] = lengths[segment]
    to[next[b]] = a
    metres[next[b]++] = lengths[segment]
    totalMetres += lengths[segment]
  })
  return { first, to, metres, totalMetres, ...indexOf(nodes, ways) }
}

function indexOf({ lats, lons }: Points, ways: Ways): Pick<WalkingGraph, 'stretches' | 'index'> {
  const [start, segments]: number[][] = [[], []]
  ways.flags.forEach((flags, way) => {
    if (!(flags & WayFlag.Walked) || flags & WayFlag.Tunnel) return
    const last = ways.first[way + 1] - 1
    for (let at = ways.first[way]; at < last; at += SEGMENTS_IN_STRETCH) {
      start.push(at)
      segments.push(Math.min(SEGMENTS_IN_STRETCH, last - at))
    }
  })
  const stretches = { start: Int32Array.from(start), segments: Uint8Array.from(segments) }
  if (start.length === 0) return { stretches, index: new Uint8Array(0) }
  const tree = new Flatbush(start.length, 16, Int32Array)
  start.forEach((from, stretch) => {
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity]
    for (let at = from; at <= from + segments[stretch]; at++) {
      const node = ways.nodes[at]
      west = Math.min(west, lons[node])
      east = Math.max(east, lons[node])
      south = Math.min(south, lats[node])
      north = Math.max(north, lats[node])
    }
    tree.add(west, south, east, north)
  })
  tree.finish()
  return { stretches, index: new Uint8Array(tree.data) }
}
