import { cached } from '../../arrays'
import { toUnits } from '../../decimal'
import type { Network } from '../../transit/network'
import { type Money, MOST_RIDES } from '../model'
import { type FareStructure, rowsOfRoutes } from './structure'

export interface RideType {
  index: number
  /** Null for the routes that the structure does not name. */
  name: string | null
  unlimited: boolean
  /** A ride on the same route gets no discount, where one on another route of the type would. */
  barsSameRoute: boolean
  /** The price of two rides, by the index of the second one's type. */
  pairs: (number | undefined)[]
}

/** The routes of one type and one full fare. */
export interface Kind {
  index: number
  type: RideType
  fare: number
}

/** A fare structure, ready for the search. */
export interface Tariff {
  kinds: Kind[]
  kindOfRoute: Kind[]
  callsAt(route: number, stop: number): boolean
  discounts: number
  /** Seconds. */
  allowance: number
  /** Infinity where there is none. */
  cap: number
}

export function tariffOf(network: Network, structure: FareStructure, money: Money): Tariff {
  const units = (amount: string): number => toUnits(amount, money.decimals)
  const types = structure.types.map(
    ({ name, unlimitedTransfers, allowSameRouteTransfer }, index): RideType => {
      const rows = structure.transfers.filter((row) => row.first === name)
      const pairs = structure.types
        .map((second) => rows.find((row) => row.second === second.name))
        .map((row) => row && units(row.fare))
      const barsSameRoute = !unlimitedTransfers && !allowSameRouteTransfer && pairs[index] !== undefined
      return { index, name, unlimited: unlimitedTransfers, barsSameRoute, pairs }
    },
  )
  const unnamed = { index: types.length, name: null, unlimited: false, barsSameRoute: false, pairs: [] }

  const kinds = new Map<string, Kind>()
  const kindOf = (type: RideType, fare: number): Kind =>
    cached(kinds, `${type.index} ${fare}`, () => ({ index: kinds.size, type, fare }))
  const kindOfRoute = rowsOfRoutes(network, structure).map((row) => {
    const type = types.find(({ name }) => name === row?.type)
    if (!row || !type) return kindOf(unnamed, money.missingFare)
    const { useRouteFare, fare } = structure.types[type.index]
    return kindOf(type, units(useRouteFare ? row.fare : fare))
  })
  const words = (network.stops.length + 31) >>> 5
  const calls = new Int32Array(network.routes.length * words)
  for (const { route, stops } of network.patterns)
    for (const stop of stops) calls[route * words + (stop >>> 5)] |= 1 << stop
  const { maxDiscountedTransfers, transferTimeAllowance, fareCap } = structure
  return {
    kinds: [...kinds.values()],
    kindOfRoute,
    callsAt: (route, stop) => (calls[route * words + (stop >>> 5)] & (1 << stop)) !== 0,
    discounts: maxDiscountedTransfers >= MOST_RIDES ? Infinity : maxDiscountedTransfers,
    allowance: transferTimeAllowance * 60,
    cap: fareCap === null || units(fareCap) <= 0 ? Infinity : units(fareCap),
  }
}
