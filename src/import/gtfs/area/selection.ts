import type { FareV1, Feed } from '../../../core/transit/feed'
import type { Area, Cut } from '../../../shared/area'
import type { Cell } from '../../table/cell'
import type { Part } from '../tables'
import type { Spot } from './places'

type Kind = 'stop' | 'trip' | 'route' | 'service' | 'shape'

const ENDS = { from_stop_id: 'stop', to_stop_id: 'stop' } as const

/** A row is left out if one of these columns names something that is. `label` has the summary count the table. */
const TABLES: Record<string, { label?: string; columns: Record<string, Kind> } | undefined> = {
  trips: { label: 'trips', columns: { trip_id: 'trip' } },
  stop_times: { label: 'stop times', columns: { trip_id: 'trip' } },
  stops: { label: 'stops', columns: { stop_id: 'stop' } },
  routes: { label: 'routes', columns: { route_id: 'route' } },
  shapes: { label: 'shape points', columns: { shape_id: 'shape' } },
  transfers: {
    label: 'transfers',
    columns: {
      ...ENDS,
      from_route_id: 'route',
      to_route_id: 'route',
      from_trip_id: 'trip',
      to_trip_id: 'trip',
    },
  },
  pathways: { label: 'pathways', columns: ENDS },
  frequencies: { columns: { trip_id: 'trip' } },
  calendar: { columns: { service_id: 'service' } },
  calendar_dates: { columns: { service_id: 'service' } },
  stop_areas: { columns: { stop_id: 'stop' } },
  route_networks: { columns: { route_id: 'route' } },
  fare_leg_join_rules: { columns: ENDS },
}

/** The part of a feed that an area needs, by id. It counts the rows that it is asked about. */
export class Selection implements Part {
  readonly routes = new Set<string>()
  readonly services = new Set<string>()
  readonly shapes = new Set<string>()
  /** What the feed has only outside the area. A fare rule that names one of these is no fault. */
  readonly otherRoutes = new Set<string>()
  readonly otherZones = new Set<string>()
  readonly otherNetworks = new Set<string>()
  endedEarly = 0
  between = 0
  private readonly rows = new Map<string, Cut['rows'][number]>()

  constructor(
    readonly area: Area,
    readonly spots: Map<string, Spot>,
    readonly trips: Set<string>,
  ) {}

  /** Gives what tells whether the current row of a table is kept. */
  filter(table: string, cells: Record<string, Cell>): () => boolean {
    const { label = '', columns = {} } = TABLES[table] ?? {}
    const counts = { label, kept: 0, leftOut: 0 }
    if (label) this.rows.set(table, counts)
    const tests = Object.entries(columns).map(([column, kind]) => {
      let [id, isKept] = ['', true]
      const cell = cells[column]
      return (): boolean => {
        const named = cell.text()
        if (named !== id) isKept = (id = named) === '' || this.keeps(kind, id)
        return isKept
      }
    })
    return () => {
      for (const test of tests) {
        if (test()) continue
        counts.leftOut++
        return false
      }
      counts.kept++
      return true
    }
  }

  /** Those that can price a ride on what is kept. Their rules are read whole, since a fare with fewer covers more. */
  faresWithin(fares: FareV1[], { routes }: Pick<Feed, 'routes'>): FareV1[] {
    const agencies = new Set(routes.map(({ agency }) => agency))
    const isLeftOut = (zone: string): boolean => this.otherZones.has(zone)
    const kept = fares.flatMap((fare): FareV1[] => {
      if (fare.routes?.length === 0 || fare.contains?.some(isLeftOut)) return []
      if (fare.agency !== null && !agencies.has(fare.agency)) return []
      if (!fare.zonePairs) return [fare]
      const live = fare.zonePairs.filter(([from, to]) => !isLeftOut(from) && !isLeftOut(to))
      const anyPair = new Map(fare.zonePairs.map((pair) => [pair[2], pair]))
      const isZoned = anyPair.has(undefined) || fare.routes?.every((route) => anyPair.has(route))
      if (live.length === 0 && isZoned) return []
      // A route with no pair would be covered between any zones, so it keeps one that matches nothing.
      for (const [, , route] of live) anyPair.delete(route)
      return [{ ...fare, zonePairs: [...live, ...anyPair.values()] }]
    })
    if (fares.length > 0)
      this.rows.set('fares', { label: 'fares', kept: kept.length, leftOut: fares.length - kept.length })
    return kept
  }

  /** Once all is read. */
  summary(): Cut {
    const rows = [...Object.keys(TABLES), 'fares'].flatMap((table) => this.rows.get(table) ?? [])
    return { area: this.area, rows, endedEarly: this.endedEarly, between: this.between }
  }

  /** A stop or a route that the feed lacks is kept, so that the fault is reported. */
  private keeps(kind: Kind, id: string): boolean {
    switch (kind) {
      case 'stop':
        return this.spots.get(id)?.top.isKept ?? true
      case 'route':
        return !this.otherRoutes.has(id)
      case 'trip':
        return this.trips.has(id)
      case 'service':
        return this.services.has(id)
      case 'shape':
        return this.shapes.has(id)
    }
  }
}
