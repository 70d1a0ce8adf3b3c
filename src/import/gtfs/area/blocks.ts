import { addTo } from '../../../core/arrays'
import { haversine } from '../../../core/geo'
import { LONGEST_LAYOVER, MOST_METRES } from '../../../core/transit/blocks'
import type { Spot } from './places'

interface End {
  sequence: number
  time: number
  spot: Spot
}

/** A trip that shares its block with a kept one. Its ends are null until its calls are read. */
export interface BlockTrip {
  id: string
  block: string
  service: string
  first: End | null
  last: End | null
}

type TimedTrip = BlockTrip & { first: End; last: End }

/**
 * Leaving a trip out must not let riders stay seated where they could not: a later trip of the block would pass for
 * the next one. Adds to `kept` the trips that prevent this, and gives the kept trips whose vehicle goes on as one
 * that is left out. `seated` has the rows of transfers.txt, which take the place of a trip's block.
 */
export function mendBlocks(
  trips: Iterable<BlockTrip>,
  seated: Map<string, string[]>,
  kept: Set<string>,
): Set<string> {
  const blocks = new Map<string, TimedTrip[]>()
  for (const trip of trips) if (trip.first && trip.last) addTo(blocks, trip.block, trip as TimedTrip)
  const isCut = (id: string): boolean => !kept.has(id)
  const ended = new Set<string>()
  for (const block of blocks.values()) {
    block.sort((a, b) => a.first.time - b.first.time || a.last.time - b.last.time)
    for (let before = -1; before < kept.size;) {
      before = kept.size
      block.forEach((trip, position) => {
        if (isCut(trip.id)) return
        const named = seated.get(trip.id)
        if (named && !named.every(isCut)) return
        const between: string[] = []
        let isHidden = false
        ended.delete(trip.id)
        for (let at = position + 1; at < block.length; at++) {
          const { id, service, first } = block[at]
          if (first.time > trip.last.time + LONGEST_LAYOVER) break
          const follows = first.time >= trip.last.time && areTogether(trip.last.spot, first.spot)
          if (isCut(id)) {
            between.push(id)
            if (follows && !isHidden && !named) ended.add(trip.id)
          } else if (follows) for (const needed of named ?? between) kept.add(needed)
          if (service !== trip.service) continue
          if (!isCut(id)) break
          isHidden = true
        }
      })
    }
  }
  for (const [from, to] of seated) if (!isCut(from) && to.some(isCut)) ended.add(from)
  return ended
}

function areTogether(a: Spot, b: Spot): boolean {
  if (a.top === b.top) return true
  return a.position !== null && b.position !== null && haversine(a.position, b.position) <= MOST_METRES
}
