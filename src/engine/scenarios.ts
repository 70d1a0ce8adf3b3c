import { withShortening, withStopsSkipped } from '../core/analysis/scenario/course'
import { withHeadway } from '../core/analysis/scenario/headway'
import { withoutRoute, withPace, withStopClosed } from '../core/analysis/scenario/service'
import { withTripRows } from '../core/analysis/scenario/trip-rows'
import { InputError } from '../core/errors'
import { unpricedRoutes } from '../core/fares/coverage'
import { checkDesign } from '../core/fares/design/check'
import { withPriceOn } from '../core/fares/fill'
import { scaledFares } from '../core/fares/transforms'
import { NONE } from '../core/transit/feed'
import { type NamedFeed, networkOf } from '../core/transit/network'
import { faultInWords } from '../shared/describeChange'
import type { Change, Scenario } from '../shared/scenario'
import {
  hoursOf,
  linesIn,
  withAddedRoute,
  withAddedStop,
  withMovedStop,
  withRedrawnRoute,
} from './changes/drawn'
import { edited, find, type World } from './changes/find'

export { find, type World }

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
    throw new InputError(faultInWords(name, change, message))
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
        withHeadway(feed, route, ...hoursOf(change)),
      )
    case 'add-route':
      return withAddedRoute(world, change)
    case 'add-stop':
      return withAddedStop(world, change)
    case 'move-stop':
      return withMovedStop(world, change)
    case 'reroute':
    case 'extend-route':
      return withRedrawnRoute(world, change)
    case 'shorten-route':
      return edited(world, find(feeds, 'route', change.route), (feed, route) => {
        const [at, end] = [change.at, change.end].map((key) => stopIn(feed, feeds, key))
        return withShortening(feed, route, { at, end }, linesIn(feed))
      })
    case 'skip-stops':
      return edited(world, find(feeds, 'route', change.route), (feed, route) => {
        const stops = change.stops.map((key) => stopIn(feed, feeds, key))
        return withStopsSkipped(feed, route, { stops, saves: change.saves }, linesIn(feed))
      })
  }
}

/** The stop, or where it belongs to another feed, this feed's copy of it. */
function stopIn(feed: NamedFeed, feeds: NamedFeed[], key: string): number {
  const found = find(feeds, 'stop', key)
  if (found.feed === feed) return found.index
  const { position, name } = found.feed.stops[found.index]
  const copy = feed.stops.findIndex((stop) => position !== null && stop.position === position)
  if (copy === NONE) throw new InputError(`The route does not call at ${name}.`)
  return copy
}
