import type {
  Discount,
  FareDesign,
  Period,
  PriceList,
  RidePrice,
  Variation,
  Zoning,
} from '../fares/design/design'
import { type FareStructure, NO_DEBUGGING, NO_LIMIT } from '../fares/structure/structure'
import type { FaresV2 } from '../fares/v2/tables'
import type { FareV1 } from '../transit/feed'
import type { NamedFeed } from '../transit/network'
import type { Dice } from './dice'
import { transfer } from './feeds'
import { OFFSETS } from './plain-fares-v2'
import { randomCase, type RandomCase, randomFaresV1, ZONES } from './random-feeds'

const PRICES = ['0', '1', '1', '1.50', '2', '3']
const named = (...ids: string[]) => ids.map((id) => ({ id, name: id.toUpperCase() }))

/** A random case whose feeds have agencies of their own, trains among their buses, and often many seated rides. */
export function randomFareCase(dice: Dice): RandomCase {
  const random = randomCase(dice)
  for (const feed of random.feeds) {
    feed.agencies = named(`${feed.name}a`, `${feed.name}b`)
    for (const route of feed.routes) route.type = dice.pick([3, 3, 2])
    if (dice.chance(0.35)) feed.transfers.unshift(...randomSeats(dice, feed))
  }
  return random
}

function randomSeats(dice: Dice, { trips, frequencies }: NamedFeed) {
  const timetabled = [...trips.ids.keys()].filter((trip) => !frequencies.some((row) => row.trip === trip))
  return timetabled.flatMap((fromTrip) => {
    const end = trips.arrivals[(trips.firstCall[fromTrip + 1] ?? trips.arrivals.length) - 1]
    const next = timetabled.filter((trip) => trips.departures[trips.firstCall[trip]] > end)
    return next.length > 0 && dice.chance(0.5) ? transfer({ type: 4, fromTrip, toTrip: dice.pick(next) }) : []
  })
}

/** Some fares tie their zone pairs to routes. */
export function randomRouteZones(dice: Dice): FareV1[] {
  return randomFaresV1(dice).map((fare) => {
    if (dice.chance(0.6)) return fare
    const routes = dice.pick([
      [0, 1, 2],
      [0, 1, 2],
      [0, 1],
      [1, 2],
    ])
    const zone = () => dice.pick(['', ...ZONES])
    const zonePairs = dice.list(1, 6, (): NonNullable<FareV1['zonePairs']>[number] =>
      dice.chance(0.15) ? [zone(), zone()] : [zone(), zone(), dice.pick(routes)],
    )
    return { ...fare, routes, zonePairs }
  })
}

/** Each feature is often left out altogether, since the machine takes other paths without it. */
export function randomFaresV2(dice: Dice, feed: NamedFeed): FaresV2 {
  const often = () => dice.pick([0, 0, 0.3, 0.7])
  const [byNetwork, byOrigin, byDestination, byStart, byEnd, byRider, byMedium] = dice.list(7, 7, often)
  const [byTransfer, byFilter, bySameProduct] = dice.list(3, 3, () => dice.pick([0, 0, 0.4]))
  const maybe = (share: number, count: number) => (dice.chance(share) ? dice.below(count) : null)
  const hasPriorities = dice.chance(0.5)
  const groups = dice.between(1, 3)
  const spans = dice.pick([[1], [0, 1, 2, 3]] as const)
  const kinds = dice.pick([[0], [0, 0, 1, 2], [2], [1]] as const)
  const fees = dice.pick([['0'], ['0', '0.50', '2.50'], ['-0.50'], ['-1', '0', '1']])
  const timeframe = (id: string) => ({
    id,
    periods: dice.list(1, 3, () => {
      const start =
        Math.max(0, dice.pick([0, 7, 7, 7, 8, 23, 24]) * 3600 + dice.between(-5, 12) * 60) % 86_400
      return { start, end: Math.min(86_400, start + dice.pick([240, 600, 86_400])), service: dice.below(2) }
    }),
  })
  const product = (index: number, amounts: string[]) => ({
    ...named(`p${index}`)[0],
    prices: dice.list(1, byRider + byMedium > 0 ? 3 : 1, () => ({
      category: maybe(byRider, 2),
      medium: maybe(byMedium, 2),
      amount: dice.pick(amounts),
      currency: 'USD',
    })),
  })
  const stop = () => dice.below(feed.stops.length)
  return {
    categories: named('adult', 'youth').map((category, index) => ({ ...category, isDefault: index === 0 })),
    media: named('cash', 'card'),
    products: dice.list(6, 6, (index) => product(index, index < 4 ? PRICES.slice(dice.below(3)) : fees)),
    networks: named('n0', 'n1'),
    routeNetworks: feed.routes.map(() => maybe(0.9, 2)),
    areas: named('x', 'y', 'z'),
    stopAreas: feed.stops.map(() =>
      [...new Set(dice.list(dice.pick([0, 1, 1]), 2, () => dice.below(3)))].sort(),
    ),
    timeframes: [timeframe('early'), timeframe('late')],
    stopTimeZones: dice.list(0, 1, () => [stop(), dice.pick(Object.keys(OFFSETS))]),
    legGroups: ['g0', 'g1', 'g2'],
    hasPriorities,
    legRules: dice.list(1, 7, () => ({
      group: maybe(0.9, groups),
      network: maybe(byNetwork || 0.5, 2),
      fromArea: maybe(byOrigin, 3),
      toArea: maybe(byDestination, 3),
      fromTimeframe: maybe(byStart, 2),
      toTimeframe: maybe(byEnd, 2),
      product: dice.below(4),
      priority: hasPriorities ? dice.below(3) : 0,
      transferOnly: dice.chance(byTransfer),
    })),
    joinRules: dice.list(0, dice.pick([0, 0, 4]), () => {
      const [fromNetwork, from] = [dice.below(2), stop()]
      const stops: [number, number] = [from, dice.chance(0.6) ? from : stop()]
      return {
        fromNetwork,
        toNetwork: dice.chance(0.7) ? fromNetwork : 1 - fromNetwork,
        stops: dice.chance(0.4) ? stops : null,
      }
    }),
    transferRules: dice.list(0, 5, () => ({
      fromGroup: maybe(0.8, groups),
      toGroup: maybe(0.8, groups),
      count: dice.pick([null, null, 1, 2]),
      limit: dice.chance(0.6)
        ? { seconds: dice.pick([60, 180, 300, 480, 9000]), span: dice.pick(spans) }
        : null,
      replaces: dice.pick(kinds),
      product: dice.pick([null, null, 4, 4, 5, 5, 0]),
      filterProduct: maybe(byFilter, 4) ?? undefined,
      sameProduct: dice.chance(bySameProduct),
    })),
  }
}

/** Every transfer rule is likely to be met, with the extensions and the media that bear on it. */
export function randomTransferFares(dice: Dice, feed: NamedFeed): FaresV2 {
  const fares = randomFaresV2(dice, feed)
  const [byMedium, byTransfer, byFilter] = dice.list(3, 3, () => dice.pick([0, 0.5]))
  for (const product of fares.products) {
    const media = dice.chance(byMedium * 2) ? dice.pick([[0], [1], [0, 1], [null, 1]]) : [null]
    const row = { category: null, currency: 'USD' }
    product.prices = media.map((medium) => ({ ...row, medium, amount: dice.pick(PRICES) }))
  }
  const anywhere = { fromArea: null, toArea: null, fromTimeframe: null, toTimeframe: null, priority: 0 }
  fares.legRules.length = Math.min(2, fares.legRules.length)
  for (const network of [0, 0, 1, 1]) {
    const rule = { network, group: dice.below(2), product: dice.below(3) }
    fares.legRules.push({ ...anywhere, ...rule, transferOnly: dice.chance(byTransfer) })
  }
  for (const fromGroup of [0, 0, 1, 1]) {
    fares.transferRules.push({
      fromGroup,
      toGroup: dice.below(2),
      count: dice.pick([null, 1]),
      limit: dice.pick([null, { seconds: 300, span: 1 }]),
      replaces: dice.pick([0, 0, 1]),
      product: dice.pick([null, 4]),
      filterProduct: dice.chance(byFilter) ? dice.below(3) : undefined,
      sameProduct: dice.chance(byFilter / 2),
    })
  }
  return fares
}

export function randomStructure(dice: Dice, feeds: NamedFeed[]): FareStructure {
  const names = ['A', 'B', 'C'].slice(0, dice.between(1, 3))
  const totals = dice.pick([
    ['3', '3.50', '4'],
    ['0.50', '1', '2', '3', '5'],
  ])
  return {
    maxDiscountedTransfers: dice.pick([0, 1, 1, 2, NO_LIMIT]),
    transferTimeAllowance: dice.pick([1, 2, 3, 5, 60]),
    fareCap: dice.pick([null, null, null, '0', '2.50', '4']),
    types: names.map((name) => ({
      name,
      unlimitedTransfers: dice.chance(0.3),
      allowSameRouteTransfer: dice.chance(0.4),
      useRouteFare: dice.chance(0.4),
      fare: dice.pick(PRICES.slice(2)),
    })),
    transfers: dice.some(
      names.flatMap((first) => names.map((second) => ({ first, second, fare: dice.pick(totals) }))),
      0.7,
    ),
    routes: dice.some(
      feeds.flatMap(({ routes, agencies }) =>
        routes.map(({ id, agency }) => ({
          agencyId: agencies[agency].id,
          agencyName: agencies[agency].name,
          routeId: id,
          shortName: id,
          longName: '',
          mode: 'BUS',
          fare: dice.pick(PRICES),
          type: dice.pick(names),
        })),
      ),
      0.9,
    ),
    debug: NO_DEBUGGING,
  }
}

export function randomDesign(dice: Dice, feeds: NamedFeed[], share = 0): FareDesign {
  const routes = feeds.flatMap((feed) => feed.routes.map(({ id }) => `${feed.name}:${id}`))
  const hasRings = dice.chance(0.4)
  const ownZones = ({ name, stops, faresV2 }: NamedFeed) => {
    const areas = faresV2?.stopAreas.flatMap(([first]) => faresV2.areas[first]?.id ?? []) ?? []
    return (areas.length > 0 ? areas : stops.map((stop) => stop.zone))
      .filter(Boolean)
      .map((id) => `${name}:${id}`)
  }
  const zones = hasRings ? ['1', '2', '3'] : [...new Set(feeds.flatMap(ownZones))]
  const kinds = dice.pick([['flat'], ['zones'], ['distance'], ['flat', 'zones', 'distance']])
  const price = (): RidePrice => {
    const [kind, amount] = [dice.pick(kinds), dice.pick(PRICES)]
    if (kind === 'flat') return { kind, amount }
    if (kind === 'distance')
      return { kind, base: amount, step: dice.pick([222, 500, 1000]), perStep: dice.pick(['0.25', '0.50']) }
    const pairs = zones.flatMap((from) => zones.map((to) => ({ from, to, amount: dice.pick(PRICES) })))
    return { kind: 'zones', pairs: dice.some(pairs, 0.8), otherwise: amount }
  }
  const discounts: Discount[] = [
    { kind: 'none' },
    { kind: 'free' },
    { kind: 'amount', amount: dice.pick(['0.50', '1.25']) },
    { kind: 'percent', percent: dice.pick([25, 50, 75]) },
    { kind: 'difference' },
    { kind: 'through' },
  ]
  return {
    currency: 'USD',
    routes: share > 0 ? dice.some(routes, share) : null,
    zones: hasRings ? { kind: 'rings', centre: { lat: 0, lon: 0 }, radii: [400, 800] } : { kind: 'feed' },
    price: price(),
    byMode: dice.some(['rail'] as const, 0.4).map((mode) => ({ mode, price: price() })),
    byRoute: dice.some(routes, dice.pick([0, 0.4])).map((route) => ({ route, price: price() })),
    transfer: {
      discount: dice.pick(discounts),
      minutes: dice.pick([null, 2, 3, 5, 8, 90]),
      maxTransfers: dice.pick([null, null, 1, 1, 2]),
    },
    cap: dice.pick([null, null, null, '2.50', '4']),
  }
}

/** A design whose prices also go by agency, period and category. Periods begin and end while the runs of `feeds` are under way. */
export function randomVariedDesign(dice: Dice, feeds: NamedFeed[], share = 0): FareDesign {
  const design = randomDesign(dice, feeds, share)
  const boxes: Zoning = {
    kind: 'polygons',
    zones: ['1', '2', '3'].map((key) => {
      const [west, south] = dice.list(2, 2, () => dice.between(-1, 1) * 0.002 - 0.00037)
      const [east, north] = [west, south].map((edge) => edge + dice.pick([0.002, 0.004, 0.008]))
      const corners: [number, number][] = [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
      ]
      return { key, name: key, outline: [[corners]] }
    }),
  }
  const agencies = feeds.flatMap(({ name, agencies }) => agencies.map(({ id }) => `${name}:${id}`))
  const other = (): FareDesign => {
    const next = randomDesign(dice, feeds)
    const fits =
      next.zones.kind === design.zones.kind && (next.price.kind === design.price.kind || dice.chance(0.1))
    return fits ? next : other()
  }
  const listOf = ({ price, byMode, byRoute }: FareDesign): PriceList => ({
    price,
    byMode,
    byRoute,
    byAgency: dice.some(agencies, 0.25).map((agency) => ({ agency, price: other().price })),
  })
  const fare = (): Variation => {
    const kind = dice.pick(['percent', 'surcharge', 'prices'] as const)
    if (kind === 'percent') return { kind, percent: dice.pick([-100, -50, -50, -25, 0, 50]) }
    return kind === 'prices' ? { kind, ...listOf(other()) } : { kind, amount: dice.pick(['0.25', '1']) }
  }

  const departures = feeds.flatMap(({ trips }) => [...trips.departures])
  const times = dice.list(
    2,
    6,
    () => (Math.max(0, dice.pick(departures)) + dice.pick([0, 0, 1, 60])) % 86_400,
  )
  const marks = [...new Set(times)].sort((a, b) => a - b)
  // The last stretch runs on into the next day.
  const stretches = marks.map((from, at) => ({ from, until: marks[at + 1] ?? marks[0] + 86_400 }))
  const owners = stretches.map((_, at) => (at + dice.below(2)) % 3)
  const periods = ['Peak', 'Night'].flatMap((name, index): Period[] => {
    const hours = stretches.filter((_, at) => owners[at] === index)
    return hours.length > 0
      ? [{ name, days: dice.some([0, 1, 2, 3, 4, 5, 6], 0.85), hours, fare: fare() }]
      : []
  })
  return {
    ...design,
    ...listOf(design),
    zones: design.zones.kind === 'rings' && dice.chance(0.6) ? boxes : design.zones,
    periods,
    categories: dice.some(['youth', 'Senior'], 0.5).map((name) => ({
      name,
      fare: fare(),
      byPeriod: dice.some(periods, 0.3).map((period) => ({ period: period.name, fare: fare() })),
    })),
  }
}
