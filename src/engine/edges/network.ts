import type { PlaceTable } from '../../core/analysis/place-table'
import type { EdgeTable } from '../../core/graph/edge-table'
import type { TemporalGraph } from '../../core/graph/temporal-graph'
import type { Place, RouteBadge, Units } from '../../shared/answer'
import { spareColor } from '../colors'

/** A connection table or edge list with the names and positions of its stops. */
export class EdgeNetwork {
  readonly graph: TemporalGraph
  readonly units: Units
  /** Whole units of time in one of the table's own. */
  readonly timeScale: number
  private readonly known: Map<string, PlaceTable['places'][number]>

  constructor(
    readonly table: EdgeTable,
    stops: PlaceTable[],
  ) {
    const { vertices, from, to, time, duration, cost, clock, currency, hasCosts } = table
    // No path costs more than all edges together.
    const fitsNumbers =
      !Array.isArray(cost) && cost.reduce((sum, each) => sum + each, 0) <= Number.MAX_SAFE_INTEGER
    const costs = fitsNumbers ? cost : Array.from<string | number, bigint>(cost, BigInt)
    this.graph = { vertexCount: vertices.length, from, to, time, duration, cost: costs }
    this.units = {
      timeUnit: clock ? 'seconds' : 'plain',
      costUnit: currency ? 'money' : hasCosts ? 'plain' : 'boardings',
      currency,
    }
    this.timeScale = 10 ** table.timeDecimals
    const places = stops.flatMap((each) => each.places)
    // A table may name its stops by id or by name. An id wins.
    this.known = new Map([
      ...places.map((place) => [place.name, place] as const),
      ...places.map((place) => [place.id, place] as const),
    ])
  }

  place(vertex: number): Place {
    const id = this.table.vertices[vertex]
    const { name, position } = this.known.get(id) ?? {}
    return { key: id, id, name: name || id, lat: position?.lat ?? null, lon: position?.lon ?? null }
  }

  /** Edges with no line share one route, which comes after the lines and has no name. */
  routeOf(edge: number): number {
    const { line, lines } = this.table
    return lines.length > 0 && line[edge] >= 0 ? line[edge] : lines.length
  }

  badge(index: number): RouteBadge {
    const name = this.table.lines[index] ?? ''
    return { index, key: name, id: name, name, longName: '', mode: 'other', color: spareColor(index) }
  }
}
