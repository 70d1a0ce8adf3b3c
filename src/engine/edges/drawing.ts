import { cached } from '../../core/arrays'
import type { Coordinate } from '../../core/geo'
import type { LonLat, Place } from '../../shared/answer'
import type { NetworkMap } from '../../shared/overview'
import { layoutOf, type Link } from '../layout'
import type { EdgeNetwork } from './network'

const MOST_STOPS = 50_000
const MOST_LINKS = 30_000

/** Where an edge list is drawn: at its stops' positions, else by an automatic layout. */
export class Drawing {
  private readonly layout: Coordinate[] | null
  /** One edge for each route and pair of stops. */
  private readonly shown: number[]
  private readonly isCut: boolean

  constructor(private readonly network: EdgeNetwork) {
    const { vertexCount, from, to } = network.graph
    const links = new Map<string, number>()
    for (let edge = 0; edge < from.length && links.size <= MOST_LINKS; edge++) {
      links.set(
        `${network.routeOf(edge)} ${Math.min(from[edge], to[edge])} ${Math.max(from[edge], to[edge])}`,
        edge,
      )
    }
    this.shown = [...links.values()].slice(0, MOST_LINKS)
    this.isCut = links.size > MOST_LINKS || vertexCount > MOST_STOPS
    const located = network.table.vertices.some((_, vertex) => network.place(vertex).lat !== null)
    this.layout = located
      ? null
      : layoutOf(
          vertexCount,
          this.shown.map((edge): Link => [from[edge], to[edge]]),
        )
  }

  place(vertex: number): Place {
    return { ...this.network.place(vertex), ...this.layout?.[vertex] }
  }

  line(edge: number): LonLat[] {
    const { from, to } = this.network.graph
    const ends = [from[edge], to[edge]].map((vertex) => this.place(vertex))
    return ends.flatMap(({ lon, lat }): LonLat[] => (lon === null || lat === null ? [] : [[lon, lat]]))
  }

  map(): NetworkMap {
    const { graph, table } = this.network
    const routes = Array.from({ length: table.lines.length + 1 }, (_, route) => ({
      ...this.network.badge(route),
      lines: [] as LonLat[][],
    }))
    const routesAt = new Map<number, Set<number>>()
    for (const edge of this.shown) {
      const [route, line] = [this.network.routeOf(edge), this.line(edge)]
      if (line.length === 2) routes[route].lines.push(line)
      for (const vertex of [graph.from[edge], graph.to[edge]])
        cached(routesAt, vertex, () => new Set<number>()).add(route)
    }
    const [stops, links] = [MOST_STOPS, MOST_LINKS].map((limit) => limit.toLocaleString('en'))
    return {
      schematic: this.layout !== null,
      omitted: this.isCut
        ? `The map shows at most the first ${stops} stops and ${links} links. Searches use all of them.`
        : null,
      stops: Array.from({ length: Math.min(graph.vertexCount, MOST_STOPS) }, (_, vertex) => ({
        ...this.place(vertex),
        routes: [...(routesAt.get(vertex) ?? [])],
      })),
      routes,
    }
  }
}
