// The walks of docs/streets.md, from nodes and tags, with no index and no bound. It shares no logic with core/streets.
import { cached } from '../arrays'
import { type Coordinate, haversine } from '../geo'

export interface PlainMap {
  nodes: Map<number, Coordinate>
  ways: { nodes: number[]; tags: Record<string, string> }[]
}

interface Segment {
  ends: [number, number]
  from: Coordinate
  to: Coordinate
  metres: number
  isTunnel: boolean
}

const NEVER =
  'motorway motorway_link services rest_area raceway construction proposed abandoned removed unbuilt'

function canBeWalked(tags: Record<string, string>) {
  const isWay = tags.highway || tags.railway === 'platform' || tags.public_transport === 'platform'
  const isBarred = ['no', 'private'].includes(tags.foot ?? tags.access)
  const hasSidewalk = ['both', 'left', 'right', 'yes'].includes(tags.sidewalk)
  return isWay && !NEVER.split(' ').includes(tags.highway) && (!isBarred || hasSidewalk)
}

/** The distance to each node that can be reached, by relaxing all segments until nothing changes. */
function spread(segments: Segment[], starts: [number, number][]) {
  const metres = new Map(starts)
  for (let changed = true; changed;) {
    changed = false
    for (const { ends, metres: length } of segments) {
      for (const [a, b] of [ends, [ends[1], ends[0]]]) {
        const through = (metres.get(a) ?? Infinity) + length
        if (through >= (metres.get(b) ?? Infinity)) continue
        metres.set(b, through)
        changed = true
      }
    }
  }
  return metres
}

export class PlainStreets {
  private readonly segments: Segment[]
  private readonly known = new Map<string, number | null>()

  constructor({ nodes, ways }: PlainMap) {
    const all = ways
      .filter(({ tags }) => canBeWalked(tags))
      .flatMap(({ nodes: ids, tags }) =>
        ids.slice(1).flatMap((id, index): Segment[] => {
          const ends = [ids[index], id].sort() as [number, number]
          const [from, to] = ends.map((end) => nodes.get(end))
          return from && to
            ? [{ ends, from, to, metres: haversine(from, to), isTunnel: (tags.tunnel ?? 'no') !== 'no' }]
            : []
        }),
      )
    this.segments = []
    for (let rest = all; rest.length > 0;) {
      const reached = spread(rest, [[rest[0].ends[0], 0]])
      const part = rest.filter(({ ends }) => reached.has(ends[0]))
      if (part.reduce((sum, { metres }) => sum + metres, 0) >= 1000) this.segments.push(...part)
      rest = rest.filter((segment) => !part.includes(segment))
    }
  }

  /** Null where either end is off the streets, and Infinity where no way joins them. */
  metresBetween(start: Coordinate, end: Coordinate): number | null {
    return cached(this.known, JSON.stringify([start, end]), () => {
      const [a, b] = [this.linkOf(start), this.linkOf(end)]
      if (!a || !b) return null
      const metres = spread(this.segments, a.toEnds)
      const ways = b.toEnds.map(([node, rest]) => (metres.get(node) ?? Infinity) + rest)
      if (String(a.segment.ends) === String(b.segment.ends)) ways.push(haversine(a.point, b.point))
      return a.metres + Math.min(...ways) + b.metres
    })
  }

  private linkOf(position: Coordinate) {
    const scale = Math.cos((position.lat * Math.PI) / 180)
    const flat = ({ lat, lon }: Coordinate) => [(lon - position.lon) * scale, lat - position.lat]
    const [nearest] = this.segments
      .filter(({ isTunnel }) => !isTunnel)
      .map((segment) => {
        const { from, to } = segment
        const [[x, y], [nextX, nextY]] = [flat(from), flat(to)]
        const square = (nextX - x) ** 2 + (nextY - y) ** 2
        const share = square && Math.min(1, Math.max(0, (x * (x - nextX) + y * (y - nextY)) / square))
        const point = {
          lat: from.lat + share * (to.lat - from.lat),
          lon: from.lon + share * (to.lon - from.lon),
        }
        return { segment, point, away: Math.hypot(...flat(point)) }
      })
      .sort((a, b) => a.away - b.away)
    const metres = nearest ? haversine(position, nearest.point) : Infinity
    if (metres > 300) return null
    const { segment, point } = nearest
    const toEnds = [segment.from, segment.to].map((end, side): [number, number] => [
      segment.ends[side],
      haversine(point, end),
    ])
    return { segment, point, metres, toEnds }
  }
}
