import { cached } from '../../arrays'
import { fromUnits, toUnits } from '../../decimal'
import { InputError } from '../../errors'
import { type Mode, modeOf } from '../../transit/modes'
import type { Network } from '../../transit/network'
import { unpricedRoutes } from '../coverage'
import { sketchOf } from '../design/from'
import type { Sketch } from '../design/sketch'
import { Tariff } from '../design/tariff'
import { routesInWords } from '../names'
import { moneyOf } from '../pricing'
import { type FareSetup, OWN_FARES, scopesOf } from '../setup'
import {
  type FareStructure,
  type FareType,
  NO_DEBUGGING,
  NO_LIMIT,
  type RouteFare,
  rowsOfRoutes,
} from './structure'

const R5_MODES: Record<Mode, string> = {
  tram: 'TRAM',
  metro: 'SUBWAY',
  rail: 'RAIL',
  bus: 'BUS',
  ferry: 'FERRY',
  cable: 'GONDOLA',
  other: 'TRANSIT',
}

/** A fare structure that gives every journey the fare now in force. Throws `InputError` where none can. */
export function structureFrom(network: Network, setup: FareSetup = OWN_FARES): FareStructure {
  const scopes = scopesOf(network, setup)
  if (scopes.length === 1 && scopes[0].kind === 'structure') return scopes[0].structure
  const unpriced = unpricedRoutes(network, setup)
  if (unpriced.length > 0)
    refuse(`r5r needs a price for every route, and there is none on ${routesInWords(network, unpriced)}.`)

  const money = moneyOf(network, scopes)
  const structure: FareStructure = {
    maxDiscountedTransfers: 0,
    transferTimeAllowance: 0,
    fareCap: null,
    types: [],
    transfers: [],
    routes: [],
    debug: NO_DEBUGGING,
  }
  const written = new Map<number, RouteFare>()
  for (const scope of scopes) {
    const sketch = sketchOf(network, scope, money)
    const varying = [...sketch.prices.values()].find(({ kind }) => kind !== 'flat')
    if (varying) refuse(`It has no fares by ${varying.kind === 'zones' ? 'zone' : 'distance'}.`)
    if (sketch.lost.length > 0) refuse(`The nearest would differ as follows. ${sketch.lost.join(' ')}`)
    if (sketch.cap !== null) {
      if (scopes.length > 1) refuse('Its cap holds for all routes, and this one holds for some.')
      if (Number(sketch.cap) === 0) refuse('It takes a cap of zero for none.')
      structure.fareCap = sketch.cap
    }
    const tariff =
      scope.kind === 'design' ? new Tariff(network, scope.design, scope.routes, money.decimals) : null
    const discounted = (price: number): number => tariff?.discounted(price) ?? 0
    addSketch(network, structure, { ...sketch, discounted }, money.decimals, written)
  }

  const rows = rowsOfRoutes(network, structure)
  const mistaken = [...written]
    .filter(([route, row]) => rows[route]?.type !== row.type)
    .map(([route]) => route)
  if (mistaken.length > 0)
    refuse(
      `It knows a route by its agency and id, and another feed has the same as ${routesInWords(network, mistaken)}.`,
    )
  return structure
}

/** Each price becomes a type, and a discount becomes a transfer row for each two of them. */
function addSketch(
  network: Network,
  structure: FareStructure,
  { prices, transfer, discounted }: Sketch & { discounted: (price: number) => number },
  decimals: number,
  written: Map<number, RouteFare>,
): void {
  const kind = transfer.maxTransfers === 0 ? 'none' : transfer.discount.kind
  if (kind !== 'none' && (transfer.minutes !== null || transfer.maxTransfers !== null))
    refuse(
      'It times a transfer from the boarding before and counts transfers over the journey, where these fares limit each ticket.',
    )

  const types = new Map<number, FareType>()
  for (const [route, price] of prices) {
    if (price.kind !== 'flat') continue
    const units = toUnits(price.amount, decimals)
    const { name, fare } = cached(types, units, () => ({
      name: `FARE_${structure.types.length + types.size + 1}`,
      unlimitedTransfers: kind === 'free' || kind === 'through' || kind === 'difference',
      allowSameRouteTransfer: true,
      useRouteFare: false,
      fare: fromUnits(units, decimals),
    }))
    const row = routeRow(network, route, { name, fare })
    structure.routes.push(row)
    written.set(route, row)
  }
  structure.types.push(...types.values())
  if (kind === 'difference' && types.size > 1)
    refuse('It looks back one ride, so it cannot charge a ticket its dearest ride.')
  if (kind !== 'amount' && kind !== 'percent' && (kind !== 'free' || types.size === 1)) return

  structure.maxDiscountedTransfers = structure.transferTimeAllowance = NO_LIMIT
  for (const [first, { name }] of types) {
    for (const [second, next] of types)
      structure.transfers.push({
        first: name,
        second: next.name,
        fare: fromUnits(first + discounted(second), decimals),
      })
  }
}

/** The row that puts a route in a type. */
export function routeRow(
  network: Network,
  route: number,
  { name, fare }: Pick<FareType, 'name' | 'fare'>,
): RouteFare {
  const { id, shortName, longName, type, feed, agency } = network.routes[route]
  const { id: agencyId, name: agencyName } = network.feeds[feed].agencies[agency] ?? { id: '', name: '' }
  return {
    agencyId,
    agencyName,
    routeId: id,
    shortName,
    longName,
    mode: R5_MODES[modeOf(type)],
    fare,
    type: name,
  }
}

function refuse(why: string): never {
  throw new InputError(`These fares cannot be written as an r5r fare structure. ${why}`)
}
