import { addTo } from '../arrays'
import { haversine } from '../geo'
import {
  type Frequency,
  NONE,
  type Pattern,
  type Stop,
  type TransferRule,
  TransferType,
  type Trips,
} from './feed'

/** Where a rider may stay seated: along blocks and rows of transfers.txt, or along those rows alone. */
export type StaySeated = 'blocks' | 'rows'

export const MOST_METRES = 200
export const LONGEST_LAYOVER = 30 * 60

export interface SeatedTrips {
  /** For a trip, those into which a rider can stay seated on some day, by a row of transfers.txt or by its block. */
  seatedLinks: Map<number, number[]>
  /** For a trip whose links come from its block, the trips after it, in order. On each day the first that runs is the next. */
  laterInBlock: Map<number, number[]>
}

interface Tables {
  stops: Stop[]
  services: { feed: number }[]
  patterns: Pattern[]
  trips: Trips
  frequencies: Map<number, Frequency[]>
  transfers: TransferRule[]
}

/** Fills a network's `seatedLinks` and `laterInBlock` from its other tables. */
export function linkSeatedTrips(network: Tables & SeatedTrips): void {
  const { trips, patterns, stops, seatedLinks } = network
  const barred = new Set<string>()
  for (const { type, fromTrip, toTrip } of network.transfers) {
    if (type === TransferType.NotSeated) barred.add(`${fromTrip} ${toTrip}`)
    if (type === TransferType.Seated && !seatedLinks.get(fromTrip)?.includes(toTrip))
      addTo(seatedLinks, fromTrip, toTrip)
  }

  const stopsOf = (trip: number): number[] => patterns[trips.pattern[trip]].stops
  const [departure, arrival] = [new Int32Array(trips.ids.length), new Int32Array(trips.ids.length)]
  for (let trip = 0; trip < trips.ids.length; trip++) {
    departure[trip] = trips.departures[trips.firstCall[trip]]
    arrival[trip] = trips.arrivals[trips.firstCall[trip] + stopsOf(trip).length - 1]
  }
  for (const block of blocksOf(network)) {
    block.sort((a, b) => departure[a] - departure[b] || arrival[a] - arrival[b])
    block.forEach((trip, position) => {
      if (seatedLinks.has(trip)) return
      const later: number[] = []
      for (let at = position + 1; at < block.length; at++) {
        if (departure[block[at]] > arrival[trip] + LONGEST_LAYOVER) break
        later.push(block[at])
        // It runs whenever the trip does, so none after it is ever the next.
        if (trips.service[block[at]] === trips.service[trip]) break
      }
      const end = stops[stopsOf(trip)[stopsOf(trip).length - 1]]
      const linked = later.filter(
        (next) =>
          departure[next] >= arrival[trip] &&
          areTogether(end, stops[stopsOf(next)[0]], stops) &&
          (barred.size === 0 || !barred.has(`${trip} ${next}`)),
      )
      if (linked.length === 0) return
      seatedLinks.set(trip, linked)
      network.laterInBlock.set(trip, later)
    })
  }
}

function blocksOf({ trips, services, frequencies }: Tables): number[][] {
  const blocks: Map<string, number[]>[] = []
  trips.blocks.forEach((id, trip) => {
    if (id !== '' && !frequencies.has(trip))
      addTo((blocks[services[trips.service[trip]].feed] ??= new Map()), id, trip)
  })
  return blocks.flatMap((ofFeed) => [...ofFeed.values()])
}

function areTogether(a: Stop, b: Stop, stops: Stop[]): boolean {
  if ((a.station === NONE ? a : stops[a.station]) === (b.station === NONE ? b : stops[b.station])) return true
  return a.position !== null && b.position !== null && haversine(a.position, b.position) <= MOST_METRES
}
