import type { Analysis } from '../shared/analysis'
import type { Place } from '../shared/answer'
import { percentileName } from '../charts/figures'
import { travelFormat } from '../charts/placeMaps'
import { type Counted, formatCount, formatDate } from '../shared/format'
import { isUnnamed } from '../shared/places'
import { haversine } from '../core/geo'
import type { Engine } from '../engine/engine'

/** Farther than this, a stop says little of where a place is. */
const NEAR_METRES = 800

/** In degrees of latitude: a little more than `NEAR_METRES`. */
const NEAR_DEGREES = 0.008

const servedPlaces = new WeakMap<Engine, Place[]>()

/** A coordinate that no street names goes by the nearest stop with service, where there is one: "near Main St". */
export function placeInWords(place: Place, engine: Engine): string {
  const { lat, lon } = place
  if (!isUnnamed(place) || lat === null || lon === null) return place.name
  const stops = servedPlaces.get(engine) ?? engine.servedPlaces()
  servedPlaces.set(engine, stops)
  let nearest = { name: place.name, metres: NEAR_METRES }
  for (const stop of stops) {
    if (stop.lat === null || stop.lon === null || Math.abs(stop.lat - lat) > NEAR_DEGREES) continue
    const metres = haversine({ lat, lon }, { lat: stop.lat, lon: stop.lon })
    if (metres < nearest.metres) nearest = { name: `near ${stop.name}`, metres }
  }
  return nearest.name
}

/** For the start of a line. A name keeps its own letters. */
export const leading = (words: string): string => words.replace(/^near /, 'Near ')

/** "Wed, Jun 10, 2026, leaving between 08:00 and 09:00". Empty where the search has no date and no hours. */
export function timingInWords(analysis: Analysis, percentile: number | undefined, locale?: string): string {
  const { date, depart, arrive, window, objective } = analysis.settings
  const { clock } = travelFormat(analysis, locale)
  const phrases = [date && formatDate(date, 'weekday', locale)]
  if (arrive !== undefined) {
    phrases.push(`arriving by ${clock(arrive)}`)
  } else if (
    depart !== undefined &&
    (window === undefined || (objective === 'earliest' && percentile === undefined))
  ) {
    phrases.push(`leaving at ${clock(depart)} or later`)
  } else if (depart !== undefined && window !== undefined) {
    const last = depart + window * (analysis.timeUnit === 'seconds' ? 60 : 1)
    phrases.push(
      window === 0 ? `leaving at ${clock(depart)}` : `leaving between ${clock(depart)} and ${clock(last)}`,
    )
  }
  if (percentile !== undefined) phrases.push(`${percentileName(percentile).toLowerCase()} travel times`)
  return phrases.filter(Boolean).join(', ')
}

/** "12", "at least 12" */
export function countInWords({ count, exact }: Counted, locale?: string): string {
  return (exact ? '' : 'at least ') + formatCount(count, locale)
}

/** "first 10 of 1,200", or null where a list of at most `limit` holds them all. */
export function cutInWords(all: Counted, limit: number, locale?: string): string | null {
  if (BigInt(all.count) <= limit && all.exact) return null
  return `first ${formatCount(Math.min(limit, Number(all.count)), locale)} of ${countInWords(all, locale)}`
}

/** "a, b and c" */
export function listInWords(phrases: (string | false)[]): string {
  return new Intl.ListFormat('en-GB').format(phrases.filter((phrase) => phrase !== false))
}

/** What the reader of a finding must know of its fares, as a clause to end a sentence with. */
export function fareCaveat(analyses: Analysis[]): string {
  if (analyses.every(({ costUnit }) => costUnit === 'boardings'))
    return '; the timetable has no fares, so boardings are counted in their place'
  const estimated = analyses.some(({ warnings }) =>
    warnings.some((text) => text.startsWith('No fare rule prices')),
  )
  if (estimated) return '; the fare data leaves some rides unpriced, and their fares are estimates'
  const mayBe = analyses.some(({ warnings }) =>
    warnings.some((text) => text.includes('have no fare of their own')),
  )
  return mayBe ? '; some rides have no fare of their own, so fares may be estimates' : ''
}
