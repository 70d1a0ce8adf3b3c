import { addTo } from '../../arrays'
import { type Network, patternOf } from '../../transit/network'
import { type FareRide, totalOf } from '../model'
import type { Pricing } from '../pricing'
import { zonesOf } from './zones'

const NOON = 12 * 3600
const RIDE_SECONDS = 600
/** From one boarding to the next: on both sides of the usual time limits. */
const GAPS = [15, 75, 200].map((minutes) => minutes * 60)
const MOST_OF_A_KIND = 1500
/** Stops in one cell of this many degrees, about 300 m, count as a place to change. */
const CELL = 0.003

type Part = FareRide['parts'][number]

export interface SampleFare {
  amount: number
  estimated: boolean
}

export interface Difference {
  rides: FareRide[]
  before: SampleFare
  after: SampleFare
  isSameAmount: boolean
}

function thinned<Item>(items: Item[], most: number): Item[] {
  if (items.length <= most) return items
  return Array.from({ length: most }, (_, index) => items[Math.floor((index * items.length) / most)])
}

/** Rides between each two zones of each route, rides that stay seated, and journeys of two and three rides. */
export function sampleJourneys(network: Network): FareRide[][] {
  const { ofStop } = zonesOf(network, { kind: 'feed' })
  const placeOf = (stop: number): string => {
    const { position } = network.stops[stop]
    return position ? `${Math.round(position.lat / CELL)} ${Math.round(position.lon / CELL)}` : String(stop)
  }
  const singles = new Map<string, Part>()
  const leaving = new Map<string, Part[]>()
  for (const { route, stops } of network.patterns) {
    const calls = [...new Map(stops.map((stop, call) => [ofStop[stop], call])).values()]
    for (const from of new Set([0, ...calls])) {
      for (const to of calls.filter((call) => call > from))
        singles.set([route, ofStop[stops[from]], ofStop[stops[to]]].join(), {
          route,
          stops: stops.slice(from, to + 1),
        })
    }
    for (let call = 0; call < stops.length - 1; call++) {
      const place = placeOf(stops[call])
      if (!leaving.get(place)?.some((part) => part.route === route))
        addTo(leaving, place, { route, stops: stops.slice(call, call + 2 + (call % 8)) })
    }
  }
  const seated = new Map<string, Part[]>()
  for (const [trip, next] of network.seatedLinks) {
    for (const onward of next) {
      const parts = [trip, onward].map((each) => patternOf(network, each))
      seated.set(parts.map(({ route }) => route).join(), parts)
    }
  }

  const extended = (chains: Part[][]): Part[][] =>
    thinned(
      chains.flatMap((chain) => {
        const { stops } = chain[chain.length - 1]
        return (leaving.get(placeOf(stops[stops.length - 1])) ?? []).map((next) => [...chain, next])
      }),
      MOST_OF_A_KIND / GAPS.length,
    )
  const ride = (parts: Part[], after = 0): FareRide => ({
    parts,
    departure: NOON + after,
    arrival: NOON + after + RIDE_SECONDS,
  })
  const firsts = [...singles.values(), ...thinned([...leaving.values()].flat(), MOST_OF_A_KIND)]
  const twos = extended(firsts.map((part) => [part]))
  return [
    ...thinned([...singles.values()], 4 * MOST_OF_A_KIND).map((part) => [ride([part])]),
    ...thinned([...seated.values()], MOST_OF_A_KIND).map((parts) => [ride(parts)]),
    ...[...twos, ...extended(twos)].flatMap((chain) =>
      GAPS.map((gap) => chain.map((part, index) => ride([part], index * gap))),
    ),
  ]
}

/** The journeys whose fare differs, or is an estimate on one side only. Both pricings are of the same stops and routes. */
export function differencesAmong(journeys: FareRide[][], was: Pricing, is: Pricing): Difference[] {
  return journeys.flatMap((rides) => {
    const [before, after] = [was, is].map(({ model }): SampleFare => {
      const charges = model.explain(rides)
      return { amount: totalOf(charges), estimated: charges.some(({ estimated }) => estimated) }
    })
    const isSameAmount = before.amount * 10 ** is.decimals === after.amount * 10 ** was.decimals
    return isSameAmount && before.estimated === after.estimated
      ? []
      : [{ rides, before, after, isSameAmount }]
  })
}
