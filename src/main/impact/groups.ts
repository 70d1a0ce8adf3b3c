import { InputError } from '../../core/errors'
import { degreesAround, haversine } from '../../core/geo'
import type { PlaceSet } from '../../shared/analysis'
import { columnOf, equityTest, groupShares, type Shift } from '../../shared/equity'
import type { Effect, GroupEffect, ImpactTerms } from '../../shared/impact'
import { zoneFinder } from '../../shared/polygons'
import type { Ridership, RidershipEnd } from '../../shared/ridership'
import { type Demand, Tally } from './tally'

/** Where zones are points, an origin that is none of them belongs to the nearest within so many metres. */
export const FARTHEST_ZONE = 2000

export interface Group extends Pick<GroupEffect, 'name' | 'basis'> {
  /** Of the row's trips, from 0 to 1. NaN where it is not known. */
  shareOf(row: number): number
}

export interface Groups {
  groups: Group[]
  warnings: string[]
}

/** Those that the table names, then those of the zones. */
export function groupsOf(
  { ends, rows }: Ridership,
  asked: ImpactTerms['groups'],
  zones: PlaceSet | null,
): Groups {
  const { labels = [], values = [] } = rows.group ?? {}
  const groups = labels.map((name, label): Group => ({
    name,
    basis: 'table',
    shareOf: (row) => Number(values[row] === label),
  }))
  if (!asked || !zones) return { groups, warnings: [] }

  function column(name: string, set: PlaceSet): number[] {
    const found = columnOf(set, name)
    if (found) return found
    const names = set.opportunities.map((each) => each.name).join(', ') || 'none'
    throw new InputError(`"${asked?.places}" has no number column "${name}". It has: ${names}.`)
  }
  const population = column(asked.population, zones)
  const zoneOf = zonesOfEnds(asked.places, zones)
  const zoneOfEnd = new Map([...new Set(rows.from)].map((end) => [end, zoneOf(ends[end])]))
  const warnings = asked.columns.flatMap((name) => {
    const { shares, warnings } = groupShares(name, column(name, zones), population)
    const atEnds = ends.map((_, end) => shares[zoneOfEnd.get(end) ?? -1] ?? NaN)
    groups.push({ name, basis: 'zones', shareOf: (row) => atEnds[rows.from[row]] })
    return warnings
  })
  return { groups, warnings }
}

/** Gives an index into `zones`, or -1. */
function zonesOfEnds(set: string, zones: PlaceSet): (end: RidershipEnd) => number {
  const holding = zoneFinder(zones.places.map(({ outline }) => outline))
  return ({ among, lat, lon }) => {
    if (among?.set === set) return among.index
    if (lat === null || lon === null) return -1
    return holding([lon, lat]) ?? nearestPoint(zones, lat, lon)
  }
}

/** A zone with an outline has only what lies inside it. */
function nearestPoint(zones: PlaceSet, lat: number, lon: number): number {
  const { north } = degreesAround({ lat, lon }, FARTHEST_ZONE)
  let [nearest, least] = [-1, FARTHEST_ZONE]
  zones.places.forEach((place, zone) => {
    if (place.outline || place.lat === null || place.lon === null || Math.abs(place.lat - lat) > north) return
    const metres = haversine({ lat, lon }, { lat: place.lat, lon: place.lon })
    if (metres < least) [nearest, least] = [zone, metres]
  })
  return nearest
}

export function groupEffect(group: Group, first: Demand, second: Demand, threshold: number): GroupEffect {
  const [inside, outside] = [new Tally(first, second), new Tally(first, second)]
  let unknown = 0
  first.trips.forEach((trips, row) => {
    const share = group.shareOf(row)
    if (Number.isNaN(share)) return void (unknown += trips)
    inside.add(row, share)
    outside.add(row, 1 - share)
  })
  const [members, others] = [inside.effect, outside.effect]
  const served = ({ before: { trips }, lost }: Effect): Shift =>
    trips > 0 ? { before: trips, after: trips - lost } : { before: null, after: null }
  return {
    name: group.name,
    basis: group.basis,
    members,
    others,
    unknown,
    tests: {
      fare: equityTest(members.fare, others.fare, threshold, -1),
      time: equityTest(members.time, others.time, threshold, -1),
      served:
        members.lost + others.lost > 0 ? equityTest(served(members), served(others), threshold, 1) : null,
    },
  }
}
