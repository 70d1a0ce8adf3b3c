import { EDGE_SYNONYMS, END_SYNONYMS } from '../edges/roles'
import { keysOf, matchColumns, parseName, type Synonyms } from '../table/names'
import { type Plan, planByHeader } from '../table/plan'
import type { SampledTable } from '../table/sample'
import { parseClock, parseNumber } from '../table/values'

const STARTS = 'from origin orig o start entry board boarding on home'
const FINISHES = 'to destination dest d end exit alight alighting off work'
const OF_AN_END = keysOf('stop station zone taz cell hex tract place', ['id', '', 'code', 'name'])
const LAT = ['lat', 'latitude', 'y']
const LON = ['lon', 'lng', 'long', 'longitude', 'x']

const around = (words: string, parts: string[]): string[] => [
  ...keysOf(words, parts),
  ...keysOf(parts.join(' '), words.split(' ')),
]

const SYNONYMS = {
  from: [...END_SYNONYMS.from, ...around(STARTS, [...OF_AN_END, 'code']), ...keysOf('entry o hgeocode')],
  to: [...END_SYNONYMS.to, ...around(FINISHES, [...OF_AN_END, 'code']), ...keysOf('exit d wgeocode')],
  fromLat: around(STARTS, LAT),
  fromLon: around(STARTS, LON),
  toLat: around(FINISHES, LAT),
  toLon: around(FINISHES, LON),
  group: keysOf('group ridergroup incomegroup populationgroup segment grupo groupe gruppe'),
  riderCategory: keysOf('ridercategory category farecategory ridertype', ['', 'id']),
  medium: keysOf('medium media faremedium faremedia', ['', 'id']),
  departure: [...EDGE_SYNONYMS.departure, ...keysOf('hour hourofday departurehour timeofday')],
  journeysAWeek: keysOf('journeys trips rides', ['aweek', 'perweek']).concat('weeklyjourneys'),
} satisfies Synonyms<string>

export type PairRole = keyof typeof SYNONYMS

/** Words that say that a column counts trips. */
const TRIPS =
  /trips|riders|passengers|journeys|boardings|^(pax|flows?|demand|tripcount|viagens|viajes|voyages|fahrten|fahrgaste|passageiros|pasajeros)$/
/** Words that a connection table may use as well. */
const LIKE_TRIPS = /weekday|weekend|saturday|sunday|total|count$|volume|daily|^(n|s000)$/
/** Columns of numbers that count no trips. */
const NO_TRIPS =
  /^(id|fid|objectid|index|row|no|year|month|day|date|week|dayofweek|route|line|km|miles|zone|unnamed\d*)$|(trip|route|line|stop|zone|row|pair|service|station)(id|code|no)$|fare$|price|cost|revenue|distance|duration|time$|minutes/

export interface PairLayout {
  shape: 'pairs'
  plan: Plan
  roles: Partial<Record<PairRole, number>>
  /** The columns of trips. */
  trips: number[]
  /** Whether it is a ridership table even if nobody says so. */
  isEvident: boolean
}

function hasEnds({ from, to, fromLat, fromLon, toLat, toLon }: PairLayout['roles']): boolean {
  const has = (id?: number, lat?: number, lon?: number): boolean =>
    id !== undefined || (lat !== undefined && lon !== undefined)
  return has(from, fromLat, fromLon) && has(to, toLat, toLon)
}

const namesTrips = (name: string): boolean => TRIPS.test(parseName(name).key)

/** Seconds, from a clock time with or without a date before it. */
export function departureIn(text: string): number | null {
  return parseClock(
    text.replace(/^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T]/, '').replace(/^(\d\d?)[h.](\d\d)$/, '$1:$2'),
  )
}

/** Null where no header names both ends, or where the table is one of connections. */
export function layOutPairs({ samples }: SampledTable): PairLayout | null {
  const plan = planByHeader(samples, (names) => {
    const { columns } = matchColumns(names, SYNONYMS)
    return hasEnds(columns) ? Object.keys(columns).length + names.filter(namesTrips).length : 0
  })
  if (!plan) return null
  const { names, body } = plan
  const roles = matchColumns(names, SYNONYMS).columns
  const keys = names.map((name) => parseName(name).key)
  const mostly = (column: number, test: (text: string) => boolean): boolean => {
    const filled = body.map((cells) => cells[column] ?? '').filter(Boolean)
    return filled.filter(test).length > filled.length / 2
  }
  const isNumber = (text: string): boolean => parseNumber(text) !== null
  // A bare "time" is as often the time that the trip takes.
  const { departure } = roles
  if (departure !== undefined && /^(time|t)$/.test(keys[departure]) && mostly(departure, isNumber))
    delete roles.departure

  const free = keys.flatMap((key, column) => (key && !Object.values(roles).includes(column) ? [column] : []))
  const isOfAnEnd = (key: string): boolean => SYNONYMS.from.includes(key) || SYNONYMS.to.includes(key)
  const trips = free.filter(
    (column) =>
      keys[column] === 'trips' ||
      (!NO_TRIPS.test(keys[column]) && !isOfAnEnd(keys[column]) && mostly(column, isNumber)),
  )
  const edge = matchColumns(names, EDGE_SYNONYMS).columns
  const clocks = names.filter((_, column) => mostly(column, (text) => parseClock(text) !== null))
  const isTimed = (edge.departure ?? edge.arrival ?? edge.duration) !== undefined || clocks.length > 0
  const isNamed = trips.some((column) => TRIPS.test(keys[column]))
  const hasRuns =
    clocks.length > 1 || (edge.departure !== undefined && (edge.arrival ?? edge.duration) !== undefined)
  if (hasRuns && !isNamed) return null
  const isEvident =
    !hasRuns && (isNamed || (!isTimed && trips.some((column) => LIKE_TRIPS.test(keys[column]))))
  return { shape: 'pairs', plan, roles, trips, isEvident }
}

/** What headers say that their ids name, if they agree. */
export function namedBy(headers: string[]): 'stops' | 'places' | null {
  if (headers.every((header) => /stop|station/i.test(header))) return 'stops'
  return headers.every((header) => /zone|taz|cell|hex|tract|geocode/i.test(header)) ? 'places' : null
}
