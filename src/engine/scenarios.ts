import { withHeadway } from '../core/analysis/scenario/headway'
import { withNewRoute } from '../core/analysis/scenario/new-route'
import { withoutRoute, withPace, withStopClosed } from '../core/analysis/scenario/service'
import { withTripRows } from '../core/analysis/scenario/trip-rows'
import { InputError } from '../core/errors'
import { unpricedRoutes } from '../core/fares/coverage'
import { checkDesign } from '../core/fares/design/check'
import { withPriceOn } from '../core/fares/fill'
import { keyInWords } from '../core/fares/names'
import { type FareData, pricedLike, scaledFares } from '../core/fares/transforms'
import { NONE } from '../core/transit/feed'
import type { Mode } from '../core/transit/modes'
import { type NamedFeed, networkOf } from '../core/transit/network'
import { addedRouteId } from '../shared/addedRoute'
import type { Change, Scenario } from '../shared/scenario'

/** Feeds and fares, as imported or as changed. A change makes a new one and leaves the old as it was. */
export type World = FareData<NamedFeed>

const ROUTE_TYPES: Record<Mode, number> = {
  tram: 0,
  metro: 1,
  rail: 2,
  bus: 3,
  ferry: 4,
  cable: 6,
  other: 1700,
}

/** `onFault` gets each change that cannot be applied, which is then passed over. */
export function applied(
  world: World,
  changes: Change[],
  onFault: (message: string, change: number) => void,
): World {
  return changes.reduce((before, change, index) => {
    try {
      return change.off ? before : withChange(before, change)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      onFault(error.message, index)
      return before
    }
  }, world)
}

export function withScenario(world: World, { name, changes }: Scenario): World {
  return applied(world, changes, (message, change) => {
    throw new InputError(
      `Change ${change + 1} of the scenario "${name}" cannot be applied. ${message} Edit it, or switch it off.`,
    )
  })
}

/** The other feeds keep their stops, so that places stay where they were, and lose their trips and fares. */
export function withOnlyFeeds(world: World, names: string[]): World {
  const known = world.feeds.map((feed) => feed.name)
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new InputError(`The project has no feed "${unknown}". It has: ${known.join(', ')}.`)
  const emptied = (feed: NamedFeed): NamedFeed => ({
    ...withTripRows(feed, []),
    faresV1: [],
    faresV2: undefined,
    period: undefined,
    cautions: undefined,
  })
  return { ...world, feeds: world.feeds.map((feed) => (names.includes(feed.name) ? feed : emptied(feed))) }
}

function withChange(world: World, change: Change): World {
  const { feeds, setup } = world
  switch (change.kind) {
    case 'fares':
      checkDesign(networkOf(feeds), change.design)
      return { feeds, setup: { ...setup, designs: [...setup.designs, change.design] } }
    case 'fare-structure':
      return { feeds, setup: { structure: change.structure, designs: [] } }
    case 'scale-fares':
      return scaledFares(feeds, setup, Number((100 + change.percent).toFixed(6)))
    case 'price-routes': {
      const network = networkOf(feeds)
      const named = change.routes
        .map((key) => find(feeds, 'route', key))
        .map(({ feed, index }) => network.feeds[feeds.indexOf(feed)].firstRoute + index)
      const routes = unpricedRoutes(network, setup).filter((route) => named.includes(route))
      return { feeds, setup: withPriceOn(network, setup, routes, change.amount) }
    }
    case 'remove-route':
      return edited(world, find(feeds, 'route', change.route), withoutRoute)
    case 'close-stop':
      return edited(world, find(feeds, 'stop', change.stop), withStopClosed)
    case 'pace':
      return edited(world, find(feeds, 'route', change.route), (feed, route) => withPace(feed, route, change))
    case 'headway':
      return edited(world, find(feeds, 'route', change.route), (feed, route) =>
        withHeadway(feed, route, change),
      )
    case 'add-route':
      return withAddedRoute(world, change)
  }
}

interface Found {
  feed: NamedFeed
  index: number
}

export function find(feeds: NamedFeed[], what: 'route' | 'stop', key: string): Found {
  const matching = (nameOf: (feed: NamedFeed, id: string) => string): Found[] =>
    feeds
      .map((feed) => ({ feed, index: feed[`${what}s`].findIndex(({ id }) => nameOf(feed, id) === key) }))
      .filter(({ index }) => index !== NONE)
  const [keyed] = matching((feed, id) => `${feed.name}:${id}`)
  const matches = keyed ? [keyed] : matching((_, id) => id)
  if (matches.length === 1) return matches[0]
  if (matches.length > 1) {
    const keys = matches.map(({ feed }) => `${feed.name}:${key}`)
    throw new InputError(`Several feeds have a ${what} ${key}. Name it as ${keys.join(' or ')}.`)
  }
  throw new InputError(`The ${what} ${keyInWords(feeds, key)} is not in the project's timetables.`)
}

function edited(
  world: World,
  { feed, index }: Found,
  edit: (feed: NamedFeed, index: number) => NamedFeed,
): World {
  return { ...world, feeds: world.feeds.map((each) => (each === feed ? edit(feed, index) : each)) }
}

/** The route joins the feed whose fares it shares, else that of its first stop. That feed gets a copy of any stop of another. */
function withAddedRoute(world: World, change: Extract<Change, { kind: 'add-route' }>): World {
  const model = change.pricedLike === null ? null : find(world.feeds, 'route', change.pricedLike)
  const calls = change.stops.map((key) => find(world.feeds, 'stop', key))
  const host = model?.feed ?? calls[0].feed
  const id = addedRouteId(change.name)
  if (host.routes.some((route) => route.id === id))
    throw new InputError(`An earlier change already adds a route ${change.name}.`)

  const stops = [...host.stops]
  const indexes = calls.map(({ feed, index }) => {
    // At a station it calls at the first platform, which has the fare zone.
    const platform = feed.stops.findIndex((stop) => stop.station === index)
    const stop = platform === NONE ? index : platform
    return feed === host
      ? stop
      : stops.push({ ...feed.stops[stop], id: `${id} ${stops.length}`, station: NONE, zone: '' }) - 1
  })
  const route = {
    id,
    shortName: change.name,
    longName: '',
    type: ROUTE_TYPES[change.mode],
    color: change.color,
    agency: NONE,
  }
  const { feeds, setup } = edited(world, { feed: host, index: NONE }, () =>
    withNewRoute({ ...host, stops }, { ...change, route, stops: indexes }),
  )
  return model ? pricedLike(feeds, setup, host.name, host.routes.length, model.index) : { feeds, setup }
}
