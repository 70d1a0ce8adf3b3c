// The fare structure, designed fares and their mixtures as docs/fares.md defines them, a whole journey at a time.
import type { FareDesign, Period, PriceList, RidePrice, Variation } from '../fares/design/design'
import type { FareSetup } from '../fares/setup'
import type { FareStructure } from '../fares/structure/structure'
import { haversine } from '../geo'
import type { Stop } from '../transit/feed'
import type { NamedFeed } from '../transit/network'
import { callsOf, type PlainRide } from './brute-force'
import { cents, DATE } from './feeds'
import { plainFareV1 } from './plain-fares-v1'
import { plainFareV2, type PlainRider } from './plain-fares-v2'

const feedOf = (ride: PlainRide) => ride[0].run.feed
const routeOf = (ride: PlainRide) => feedOf(ride).routes[ride[0].run.route]
const keyOf = (ride: PlainRide) => `${feedOf(ride).name}:${routeOf(ride).id}`
const boardingOf = (ride: PlainRide) => ride[0].calls[0].departure
const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0)

/** Cuts seated rides wherever two runs in a row differ in `kindOf`. */
function cutBy(rides: PlainRide[], kindOf: (ride: PlainRide) => unknown) {
  const pieces: PlainRide[] = []
  for (const ride of rides) {
    ride.forEach((part, at) => {
      if (at > 0 && kindOf([ride[at - 1]]) === kindOf([part])) pieces[pieces.length - 1].push(part)
      else pieces.push([part])
    })
  }
  return pieces
}

function plainStructureFare(seated: PlainRide[], structure: FareStructure, missingFare: number) {
  const factsOf = (ride: PlainRide) => {
    const { id, agency } = routeOf(ride)
    const row = structure.routes.find(
      (row) => row.routeId === id && row.agencyId === feedOf(ride).agencies[agency].id,
    )
    const type = structure.types.find(({ name }) => name === row?.type)
    return { type, full: row && type ? cents(type.useRouteFare ? row.fare : type.fare) : missingFare }
  }
  const rides = cutBy(seated, (ride) => JSON.stringify(factsOf(ride)))
  const facts = rides.map(factsOf)
  let [total, discounts, clock] = [facts[0].full, 0, boardingOf(rides[0])]
  for (let at = 1; at < rides.length; at++) {
    const [before, { type, full }] = [facts[at - 1], facts[at]]
    if (type?.unlimitedTransfers && type === before.type) continue
    const row = structure.transfers.find(
      ({ first, second }) => first === before.type?.name && second === type?.name,
    )
    const isDiscounted =
      row &&
      discounts < structure.maxDiscountedTransfers &&
      boardingOf(rides[at]) - clock <= structure.transferTimeAllowance * 60 &&
      (routeOf(rides[at]) !== routeOf(rides[at - 1]) || type?.allowSameRouteTransfer)
    total += isDiscounted ? cents(row.fare) - before.full : full
    if (isDiscounted) discounts++
    clock = boardingOf(rides[at])
  }
  return Math.min(total, cents(structure.fareCap ?? '0') || Infinity)
}

/** A route's prices in all periods, by route and category, since the brute force asks for them very often. */
const spellings = new WeakMap<FareDesign, Map<string, string>>()

/** Random polygons are boxes, whose edges pass no stop. */
function isInBox([[corners]]: number[][][][], { lat, lon }: { lat: number; lon: number }) {
  return [lon, lat].every(
    (value, axis) => corners.some((each) => each[axis] < value) && corners.some((each) => each[axis] > value),
  )
}

function plainDesignFare(rides: PlainRide[], design: FareDesign, rider: PlainRider) {
  const { discount, minutes, maxTransfers } = design.transfer
  const { periods = [], categories = [] } = design
  const category = categories.find(({ name }) => name.toLowerCase() === rider.riderCategory?.toLowerCase())
  const changed = (amount: string, percent: number) => Math.round((cents(amount) * (100 + percent)) / 100)
  const own = (amount: string) =>
    changed(amount, category?.fare.kind === 'percent' ? category.fare.percent : 0)
  const periodOf = (ride: PlainRide) =>
    periods.find(({ days, hours }) =>
      [-2, -1, 0, 1, 2].some((after) => {
        const weekday = (new Date((DATE + after) * 86_400_000).getUTCDay() + 6) % 7
        const clock = boardingOf(ride) - after * 86_400
        return days.includes(weekday) && hours.some(({ from, until }) => from <= clock && clock < until)
      }),
    )
  const listed = (list: PriceList, ride: PlainRide): RidePrice =>
    list.byRoute.find(({ route }) => route === keyOf(ride))?.price ??
    list.byAgency?.find(
      ({ agency }) => agency === `${feedOf(ride).name}:${feedOf(ride).agencies[routeOf(ride).agency].id}`,
    )?.price ??
    list.byMode.find(({ mode }) => mode === (routeOf(ride).type === 3 ? 'bus' : 'rail'))?.price ??
    list.price
  const vary = (rule: RidePrice, fare: Variation | undefined, ride: PlainRide): RidePrice => {
    if (fare?.kind === 'prices') return vary(listed(fare, ride), undefined, ride)
    const step = (amount: string) =>
      String(changed(amount, fare?.kind === 'percent' ? fare.percent : 0) / 100)
    const whole = (amount: string) =>
      String((cents(step(amount)) + (fare?.kind === 'surcharge' ? cents(fare.amount) : 0)) / 100)
    if (rule.kind === 'flat') return { ...rule, amount: whole(rule.amount) }
    if (rule.kind === 'distance') return { ...rule, base: whole(rule.base), perStep: step(rule.perStep) }
    const pairs = rule.pairs.map((pair) => ({ ...pair, amount: whole(pair.amount) }))
    return { ...rule, pairs, otherwise: whole(rule.otherwise) }
  }
  const ruleIn = (period: Period | undefined, ride: PlainRide) =>
    vary(
      vary(listed(design, ride), period?.fare, ride),
      (category?.byPeriod?.find((each) => each.period === period?.name) ?? category)?.fare,
      ride,
    )
  const ruleOf = (ride: PlainRide) => ruleIn(periodOf(ride), ride)
  const spelled = (ride: PlainRide) => {
    const known = spellings.get(design) ?? new Map<string, string>()
    const key = `${keyOf(ride)} ${category?.name}`
    const spelling =
      known.get(key) ??
      JSON.stringify(
        [undefined, ...periods]
          .map((period) => ruleIn(period, ride))
          .map((rule) =>
            rule.kind === 'zones'
              ? [rule.otherwise, rule.pairs.map((pair) => JSON.stringify(pair)).sort()]
              : rule,
          ),
      )
    spellings.set(design, known.set(key, spelling))
    return spelling
  }
  const zoneOf = (feed: NamedFeed, stop: Stop) => {
    const { zones } = design
    if (zones.kind === 'feed') {
      const { areas = [], stopAreas = [] } = feed.faresV2 ?? {}
      return `${feed.name}:${stopAreas.flat().length > 0 ? areas[stopAreas[feed.stops.indexOf(stop)][0]]?.id : stop.zone}`
    }
    if (zones.kind === 'polygons')
      return zones.zones.find(({ outline }) => stop.position && isInBox(outline, stop.position))?.key
    const metres = stop.position ? haversine(zones.centre, stop.position) : NaN
    return String([...zones.radii, Infinity].findIndex((radius) => metres <= radius) + 1)
  }
  const metresOf = (ride: PlainRide) => {
    const positions = callsOf(ride).map((call) => call.stop.position)
    return sum(
      positions.map((to, at) => {
        const from = positions[at - 1]
        return from && to ? Math.round(haversine(from, to)) : 0
      }),
    )
  }
  const priceOf = (...joined: PlainRide[]) => {
    const [first, last] = [joined[0], joined[joined.length - 1]]
    const rule = ruleOf(first)
    if (rule.kind === 'flat') return cents(rule.amount)
    if (rule.kind === 'distance')
      return (
        cents(rule.base) +
        sum(joined.map((ride) => Math.ceil(metresOf(ride) / rule.step))) * cents(rule.perStep)
      )
    const from = zoneOf(feedOf(first), callsOf(first)[0].stop)
    const to = zoneOf(feedOf(last), callsOf(last).slice(-1)[0].stop)
    return cents(rule.pairs.find((pair) => pair.from === from && pair.to === to)?.amount ?? rule.otherwise)
  }

  function ticket(covered: PlainRide[]) {
    const [first, ...others] = covered.map((ride) => priceOf(ride))
    if (others.length === 0) return first
    const elapsed = boardingOf(covered[others.length]) - boardingOf(covered[0])
    if (others.length > (maxTransfers ?? Infinity) || elapsed > (minutes ?? Infinity) * 60) return Infinity
    switch (discount.kind) {
      case 'none':
        return Infinity
      case 'free':
        return first
      case 'amount':
        return first + sum(others.map((price) => Math.max(0, price - own(discount.amount))))
      case 'percent':
        return first + sum(others.map((price) => Math.round((price * (100 - discount.percent)) / 100)))
      case 'difference':
        return Math.max(first, ...others)
      case 'through':
        return new Set(covered.map(spelled)).size === 1 ? priceOf(...covered) : Infinity
    }
  }
  const cover = (left: PlainRide[]): number => {
    const held = left.findLastIndex((_, at) => ticket(left.slice(0, at + 1)) < Infinity) + 1
    return left.length === 0 ? 0 : ticket(left.slice(0, held)) + cover(left.slice(held))
  }
  return Math.min(cover(cutBy(rides, spelled)), design.cap === null ? Infinity : own(design.cap))
}

/** The fare in cents. Consecutive rides under the same fares are priced together. */
export function plainFare(
  seated: PlainRide[],
  setup: FareSetup,
  rider: PlainRider & { tickets?: string },
  missingFare: number,
): number {
  if (seated.length === 0) return 0
  const designOf = (ride: PlainRide) =>
    setup.designs.findLast(({ routes }) => routes?.includes(keyOf(ride)) ?? true)
  const sourceOf = (ride: PlainRide) => designOf(ride) ?? setup.structure ?? feedOf(ride)
  const rides = cutBy(seated, sourceOf)
  const end = rides.findIndex((ride) => sourceOf(ride) !== sourceOf(rides[0]))
  const own = end < 0 ? rides : rides.slice(0, end)
  const [design, { faresV2 }] = [designOf(own[0]), feedOf(own[0])]
  const fare = design
    ? plainDesignFare(own, design, rider)
    : setup.structure
      ? plainStructureFare(own, setup.structure, missingFare)
      : faresV2
        ? plainFareV2(
            cutBy(own, (ride) => faresV2.routeNetworks[ride[0].run.route]),
            faresV2,
            rider,
            missingFare,
          )
        : plainFareV1(own, missingFare, rider.tickets)
  return fare + plainFare(rides.slice(own.length), setup, rider, missingFare)
}
