import FlatQueue from 'flatqueue'
import type { Coordinate } from '../geo'
import { Area } from './area'
import { BEYOND_A_WALK } from './coverage'
import { type Link, Linker } from './links'
import { pointOf, type Streets } from './model'

const NO_NODE = -1
/** Lengths that are kept for the next scenario: about 80 MB. */
const MOST_KEPT = 5_000_000

interface Lengths {
  limit: number
  targets: Link[]
  metres: Float64Array
}

/** Finds walks along streets. It knows no timetable, so all scenarios share one, and what it has worked out. */
export class StreetWalker {
  private readonly linker: Linker
  private readonly area: Area | null
  private readonly links = new WeakMap<Coordinate, Link | null>()
  private kept = new WeakMap<Link, Lengths>()
  private keptSize = 0
  private readonly queue = new FlatQueue<number>()
  /** By node. An entry holds only if `reachedIn` is the number of the last search. */
  private readonly metres: Float64Array
  private readonly cameFrom: Int32Array
  private readonly reachedIn: Int32Array
  private searches = 0

  constructor(readonly streets: Streets) {
    this.linker = new Linker(streets)
    this.area = streets.area && new Area(streets.area)
    const nodes = streets.nodes.lats.length
    this.metres = new Float64Array(nodes)
    this.cameFrom = new Int32Array(nodes)
    this.reachedIn = new Int32Array(nodes)
  }

  /** Null off the streets. The same object gives the same link. */
  linkOf(position: Coordinate): Link | null {
    let link = this.links.get(position)
    if (link === undefined) this.links.set(position, (link = this.linker.linkOf(position)))
    return link
  }

  /** Whether all the streets of the file that bear on walks of this length were kept. */
  knowsAround(position: Coordinate, metres: number): boolean {
    return this.area?.surrounds(position, metres + BEYOND_A_WALK) ?? true
  }

  /** The length of the walk to each target, links included, from one search. Infinity where none is within `limit`. */
  lengthsFrom(start: Link, targets: Link[], limit: number): Float64Array {
    const lengths = new Float64Array(targets.length)
    if (targets.length > 0) this.search(start, limit)
    targets.forEach((target, index) => {
      const metres = Math.min(direct(start, target), this.by(target.a, target), this.by(target.b, target))
      lengths[index] = metres <= limit ? metres : Infinity
    })
    return lengths
  }

  /** The same, for a question that will be asked again. The result must not be changed. */
  keptLengthsFrom(start: Link, targets: Link[], limit: number): Float64Array {
    const before = this.kept.get(start)
    const isSame = before?.limit === limit && before.targets.length === targets.length
    if (isSame && before.targets.every((target, index) => target === targets[index])) return before.metres
    this.keptSize += targets.length - (before?.targets.length ?? 0)
    if (this.keptSize > MOST_KEPT) [this.kept, this.keptSize] = [new WeakMap(), targets.length]
    const metres = this.lengthsFrom(start, targets, limit)
    this.kept.set(start, { limit, targets, metres })
    return metres
  }

  /** The points of a walk of known length, from the end of one link to that of the other. */
  course(start: Link, end: Link, metres: number): Coordinate[] {
    this.search(start, metres)
    const last = this.by(end.a, end) <= this.by(end.b, end) ? end.a : end.b
    const points = [end.point]
    if (this.by(last, end) < direct(start, end))
      for (let node = last; node !== NO_NODE; node = this.cameFrom[node])
        points.push(pointOf(this.streets.nodes, node))
    return [start.point, ...points.reverse()]
  }

  /** The length of the last search's walk that comes to `target` by one node of its segment. */
  private by(node: number, target: Link): number {
    if (this.reachedIn[node] !== this.searches) return Infinity
    return this.metres[node] + (node === target.a ? target.toA : target.toB) + target.metres
  }

  /** Dijkstra's method, as far as `limit`. */
  private search(start: Link, limit: number): void {
    const { queue, metres, cameFrom, reachedIn } = this
    const { first, to, metres: lengths } = this.streets.walking
    const search = ++this.searches
    const reach = (node: number, length: number, from: number): void => {
      if (length > limit || (reachedIn[node] === search && metres[node] <= length)) return
      reachedIn[node] = search
      metres[node] = length
      cameFrom[node] = from
      queue.push(node, length)
    }
    reach(start.a, start.metres + start.toA, NO_NODE)
    reach(start.b, start.metres + start.toB, NO_NODE)
    while (queue.length > 0) {
      const length = queue.peekValue() as number
      const node = queue.pop() as number
      if (length > metres[node]) continue
      for (let arc = first[node]; arc < first[node + 1]; arc++) reach(to[arc], length + lengths[arc], node)
    }
  }
}

/** Along the one segment on which both links end, if they do. */
function direct(start: Link, end: Link): number {
  if (start.a !== end.a || start.b !== end.b) return Infinity
  return start.metres + Math.abs(start.toA - end.toA) + end.metres
}
