import { tripRowsOf } from '../../core/analysis/scenario/trip-rows'
import { cached } from '../../core/arrays'
import { weekdayOf } from '../../core/days'
import { InputError } from '../../core/errors'
import { unpricedRoutes } from '../../core/fares/coverage'
import { type FareDesign, priceKey } from '../../core/fares/design/design'
import { differencesAmong, sampleJourneys } from '../../core/fares/design/differences'
import { sketchOf } from '../../core/fares/design/from'
import type { Sketch } from '../../core/fares/design/sketch'
import { pricesByRoute } from '../../core/fares/design/tariff'
import { amountsOfDesign } from '../../core/fares/design/variations'
import { routeKey } from '../../core/fares/names'
import { pricingOf } from '../../core/fares/pricing'
import { pricesOfFeed, scopesOf } from '../../core/fares/setup'
import { pricesOfStructure } from '../../core/fares/structure/structure'
import { daysOf } from '../../core/transit/calendar'
import { NO_DROP_OFF, NO_PICKUP } from '../../core/transit/feed'
import { networkOf } from '../../core/transit/network'
import { addedRouteId } from '../../shared/addedRoute'
import { daysInWords, type Periods, periodsOf, weekdaysOf } from '../../shared/periods'
import type { Change } from '../../shared/scenario'
import { find, type World } from '../scenarios'

/** One thing that a change sets on one route. `at` is the start of a run, or the stop of a call. */
export interface Mark {
  aspect: 'fare' | 'route' | 'speed' | 'dwell' | 'run' | 'call' | 'course' | 'position'
  /** Empty for the position of a stop. */
  route: string
  at?: number | string
  /** Of a run. 0 is Monday. */
  weekday?: number
}

export interface Footprint {
  marks: Mark[]
  /** Whether the change puts something else in place of an earlier mark. */
  replaces(mark: Mark): boolean
  /** Why it leaves everything as it was, if it does. */
  idle(): string | null
  /** Why it gives no runs on some of its days of the week, if so. */
  unrun?: string
}

export function routeNamed({ feeds }: World, key: string): string {
  const { feed, index } = find(feeds, 'route', key)
  return `${feed.name}:${feed.routes[index].id}`
}

/** The stop, or the platforms of a station. */
function stopsNamed({ feeds }: World, key: string): string[] {
  const { feed, index } = find(feeds, 'stop', key)
  return feed.stops.flatMap(({ id, station }, stop) =>
    stop === index || station === index ? [`${feed.name}:${id}`] : [],
  )
}

function servedRoutes({ feeds }: World): Set<string> {
  return new Set(
    feeds.flatMap(({ name, patterns, routes }) => patterns.map(({ route }) => `${name}:${routes[route].id}`)),
  )
}

/** Whether any route calls at the stop, or at another feed's copy of it. */
export function isCalledAt({ feeds }: World, key: string): boolean {
  const { feed, index } = find(feeds, 'stop', key)
  const { position } = feed.stops[index]
  return feeds.some(({ patterns, stops }) =>
    patterns.some((pattern) => pattern.stops.some((stop) => stops[stop].position === position)),
  )
}

/** The calls at these stops at which riders can get on or off. */
function openCalls({ feeds }: World, at: string[]): Mark[] {
  return feeds.flatMap(({ name, patterns, routes, stops: all }) => {
    const wanted = new Set([...all.keys()].filter((stop) => at.includes(`${name}:${all[stop].id}`)))
    return patterns.flatMap(({ route, stops, bars }) =>
      stops
        .filter((stop, call) => wanted.has(stop) && bars[call] !== (NO_PICKUP | NO_DROP_OFF))
        .map((stop): Mark => ({
          aspect: 'call',
          route: `${name}:${routes[route].id}`,
          at: `${name}:${all[stop].id}`,
        })),
    )
  })
}

function runMarks(route: string, change: Periods): Mark[] {
  return periodsOf(change).flatMap(({ from, until, headway, days }) => {
    const starts = Array.from(
      { length: Math.ceil((until - from) / headway) },
      (_, run) => from + run * headway,
    )
    return weekdaysOf({ days }).flatMap((weekday) =>
      starts.map((at): Mark => ({ aspect: 'run', route, at, weekday })),
    )
  })
}

/** Those of these weekdays on which the route never runs, as in " on Sunday". */
function daysOff({ feeds }: World, key: string, weekdays: number[]): string | undefined {
  const { feed, index } = find(feeds, 'route', key)
  const { service, pattern } = feed.trips
  const services = new Set(service.filter((_, trip) => feed.patterns[pattern[trip]].route === index))
  const running = new Set([...services].flatMap((each) => [...daysOf(feed.services[each])].map(weekdayOf)))
  const off = [...new Set(weekdays)].filter((day) => !running.has(day)).sort()
  return off.length > 0 ? daysInWords(off) : undefined
}

/** Whether the mark is that of a closure at one of these stops. */
function reopens(world: World, keys: string[]): (mark: Mark) => boolean {
  const stops = keys.flatMap((key) => stopsNamed(world, key))
  return ({ aspect, at }) => aspect === 'call' && stops.includes(String(at))
}

/** The same for two worlds in which the route has the same runs on the same days, and no run has lost a rule or a link. */
function timetableOf({ feeds }: World, key: string): string {
  const { feed, index } = find(feeds, 'route', key)
  const days = new Map<number, number[]>()
  const runs = new Map<string, number[]>()
  for (const { pattern, service, arrivals, departures, headways } of tripRowsOf(feed)) {
    const { route, stops } = feed.patterns[pattern]
    if (route !== index) continue
    const [first] = departures
    const course = [stops, ...[arrivals, departures].map((times) => times.map((time) => time - first))].join()
    const once = { start: first, end: first + 1, headway: 1, exact: true }
    for (const { start, end, headway, exact } of headways.length > 0 ? headways : [once]) {
      for (let time = start; time < end; time += headway)
        cached(runs, `${time} ${exact} ${course}`, (): number[] => []).push(service)
    }
  }
  const dates = (services: number[]): number[] =>
    services.flatMap((service) => cached(days, service, () => [...daysOf(feed.services[service])])).sort()
  const spelled = new Map<string, string>()
  const lines = [...runs].map(([run, on]) => run + cached(spelled, on.join(), () => dates(on).join()))
  return [feed.transfers.length, networkOf([feed]).seatedLinks.size, ...lines.sort()].join('\n')
}

function amountsInForce({ feeds, setup }: World): number[] {
  return scopesOf(networkOf(feeds), setup)
    .flatMap((scope) => {
      if (scope.kind === 'design')
        return [...amountsOfDesign(scope.design), ...(scope.design.passes ?? []).map(({ amount }) => amount)]
      if (scope.kind === 'feed') return pricesOfFeed(feeds[scope.feed]).map(({ amount }) => amount)
      return [...pricesOfStructure(scope.structure), scope.structure.fareCap ?? '0']
    })
    .map(Number)
}

/** Whether the design only repeats the fares in force: term for term, and on a sample of journeys. */
function repeatsFares(before: World, after: World, design: FareDesign): boolean {
  const network = networkOf(before.feeds)
  const termsOf = ({ transfer, cap }: Pick<Sketch, 'transfer' | 'cap'>): string =>
    JSON.stringify([transfer.discount.kind === 'none' ? null : transfer, cap && Number(cap)])
  const restOf = ({ periods = [], categories = [], passes = [], zones }: Partial<FareDesign>): string =>
    JSON.stringify([periods, categories, passes, zones?.kind === 'polygons' && zones])
  const prices = pricesByRoute(network, design)
  const served = servedRoutes(before)
  const isCovered = (route: number): boolean =>
    served.has(routeKey(network, route)) && (design.routes?.includes(routeKey(network, route)) ?? true)
  try {
    const [was, is] = [before, after].map(({ setup }) => pricingOf(network, {}, setup))
    const repeated = scopesOf(network, before.setup).every((scope) => {
      const routes = scope.routes.filter(isCovered)
      if (routes.length === 0) return true
      const sketch = sketchOf(network, scope, was)
      const isKept = (route: number): boolean => {
        const price = sketch.prices.get(route)
        return price !== undefined && priceKey(price) === priceKey(prices[route])
      }
      const isWhole =
        scope.kind === 'design'
          ? restOf(scope.design) === restOf(design)
          : sketch.lost.length === 0 && restOf({}) === restOf(design)
      return isWhole && termsOf(sketch) === termsOf(design) && routes.every(isKept)
    })
    return (
      repeated &&
      was.currency === is.currency &&
      differencesAmong(sampleJourneys(network), was, is).length === 0
    )
  } catch (error) {
    // Fares that cannot be added up are not repeated.
    if (error instanceof InputError) return false
    throw error
  }
}

/** `change` has turned `before` into `after`. */
export function footprintOf(change: Change, before: World, after: World): Footprint {
  const served = servedRoutes(before)
  const fares = (routes: Iterable<string>): Mark[] =>
    [...routes].filter((route) => served.has(route)).map((route) => ({ aspect: 'fare', route }))
  const isFare = ({ aspect }: Mark): boolean => aspect === 'fare'
  const same = (of: (world: World) => unknown): boolean =>
    JSON.stringify(of(before)) === JSON.stringify(of(after))

  switch (change.kind) {
    case 'fares': {
      const { design } = change
      const routes = design.routes && new Set(design.routes)
      const marks = fares(routes ?? served)
      return {
        marks,
        replaces: (mark) => isFare(mark) && (routes?.has(mark.route) ?? true),
        idle() {
          if (marks.length === 0) return 'none of its routes has trips'
          return repeatsFares(before, after, design) ? 'these fares are already in force' : null
        },
      }
    }
    case 'fare-structure':
      return {
        marks: fares(served),
        replaces: isFare,
        idle: () => (same(({ setup }) => setup) ? 'this structure is already in force' : null),
      }
    case 'scale-fares':
      return {
        marks: fares(served),
        replaces: (mark) => isFare(mark) && change.percent === -100,
        idle() {
          if (!same(amountsInForce)) return null
          return amountsInForce(before).length > 0 ? 'it leaves every price as it was' : 'there are no fares'
        },
      }
    case 'price-routes': {
      const network = networkOf(before.feeds)
      const unpriced = unpricedRoutes(network, before.setup).map((route) => routeKey(network, route))
      const named = change.routes.map((key) => routeNamed(before, key))
      const marks = fares(named.filter((route) => unpriced.includes(route)))
      return {
        marks,
        replaces: () => false,
        idle: () => (marks.length === 0 ? 'none of its routes lacks a price' : null),
      }
    }
    case 'close-stop': {
      const stops = stopsNamed(before, change.stop)
      const marks = openCalls(before, stops)
      return {
        marks,
        replaces: () => false,
        idle: () => (marks.length === 0 ? 'nobody can get on or off there as it is' : null),
      }
    }
    case 'add-route': {
      const route = [...servedRoutes(after)].find((key) => !served.has(key)) ?? addedRouteId(change.name)
      const off = daysOff(after, route, periodsOf(change).flatMap(weekdaysOf))
      return {
        unrun: off && `its feed has no service${off}, so the route has none then either`,
        marks: [{ aspect: 'route', route }, { aspect: 'dwell', route }, ...runMarks(route, change)],
        replaces: reopens(after, change.stops),
        idle: () => null,
      }
    }
    case 'add-stop':
      return { marks: [], replaces: () => false, idle: () => null }
    case 'move-stop': {
      const { feed, index } = find(before.feeds, 'stop', change.stop)
      const { id, position } = feed.stops[index]
      const at = `${feed.name}:${id}`
      return {
        marks: [{ aspect: 'position', route: '', at }],
        replaces: (mark) => mark.aspect === 'position' && mark.at === at,
        idle: () =>
          position?.lat === change.lat && position.lon === change.lon ? 'the stop is already there' : null,
      }
    }
  }

  const route = routeNamed(before, change.route)
  if (!served.has(route)) return { marks: [], replaces: () => false, idle: () => 'the route has no trips' }
  if (change.kind === 'remove-route') return { marks: [], replaces: () => false, idle: () => null }
  const idle = (): string | null =>
    same((world) => timetableOf(world, route)) ? 'the route already runs this way' : null
  if (change.kind === 'headway') {
    // With no days named, it is meant for whichever the route has.
    const named = periodsOf(change)
      .map(weekdaysOf)
      .filter((days) => days.length < 7)
    const off = daysOff(after, route, named.flat())
    return {
      unrun: off && `the route does not run${off}, and a headway adds no days`,
      marks: runMarks(route, change),
      replaces: (mark) =>
        mark.aspect === 'run' &&
        mark.route === route &&
        periodsOf(change).some(
          ({ from, until, days }) =>
            Number(mark.at) >= from &&
            Number(mark.at) < until &&
            weekdaysOf({ days }).includes(Number(mark.weekday)),
        ),
      idle,
    }
  }
  if (change.kind !== 'pace') {
    const drawn =
      change.kind === 'reroute'
        ? change.stops.slice(1, -1)
        : change.kind === 'extend-route'
          ? change.stops.slice(1)
          : []
    return { marks: [{ aspect: 'course', route }], replaces: reopens(after, drawn), idle: () => null }
  }
  const aspects = [change.percent !== 0 && 'speed', change.dwell !== null && 'dwell'] as const
  return {
    marks: aspects.filter((aspect) => aspect !== false).map((aspect) => ({ aspect, route })),
    replaces: (mark) => mark.aspect === 'dwell' && mark.route === route && change.dwell !== null,
    idle,
  }
}
