import type { LinesOf } from '../../core/analysis/scenario/calls'
import { type Course, withDetour, withExtension } from '../../core/analysis/scenario/course'
import type { Hours } from '../../core/analysis/scenario/headway'
import type { Line } from '../../core/analysis/scenario/lines'
import { withNewRoute } from '../../core/analysis/scenario/new-route'
import {
  LONGEST_MOVE,
  nearestStop,
  positionOfStop,
  withNewStop,
  withStopMoved,
} from '../../core/analysis/scenario/stops'
import { InputError } from '../../core/errors'
import { pricedLike } from '../../core/fares/transforms'
import { type Coordinate, haversine } from '../../core/geo'
import { NONE } from '../../core/transit/feed'
import { type Mode, modeOf } from '../../core/transit/modes'
import { type NamedFeed, networkOf } from '../../core/transit/network'
import { addedRouteId } from '../../shared/addedRoute'
import type { LonLat } from '../../shared/answer'
import { namesNewStop, newStopId } from '../../shared/newStops'
import { type Periods, periodsOf, weekdaysOf } from '../../shared/periods'
import type { ChangeOf, DrawnChange, NewStop } from '../../shared/scenario'
import { Geometry } from '../timetable/geometry'
import { edited, find, type World } from './find'

const ROUTE_TYPES: Record<Mode, number> = {
  tram: 0,
  metro: 1,
  rail: 2,
  bus: 3,
  ferry: 4,
  cable: 6,
  other: 1700,
}

const asLine = (points: LonLat[]): Line => points.map(([lon, lat]) => ({ lat, lon }))

export const hoursOf = (change: Periods): Hours[] =>
  periodsOf(change).map(({ days, ...hours }) => ({
    ...hours,
    weekdays: weekdaysOf({ days }).reduce((bits, day) => bits | (1 << day), 0),
  }))

/** Along the feed's shapes, else straight from stop to stop. */
export function linesIn(feed: NamedFeed): LinesOf {
  const geometry = new Geometry(networkOf([feed]))
  return (pattern) => geometry.hops(pattern).map(({ line }) => (geometry.schematic ? [] : asLine(line)))
}

/** At a station a route calls at the first platform, which has the fare zone. */
function platformOf(feed: NamedFeed, stop: number): number {
  const platform = feed.stops.findIndex(({ station }) => station === stop)
  return platform === NONE ? stop : platform
}

/** The feed of the stop whose zone it takes, else of the nearest stop. */
function feedFor(feeds: NamedFeed[], stop: NewStop): NamedFeed {
  if (stop.zoneLike) return find(feeds, 'stop', stop.zoneLike).feed
  const metres = feeds.map((feed) => nearestStop(feed, stop).metres)
  return feeds[metres.indexOf(Math.min(...metres))]
}

/** The nearest stop at which that mode calls in the feed, else the nearest of all. */
function zoneModel(feed: NamedFeed, position: Coordinate, mode?: Mode): number {
  const ofMode = feed.patterns.flatMap(({ route, stops }) =>
    modeOf(feed.routes[route].type) === mode ? stops : [],
  )
  return nearestStop(feed, position, ofMode.length > 0 ? new Set(ofMode) : undefined).stop
}

export function withAddedStop(world: World, stop: NewStop, host?: string, mode?: Mode): World {
  const { name, lat, lon, zoneLike } = stop
  const id = newStopId(stop)
  if (world.feeds.some(({ stops }) => stops.some((other) => other.id === id)))
    throw new InputError(`There is already a stop with the id ${id}, so ${name} needs another.`)
  const feed = world.feeds.find((each) => each.name === host) ?? feedFor(world.feeds, stop)
  const model = zoneLike ? find(world.feeds, 'stop', zoneLike) : null
  if (model && model.feed !== feed)
    throw new InputError(
      `${name} belongs to the feed ${feed.name}, so it cannot take a fare zone of ${model.feed.name}.`,
    )
  const like = model ? platformOf(feed, model.index) : zoneModel(feed, stop, mode)
  return edited(world, { feed, index: like }, () =>
    withNewStop(feed, { id, name, position: { lat, lon } }, like),
  )
}

/** The copies that routes of other feeds call at move too. They share the stop's very position. */
export function withMovedStop(world: World, { stop, lat, lon }: ChangeOf<'move-stop'>): World {
  const { feed: home, index } = find(world.feeds, 'stop', stop)
  const moved = withStopMoved(home, index, { lat, lon })
  const positions = new Map(
    home.stops.flatMap(({ position }, at) =>
      position && moved.stops[at].position !== position ? [[position, moved.stops[at].position]] : [],
    ),
  )
  const feeds = world.feeds.map((feed) =>
    feed === home
      ? moved
      : feed.stops.reduce((all, { position }, copy) => {
          const to = position && positions.get(position)
          return to ? withStopMoved(all, copy, to) : all
        }, feed),
  )
  return { ...world, feeds }
}

/** Puts a change's stops into the feed `host`: its new ones, and a copy of each that another feed has. */
function withCourses(
  before: World,
  change: DrawnChange,
  host: string,
  route: { id: string; mode: Mode },
): { world: World; feed: NamedFeed; out: Course; back: Course | null } {
  const { hops, newStops = [], bothWays } = change
  const world = newStops.reduce((all, stop) => withAddedStop(all, stop, host, route.mode), before)
  const home = world.feeds.findIndex(({ name }) => name === host)
  let feed = world.feeds[home]
  const stops = change.stops.map((key) => {
    const found = find(world.feeds, 'stop', key)
    const stop = platformOf(found.feed, found.index)
    if (found.feed.name === host) return stop
    const { name, position } = found.feed.stops[stop]
    const like = hops && position ? zoneModel(feed, position, route.mode) : NONE
    const id = `${route.id.startsWith('+') ? '' : '+'}${route.id} ${feed.stops.length}`
    feed = withNewStop(feed, { id, name, position }, like)
    return feed.stops.length - 1
  })
  const positions = stops.map((stop) => positionOfStop(feed, stop))
  const checked = (line: Line, from: number, to: number): Line => {
    for (const [end, call] of [[line[0], from] as const, [line[line.length - 1], to] as const]) {
      const metres = haversine(end, positions[call])
      if (metres > LONGEST_MOVE)
        throw new InputError(
          `The drawn line passes ${Math.ceil(metres)} m from its stop ${feed.stops[stops[call]].name}. Draw it again there.`,
        )
    }
    return line
  }
  const lines = stops
    .slice(1)
    .map((_, hop) => (hops ? checked(asLine(hops[hop].line), hop, hop + 1) : positions.slice(hop, hop + 2)))
  const linesBack = lines.map((line, hop) => {
    const own = hops?.[hop].back
    return own ? checked(asLine(own), hop + 1, hop) : line.toReversed()
  })
  return {
    world: { ...world, feeds: world.feeds.with(home, feed) },
    feed,
    out: { stops, lines },
    back: bothWays ? { stops: stops.toReversed(), lines: linesBack.toReversed() } : null,
  }
}

/** The route joins the feed whose fares it shares, else that of its first stop. */
export function withAddedRoute(before: World, change: ChangeOf<'add-route'>): World {
  const { name, mode, color, speed, dwell } = change
  const model = change.pricedLike === null ? null : find(before.feeds, 'route', change.pricedLike)
  const first = change.newStops?.find((stop) => namesNewStop(change.stops[0], stop))
  const host =
    model?.feed ?? (first ? feedFor(before.feeds, first) : find(before.feeds, 'stop', change.stops[0]).feed)
  const id = addedRouteId(name)
  if (host.routes.some((route) => route.id === id))
    throw new InputError(`An earlier change already adds a route ${name}.`)

  const { world, feed, out, back } = withCourses(before, change, host.name, { id, mode })
  const { feeds, setup } = edited(world, { feed, index: NONE }, () =>
    withNewRoute(feed, {
      route: { id, shortName: name, longName: '', type: ROUTE_TYPES[mode], color, agency: NONE },
      courses: back ? [out, back] : [out],
      isDrawn: change.hops !== undefined,
      speed,
      dwell,
      periods: hoursOf(change),
    }),
  )
  return model ? pricedLike(feeds, setup, host.name, host.routes.length, model.index) : { feeds, setup }
}

export function withRedrawnRoute(before: World, change: ChangeOf<'reroute' | 'extend-route'>): World {
  const { feed: host, index } = find(before.feeds, 'route', change.route)
  const { id, type } = host.routes[index]
  const { world, feed, out, back } = withCourses(before, change, host.name, { id, mode: modeOf(type) })
  const redraw = change.kind === 'reroute' ? withDetour : withExtension
  return edited(world, { feed, index }, () =>
    redraw(feed, index, { out, back, speed: change.speed, dwell: change.dwell }, linesIn(feed)),
  )
}
