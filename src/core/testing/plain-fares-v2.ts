// Fares v2 as docs/fares.md defines it, by trying every medium and every choice of rules for a whole journey.
import type { FaresV2, FareTransferRule, LegRule } from '../fares/v2/tables'
import { NONE, type Stop } from '../transit/feed'
import type { NamedFeed } from '../transit/network'
import { callsOf, type PlainRide } from './brute-force'
import { cents, DATE } from './feeds'

export interface PlainRider {
  riderCategory?: string
  medium?: string
}

/** Hours ahead of UTC, for the zones that random feeds use. */
export const OFFSETS: Record<string, number> = { 'Etc/GMT-1': 1, 'Etc/GMT+8': -8 }

interface Leg {
  networks: (number | null)[]
  from: Stop
  to: Stop
  departure: number
  arrival: number
}

function legsOf(feed: NamedFeed, fares: FaresV2, rides: PlainRide[]) {
  const station = (stop: Stop) => (stop.station === NONE ? stop : feed.stops[stop.station])
  const isAt = (named: number, stop: Stop) => [stop, station(stop)].includes(feed.stops[named])
  const legs: Leg[] = []
  for (const ride of rides) {
    const [first, last] = [callsOf(ride)[0], callsOf(ride).slice(-1)[0]]
    const network = fares.routeNetworks[ride[0].run.route]
    const before = legs.at(-1)
    const joins = (leg: Leg) =>
      fares.joinRules.some(
        ({ fromNetwork, toNetwork, stops }) =>
          fromNetwork === leg.networks.at(-1) &&
          toNetwork === network &&
          (stops
            ? isAt(stops[0], leg.to) && isAt(stops[1], first.stop)
            : station(leg.to) === station(first.stop)),
      )
    const end = { to: last.stop, arrival: last.arrival }
    if (before && joins(before)) Object.assign(before, end, { networks: [...before.networks, network] })
    else legs.push({ networks: [network], from: first.stop, departure: first.departure, ...end })
  }
  return legs
}

function matches(feed: NamedFeed, fares: FaresV2, rule: LegRule, leg: Leg) {
  const column = (name: 'network' | 'fromArea' | 'toArea', values: (number | null)[]) =>
    rule[name] !== null
      ? values.includes(rule[name])
      : fares.hasPriorities ||
        !fares.legRules.some((other) => other[name] !== null && values.includes(other[name]))
  const during = (timeframe: number | null, stop: Stop, time: number) => {
    const zone = fares.stopTimeZones.find(([index]) => feed.stops[index] === stop)
    const local = time + (zone ? OFFSETS[zone[1]] * 3600 : 0)
    const days = Math.floor(local / 86_400)
    const clock = local - days * 86_400
    return (
      timeframe === null ||
      fares.timeframes[timeframe].periods.some(({ start, end, service }) => {
        const { weekdays, added } = feed.services[service]
        return (weekdays !== 0 || added.includes(DATE + days)) && clock >= start && clock < end
      })
    )
  }
  return (
    column('network', new Set(leg.networks).size === 1 ? leg.networks : []) &&
    column('fromArea', fares.stopAreas[feed.stops.indexOf(leg.from)]) &&
    column('toArea', fares.stopAreas[feed.stops.indexOf(leg.to)]) &&
    during(rule.fromTimeframe, leg.from, leg.departure) &&
    during(rule.toTimeframe, leg.to, leg.arrival)
  )
}

/** The fare in cents of rides that are all in one feed. */
export function plainFareV2(
  rides: PlainRide[],
  fares: FaresV2,
  rider: PlainRider,
  missingFare: number,
): number {
  const { feed } = rides[0][0].run
  const legs = legsOf(feed, fares, rides)
  const allRows = fares.products.flatMap((product) => product.prices)
  const category = fares.categories.findIndex(
    ({ id, isDefault }, index) =>
      id === rider.riderCategory && (isDefault || allRows.some((row) => row.category === index)),
  )
  const rowsOf = (product: number) =>
    fares.products[product].prices.filter(
      (row) =>
        row.category === null ||
        (category >= 0 ? row.category === category : fares.categories[row.category].isDefault),
    )
  const chosen = fares.media.findIndex(
    ({ id }, index) => id === rider.medium && allRows.some((row) => row.medium === index),
  )
  const rulesOfLegs = legs.map((leg) => {
    const all = fares.legRules.filter(
      (rule) => rowsOf(rule.product).length > 0 && matches(feed, fares, rule, leg),
    )
    const yields = (rule: LegRule, other: LegRule) =>
      other.priority > rule.priority && (rule.transferOnly || !other.transferOnly)
    return all.filter((rule) => !all.some((other) => yields(rule, other)))
  })
  const cell = (column: 'fromGroup' | 'toGroup', group: number) =>
    fares.transferRules.some((rule) => rule[column] === group) ? group : null

  const highest = (products: number[]) =>
    chosen >= 0 ? -Infinity : Math.max(...products.flatMap(rowsOf).map((row) => cents(row.amount)))

  function priceOn(medium: number | null, product: number) {
    const own = rowsOf(product).filter((row) => row.medium === medium)
    const general = rowsOf(product).filter(
      (row) => row.medium === null && !own.some((other) => other.category !== null || row.category === null),
    )
    return Math.min(...[...own, ...general].map((row) => cents(row.amount)))
  }

  function fareOn(medium: number | null) {
    const priceOf = (product: number) => priceOn(medium, product)
    const feeOf = ({ product, replaces }: FareTransferRule) => {
      if (product === null) return 0
      const isOwed = priceOf(product) === Infinity && replaces === 1 && highest([product]) > 0
      return isOwed ? highest([product]) : priceOf(product)
    }

    /** Each leg so far has its group, its own price, the product held and the transfer rule that led to it. */
    type Paid = { group: number | null; price: number; held: number | null; by: FareTransferRule | null }
    function transfersTo({ group, product }: LegRule, paid: Paid[]) {
      const from = paid.at(-1)?.group ?? null
      if (from === null || group === null) return []
      const [fromGroup, toGroup] = [cell('fromGroup', from), cell('toGroup', group)]
      const isSamePair = (rule: FareTransferRule | null) =>
        rule?.fromGroup === fromGroup && rule.toGroup === toGroup
      let first = paid.length - 1
      while (fromGroup === toGroup && isSamePair(paid[first].by)) first--
      const [start, end] = [legs[first], legs[paid.length]]
      const spans = [
        end.arrival - start.departure,
        end.departure - start.departure,
        end.departure - start.arrival,
        end.arrival - start.arrival,
      ]
      const countOf = (rule: FareTransferRule) =>
        fromGroup === toGroup ? (rule.count ?? Infinity) : Infinity
      const open = fares.transferRules
        .filter((rule) => isSamePair(rule) && feeOf(rule) < Infinity)
        .filter((rule) => [undefined, paid[paid.length - 1].held].includes(rule.filterProduct))
        .filter((rule) => !rule.sameProduct || paid[paid.length - 1].held === product)
        .filter(
          (rule) =>
            countOf(rule) >= paid.length - first &&
            (!rule.limit || spans[rule.limit.span] <= rule.limit.seconds),
        )
      return open.filter((rule) => open.every((other) => countOf(other) >= countOf(rule)))
    }

    function rest(paid: Paid[]): number {
      if (paid.length === legs.length) return 0
      const rules = rulesOfLegs[paid.length]
      const last = paid[paid.length - 1]
      const totals = rules.flatMap((rule) => {
        const { group, product } = rule
        const price = priceOf(product)
        if (price === Infinity) return []
        const added = (by: FareTransferRule) => feeOf(by) + [0, price, last.by ? 0 : -last.price][by.replaces]
        const [by] = transfersTo(rule, paid).sort((a, b) => added(a) - added(b))
        if (!by)
          return rule.transferOnly ? [] : price + rest([...paid, { group, price, held: product, by: null }])
        const holds =
          by.replaces === 1 ||
          [by.product, last.held].includes(product) ||
          fares.legRules.every((other) => other.group !== group || other.product === product)
        return added(by) + rest([...paid, { group, price, held: holds ? product : null, by }])
      })
      if (totals.length > 0) return Math.min(...totals)
      const elsewhere = highest(rules.flatMap((rule) => (rule.transferOnly ? [] : rule.product)))
      const price = elsewhere > -Infinity ? elsewhere : missingFare
      return price + rest([...paid, { group: null, price, held: null, by: null }])
    }
    return rest([])
  }

  if (chosen >= 0) return fareOn(chosen)
  const mediaOfProducts = fares.products.map(
    (_, product) => new Set(rowsOf(product).map((row) => row.medium)),
  )
  const media = [...new Set(mediaOfProducts.flatMap((own) => [...own]))].filter(
    (medium) => medium !== null || mediaOfProducts.some((own) => own.has(null) && own.size > 1),
  )
  if (media.length === 0) return fareOn(null)
  /** The rules of the legs that a medium does not sell. */
  const unsoldOn = (medium: number | null) =>
    rulesOfLegs
      .map((rules) => rules.filter((rule) => !rule.transferOnly))
      .filter((rules) => rules.every((rule) => priceOn(medium, rule.product) === Infinity))
      .flat()
  const hasTransfers = ({ group }: LegRule) =>
    group !== null &&
    fares.transferRules.some((rule) =>
      [rule.fromGroup, rule.toGroup].some((cell) => [null, group].includes(cell)),
    )
  const isSoldWhole = media.some((medium) => unsoldOn(medium).length === 0)
  return Math.min(
    ...media.filter((medium) => !isSoldWhole || !unsoldOn(medium).some(hasTransfers)).map(fareOn),
  )
}
