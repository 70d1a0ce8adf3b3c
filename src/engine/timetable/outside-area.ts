import { type Coordinate, degreesAround } from '../../core/geo'
import { byLegs } from '../../core/transit/legs'
import type { Place } from '../../core/transit/walking'
import { type Area, isInArea } from '../../shared/area'
import type { Context, Search } from './context'
import { placeOf } from './naming'

const MISSING = 'so journeys may be missing'

/** What holds wherever the places lie, unless something more pressing is said. */
function orAnyCut(context: Context, warnings: string[]): string[] {
  if (warnings.length > 0) return warnings
  return cutFeeds(context).map(({ words }) => `A journey that changes outside ${words} may be missing.`)
}

/** What an answer must say where a feed was cut to an area: above all of an end outside it, or a walk from its edge. */
export function areaWarningsOfEnds(context: Context & { from: Place; to: Place }): string[] {
  return orAnyCut(context, endsOutside(context))
}

function endsOutside(context: Context & { from: Place; to: Place }): string[] {
  const ends = Object.entries({ origin: context.from, destination: context.to })
  return cutFeeds(context).flatMap(({ area, words }) =>
    ends.flatMap(([role, place]) => {
      if (!isWithin(context, area, place, 0))
        return `The ${role} lies outside ${words}. Service is missing there, ${MISSING}.`
      return isWithin(context, area, place, context.settings.maxAccess)
        ? []
        : `The ${role} lies within a walk of the edge of ${words}. Service beyond it is left out, ${MISSING}.`
    }),
  )
}

/** The same, or else that journeys between ends in the area change outside it. */
export function areaWarningsOfSearch(search: Search): string[] {
  const ofEnds = endsOutside(search)
  if (ofEnds.length > 0) return ofEnds
  const { network } = search.router
  const warnings = cutFeeds(search).flatMap(({ area, words }) => {
    const outside = search.points
      .flatMap(({ journeys }) => byLegs(network, search.timetable, journeys).legs)
      .find(({ stops }) => !isWithin(search, area, stops[0], 0))
    return outside
      ? `A journey changes at ${placeOf(network, outside.stops[0]).name}, outside ${words}. Service is missing there, ${MISSING}.`
      : []
  })
  return orAnyCut(search, warnings)
}

/** The same for the places of a map or a matrix. */
export function areaWarningsOfPlaces(context: Context, places: Place[]): string[] {
  const warnings = cutFeeds(context).flatMap(({ area, words }) => {
    const outside = places.filter((place) => !isWithin(context, area, place, context.settings.maxAccess))
    const { size } = new Set(outside.map((place) => placeOf(context.router.network, place).key))
    return size === 0
      ? []
      : `${size.toLocaleString('en')} of the places ${size === 1 ? 'lies' : 'lie'} outside ${words}, or within a walk of its edge. Service is missing there, ${MISSING}.`
  })
  return orAnyCut(context, warnings)
}

function cutFeeds({ router }: Context): { area: Area; words: string }[] {
  return router.network.feeds.flatMap(({ area, name, trips }) =>
    area && trips.ids.length > 0 ? [{ area, words: `the area to which "${name}" was cut` }] : [],
  )
}

/** Whether the area holds all within `metres` of a place. */
function isWithin({ router: { finder } }: Context, area: Area, place: Place, metres: number): boolean {
  const holds = (at: Coordinate): boolean => {
    const { north, east } = degreesAround(at, metres)
    return isInArea(area, at.lon - east, at.lat - north) && isInArea(area, at.lon + east, at.lat + north)
  }
  return finder.endsOf(place).every((end) => {
    const position = finder.positionOf(end)
    return !position || holds(position)
  })
}
