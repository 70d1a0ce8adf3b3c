import { InputError } from '../../errors'
import { type Coordinate, haversine } from '../../geo'
import { type Feed, NONE, type Stop } from '../../transit/feed'

/** Metres. Runs keep their times at a stop that moves, which holds only for a short way. */
export const LONGEST_MOVE = 500

/** The station, for one of its stops. */
export const placeOfStop = ({ stops }: Feed, stop: number): number =>
  stops[stop].station === NONE ? stop : stops[stop].station

export function positionOfStop({ stops }: Feed, stop: number): Coordinate {
  const { position, name } = stops[stop]
  if (position) return position
  throw new InputError(`The stop ${name} has no position, so no running time can be worked out.`)
}

/** `NONE`, infinitely far, where none of them has a position. */
export function nearestStop(
  { stops }: Feed,
  to: Coordinate,
  among: Iterable<number> = stops.keys(),
): { stop: number; metres: number } {
  let nearest = { stop: NONE, metres: Infinity }
  for (const stop of among) {
    const { position, isStation } = stops[stop]
    const metres = position && !isStation ? haversine(position, to) : Infinity
    if (metres < nearest.metres) nearest = { stop, metres }
  }
  return nearest
}

/** The stop comes last among the feed's, with the fare zone, areas and local time of the stop `like`, if that is one. */
export function withNewStop<Source extends Feed>(
  feed: Source,
  added: Pick<Stop, 'id' | 'name' | 'position'>,
  like: number,
): Source {
  const index = feed.stops.length
  const stops = [
    ...feed.stops,
    { ...added, isStation: false, station: NONE, zone: feed.stops[like]?.zone ?? '' },
  ]
  // The nodes of pathways are numbered after the stops.
  const shifted = (end: number): number => (end < index ? end : end + 1)
  const pathways = feed.pathways.map((each) => ({ ...each, from: shifted(each.from), to: shifted(each.to) }))
  if (!feed.faresV2) return { ...feed, stops, pathways }
  const { stopAreas, stopTimeZones } = feed.faresV2
  const faresV2 = {
    ...feed.faresV2,
    stopAreas: stops.map((_, stop) => stopAreas[stop === index ? like : stop] ?? []),
    stopTimeZones: [
      ...stopTimeZones,
      ...stopTimeZones.filter(([stop]) => stop === like).map(([, zone]): [number, string] => [index, zone]),
    ],
  }
  return { ...feed, stops, pathways, faresV2 }
}

/** Runs keep their times and lines, and the stop its fare zone. A station moves with all its stops. */
export function withStopMoved<Source extends Feed>(feed: Source, moved: number, to: Coordinate): Source {
  const { position: from, name } = feed.stops[moved]
  const moves = (stop: number): boolean => stop === moved || feed.stops[stop].station === moved
  const metres = from ? haversine(from, to) : 0
  if (metres > LONGEST_MOVE && feed.patterns.some(({ stops }) => stops.some(moves)))
    throw new InputError(
      `${name} would move ${Math.ceil(metres)} m. Runs keep their times, so a stop moves at most ${LONGEST_MOVE} m. Reroute its routes through a new stop instead.`,
    )
  const stops = feed.stops.map((stop, index): Stop => {
    if (!moves(index)) return stop
    const { position } = stop
    if (index === moved || !position || !from) return { ...stop, position: to }
    return {
      ...stop,
      position: { lat: position.lat + to.lat - from.lat, lon: position.lon + to.lon - from.lon },
    }
  })
  return { ...feed, stops }
}
