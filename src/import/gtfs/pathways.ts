import { haversine } from '../../core/geo'
import { NONE, type Pathway, type Stop } from '../../core/transit/feed'
import { implausiblePathways } from '../../core/transit/implausible-pathways'
import { type Fault, noted, repaired, skipped } from '../problems'
import { FirstRows } from '../table/keys'
import type { Waypoint } from './stops'
import { type FeedTables, indexById } from './tables'
import { faultyChanges } from './trip-cautions'

const UNKNOWN_END = skipped('A pathway names a stop that stops.txt lacks.', 'The pathway was left out.')
const AT_STATION = skipped(
  'A pathway ends at a station, not at one of its stops, entrances or nodes.',
  'The pathway was left out.',
)
const UNKNOWN_MODE = repaired('A pathway has an unknown pathway_mode.', 'It was taken for a walkway.')
const UNKNOWN_DIRECTION = repaired(
  'A pathway has an is_bidirectional that is neither 0 nor 1.',
  'It was taken to lead both ways.',
)
const BAD_MEASURE = repaired(
  "A pathway's traversal_time or length is negative or no number.",
  'It was taken to be blank.',
)
const NO_MEASURE = repaired(
  'A pathway has neither a traversal_time nor a length.',
  'It takes the default time of its mode.',
)
const IMPLAUSIBLE = noted(
  'Pathways join stops that are kilometres apart, or allow too little time to get from one to the other.',
  'They were kept, and answers that use them say so.',
)

const WALKWAY = 1
/** By `pathway_mode`: a walkway, stairs, a moving sidewalk, an escalator, a lift, a fare gate and an exit gate. */
const DEFAULT_SECONDS: Record<number, number> = { 1: 30, 2: 30, 3: 30, 4: 30, 5: 60, 6: 10, 7: 5 }

const LAYOUT = {
  required: [],
  optional: [
    'pathway_id',
    'from_stop_id',
    'to_stop_id',
    'pathway_mode',
    'is_bidirectional',
    'length',
    'traversal_time',
  ],
} as const

export async function readPathways(
  tables: FeedTables,
  stops: Stop[],
  waypoints: Waypoint[],
): Promise<Pathway[]> {
  if (!tables.has('pathways')) return []
  const places = [...stops, ...waypoints]
  const index = indexById(places)
  const platformOf = (node: number): number => {
    const platform = index.get(waypoints[node - stops.length]?.platform ?? '') ?? NONE
    return platform < stops.length ? platform : NONE
  }
  const stationOf = (node: number): number => {
    const stop = node < stops.length ? node : (index.get(waypoints[node - stops.length].parent) ?? NONE)
    if (stop === NONE || stop >= stops.length) return NONE
    return stops[stop].station === NONE ? stop : stops[stop].station
  }
  const pathways: Pathway[] = []
  const firstRows = new FirstRows()
  /** The ends of the rows that are left out, by their stations where they have one. */
  const faulty = new Set<number>()
  await tables.read('pathways', LAYOUT, (cells, row) => {
    if (!cells.pathway_id.isBlank() && !firstRows.admitId('pathway_id', row)) return
    const shown = `${cells.from_stop_id.describe()}, ${cells.to_stop_id.describe()}`
    const [from, to] = [index.get(cells.from_stop_id.text()), index.get(cells.to_stop_id.text())]
    const leaveOut = (fault: Fault): void => {
      row.report(fault, shown)
      for (const end of [from, to]) if (end !== undefined) faulty.add(stationOf(end))
    }
    if (from === undefined || to === undefined) return leaveOut(UNKNOWN_END)
    if (stops[from]?.isStation || stops[to]?.isStation) return leaveOut(AT_STATION)

    const [time, length] = [cells.traversal_time, cells.length].map((cell) => {
      if (cell.isBlank()) return null
      const value = cell.number()
      if (value !== null && value >= 0) return value
      row.report(BAD_MEASURE, `${shown}: ${cell.describe()}`)
      return null
    })
    let seconds = time === null ? null : Math.ceil(time)
    if (time === null && length === null) {
      const usual: number | undefined = DEFAULT_SECONDS[cells.pathway_mode.integer() ?? NONE]
      row.report(usual === undefined ? UNKNOWN_MODE : NO_MEASURE, shown)
      seconds = usual ?? DEFAULT_SECONDS[WALKWAY]
    }
    const [start, end] = [places[from].position, places[to].position]
    const metres = length ?? (start && end ? haversine(start, end) : 0)
    const bothWays = cells.is_bidirectional.integer()
    if (bothWays !== 0 && bothWays !== 1) row.report(UNKNOWN_DIRECTION, shown)
    pathways.push({ from, to, seconds, metres })
    if (bothWays !== 0) pathways.push({ from: to, to: from, seconds, metres })
  })
  for (let node = stops.length; node < places.length && pathways.length > 0; node++) {
    const platform = platformOf(node)
    if (platform === NONE) continue
    pathways.push(
      { from: platform, to: node, seconds: 0, metres: 0, boarding: true },
      { from: node, to: platform, seconds: 0, metres: 0, boarding: true },
    )
  }
  if (faulty.size > 0) {
    const within = [...stops.keys()].filter((stop) => faulty.has(stationOf(stop)))
    tables.caution(faultyChanges(tables.fileName('pathways'), new Set([...faulty, ...within])))
  }
  for (const { words } of implausiblePathways({ stops, pathways }))
    tables.report(IMPLAUSIBLE, 'pathways', null, words)
  return pathways
}
