import Flatbush from 'flatbush'
import FlatQueue from 'flatqueue'
import { accumulate } from '../arrays'
import { type Coordinate, degreesAround, haversine, RADIANS } from '../geo'
import type { Task } from '../task'
import { pointOf, type Streets, WAY_CLASSES, WayFlag } from './model'

/** Metres. A point with no street for buses this near is off them. */
export const FARTHEST_STREET = 150
/** Metres. A street this much further than the nearest may serve too, as the other carriageway does. */
const OTHER_SIDE = 80
/** What a metre counts as, where that is not one. Buses keep to main streets unless others are clearly shorter. */
export const WEIGHTS: Partial<Record<(typeof WAY_CLASSES)[number], number>> = {
  residential: 1.25,
  service: 2,
}
/** What a metre between a point and its street counts as. */
const LINK_WEIGHT = 4
/** In weighted metres: turning round in the street, and how much dearer a way to a point may be to be kept for the next leg. */
const U_TURN = 400
const SLACK = 1200
const NO_ARC = -1

/** Where a bus can serve a point: part of the way along an arc, in its direction. */
interface Halt {
  arc: number
  share: number
  point: Coordinate
  /** Of the link to it. */
  cost: number
}

/** The cheapest way to a halt, over all the legs so far. */
interface Arrival {
  halt: Halt
  cost: number
  line: Coordinate[]
  before: Arrival | null
}

/** Lays lines along the streets that a bus may use, in the directions in which it may. An arc is one direction of a segment. */
export class StreetDriver {
  private readonly tails: Int32Array
  private readonly heads: Int32Array
  private readonly costs: Float64Array
  /** By node, into the arcs. */
  private readonly first: Int32Array
  private readonly tree: Flatbush | null

  constructor(private readonly streets: Pick<Streets, 'nodes' | 'ways'>) {
    const { nodes, ways } = streets
    const eachArc = (visit: (tail: number, head: number, way: number) => void): void =>
      ways.flags.forEach((flags, way) => {
        for (let at = ways.first[way]; at + 1 < ways.first[way + 1]; at++) {
          if (flags & WayFlag.BusForward) visit(ways.nodes[at], ways.nodes[at + 1], way)
          if (flags & WayFlag.BusBackward) visit(ways.nodes[at + 1], ways.nodes[at], way)
        }
      })
    this.first = new Int32Array(nodes.lats.length + 1)
    eachArc((tail) => this.first[tail + 1]++)
    accumulate(this.first)
    const [count, next] = [this.first[nodes.lats.length], this.first.slice()]
    this.tails = new Int32Array(count)
    this.heads = new Int32Array(count)
    this.costs = new Float64Array(count)
    eachArc((tail, head, way) => {
      const arc = next[tail]++
      this.tails[arc] = tail
      this.heads[arc] = head
      this.costs[arc] = haversine(...this.ends(arc)) * (WEIGHTS[WAY_CLASSES[ways.kind[way]]] ?? 1)
    })
    this.tree = count > 0 ? new Flatbush(count) : null
    for (let arc = 0; arc < count; arc++) {
      const [a, b] = this.ends(arc)
      this.tree?.add(
        Math.min(a.lon, b.lon),
        Math.min(a.lat, b.lat),
        Math.max(a.lon, b.lon),
        Math.max(a.lat, b.lat),
      )
    }
    this.tree?.finish()
  }

  /**
   * The line from each point to the next. The street and the direction at each point are chosen for the whole way, so
   * that lines join up. Null where a point is off the streets, or no way of a sensible length leads on from it.
   */
  through(points: Coordinate[], task: Task): (Coordinate[] | null)[] {
    const lines = points.slice(1).map((): Coordinate[] | null => null)
    const finish = (arrivals: Arrival[], point: number): void => {
      let arrival: Arrival | undefined = arrivals.toSorted((a, b) => a.cost - b.cost)[0]
      for (; arrival?.before; arrival = arrival.before) lines[--point] = arrival.line
    }
    let arrivals: Arrival[] = []
    points.forEach((point, at) => {
      task.checkpoint()
      const halts = this.haltsAt(point)
      const reached = at > 0 ? this.drive(arrivals, halts, 3000 + 5 * haversine(points[at - 1], point)) : []
      if (reached.length === 0) finish(arrivals, at - 1)
      arrivals =
        reached.length > 0
          ? reached
          : halts.map((halt) => ({ halt, cost: halt.cost, line: [], before: null }))
    })
    finish(arrivals, points.length - 1)
    return lines
  }

  private ends(arc: number): [Coordinate, Coordinate] {
    return [pointOf(this.streets.nodes, this.tails[arc]), pointOf(this.streets.nodes, this.heads[arc])]
  }

  private haltsAt(position: Coordinate): Halt[] {
    const { lat, lon } = position
    const { north, east } = degreesAround(position, FARTHEST_STREET)
    const scale = Math.cos(lat * RADIANS)
    const near = (this.tree?.search(lon - east, lat - north, lon + east, lat + north) ?? []).map((arc) => {
      const [a, b] = this.ends(arc)
      const [dx, dy] = [(b.lon - a.lon) * scale, b.lat - a.lat]
      const along = ((lon - a.lon) * scale * dx + (lat - a.lat) * dy) / (dx * dx + dy * dy || 1)
      const share = Math.max(0, Math.min(1, along))
      const point = { lat: a.lat + share * dy, lon: a.lon + share * (b.lon - a.lon) }
      return { arc, share, point, metres: haversine(position, point) }
    })
    const reach = Math.min(FARTHEST_STREET, ...near.map(({ metres }) => metres + OTHER_SIDE))
    return near
      .filter(({ metres }) => metres <= reach)
      .map(({ metres, ...halt }) => ({ ...halt, cost: metres * LINK_WEIGHT }))
  }

  /** Dijkstra's method over arcs, from all `starts` at once, each with its cost so far. */
  private drive(starts: Arrival[], halts: Halt[], limit: number): Arrival[] {
    if (starts.length === 0 || halts.length === 0) return []
    const { first, tails, heads, costs } = this
    const targets = new Map(halts.map((halt) => [halt.arc, halt]))
    const found = new Map<Halt, { cost: number; from: number; start: Arrival }>()
    /** At the head of each arc. */
    const reached = new Map<number, { cost: number; from: number; start: Arrival }>()
    const queue = new FlatQueue<number>()
    let bound = Math.min(...starts.map(({ cost }) => cost)) + limit
    const enter = (arc: number, share: number, cost: number, from: number, start: Arrival): void => {
      const halt = targets.get(arc)
      if (halt && halt.share >= share) {
        const total = cost + (halt.share - share) * costs[arc] + halt.cost
        if (total < (found.get(halt)?.cost ?? Infinity)) found.set(halt, { cost: total, from, start })
        bound = Math.min(bound, total + SLACK)
      }
      const total = cost + (1 - share) * costs[arc]
      if (total > bound || total >= (reached.get(arc)?.cost ?? Infinity)) return
      reached.set(arc, { cost: total, from, start })
      queue.push(arc, total)
    }
    for (const start of starts) enter(start.halt.arc, start.halt.share, start.cost, NO_ARC, start)
    while ((queue.peekValue() ?? Infinity) <= bound) {
      const [cost, arc] = [queue.peekValue() as number, queue.pop() as number]
      const label = reached.get(arc)
      if (label?.cost !== cost) continue
      for (let next = first[heads[arc]]; next < first[heads[arc] + 1]; next++)
        enter(next, 0, cost + (heads[next] === tails[arc] ? U_TURN : 0), arc, label.start)
    }
    return [...found].map(([halt, { cost, from, start }]) => {
      const line = [halt.point]
      for (let arc = from; arc !== NO_ARC; arc = reached.get(arc)?.from ?? NO_ARC)
        line.push(this.ends(arc)[1])
      return { halt, cost, line: [start.halt.point, ...line.reverse()], before: start }
    })
  }
}
