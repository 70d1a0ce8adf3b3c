import { addTo } from '../arrays'
import type { Feed, Pathway } from './feed'

/** The walk of a change. */
interface ChangeWalk {
  metres: number
  seconds: number
}

/** The pathways of one feed. Stops are counted within the feed. */
export class Pathways {
  private readonly leaving = new Map<number, Pathway[]>()

  constructor(private readonly feed: Pick<Feed, 'stops' | 'pathways'>) {
    for (const pathway of feed.pathways) addTo(this.leaving, pathway.from, pathway)
  }

  /** The quickest walk to each other stop to which pathways lead, by Dijkstra's method. */
  walksFrom(start: number, kilometresAnHour: number): Map<number, ChangeWalk> {
    const walks = new Map<number, ChangeWalk>()
    if (!this.leaving.has(start)) return walks
    const open = new Map<number, ChangeWalk>([[start, { metres: 0, seconds: 0 }]])
    const settled = new Set<number>()
    const arrive = (node: number, walk: ChangeWalk): void => {
      if (node !== start && node < this.feed.stops.length && !walks.has(node)) walks.set(node, walk)
    }
    while (open.size > 0) {
      // A station has few nodes open at a time, so a heap would gain nothing.
      const [node, walk] = [...open].reduce((best, each) => (each[1].seconds < best[1].seconds ? each : best))
      open.delete(node)
      settled.add(node)
      arrive(node, walk)
      for (const { to, metres, seconds, boarding } of this.leaving.get(node) ?? []) {
        if (boarding && node !== start) {
          arrive(to, walk)
          continue
        }
        // A length is the way as it is walked, so nothing is added for detours.
        const total = walk.seconds + (seconds ?? Math.ceil((metres * 3600) / (kilometresAnHour * 1000)))
        if (!settled.has(to) && total < (open.get(to)?.seconds ?? Infinity))
          open.set(to, { metres: walk.metres + metres, seconds: total })
      }
    }
    return walks
  }
}
