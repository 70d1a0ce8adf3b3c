import { cached } from '../../core/arrays'
import { fromUnits } from '../../core/decimal'
import type { Instance } from '../../core/graph/instance'
import { noCost, plus } from '../../core/graph/temporal-graph'
import type { PathSet } from '../../core/paths/path-set'
import { type Uses, usersOf, usersOfDistinct } from '../../core/paths/shares'
import type { Task } from '../../core/task'
import type { Journey, RideLeg, Shares, Usage } from '../../shared/answer'
import { usages } from '../usage'
import type { Drawing } from './drawing'
import type { EdgeNetwork } from './network'

export function journeyOf(network: EdgeNetwork, path: number[]): Journey {
  const { graph, table, timeScale } = network
  const legs = path.map((edge): RideLeg => ({
    kind: 'ride',
    edge,
    from: network.place(graph.from[edge]),
    to: network.place(graph.to[edge]),
    departure: graph.time[edge] / timeScale,
    arrival: (graph.time[edge] + graph.duration[edge]) / timeScale,
    route: network.badge(network.routeOf(edge)),
    trip: '',
    headsign: '',
    stops: 1,
    staysSeated: false,
    assumedTimes: false,
    fare: {
      amount: fromUnits(graph.cost[edge], table.costDecimals),
      reason: `Edge ${edge}`,
      estimated: false,
    },
  }))
  return {
    start: legs[0].departure,
    arrival: legs[legs.length - 1].arrival,
    cost: fromUnits(
      path.reduce((sum, edge) => plus(sum, graph.cost[edge]), noCost(graph)),
      table.costDecimals,
    ),
    rides: path.length,
    estimated: false,
    findings: [],
    revisits: new Set([graph.from[path[0]], ...path.map((edge) => graph.to[edge])]).size <= path.length,
    legs,
  }
}

export function sharesOf(
  network: EdgeNetwork,
  drawing: Drawing,
  { source, walks }: Instance,
  paths: PathSet,
  task: Task,
): Omit<Shares, 'exact'> {
  const { from, to } = network.graph
  const share = <Thing>(uses: Uses<Thing>): [Thing, Usage][] =>
    usages(walks ? usersOf(paths, uses, task) : usersOfDistinct(paths, uses), paths.count)
  // A link is known by the first of its edges that turns up.
  const links = new Map<string, number>()
  const linkOf = (edge: number): number =>
    cached(links, `${network.routeOf(edge)} ${from[edge]} ${to[edge]}`, () => edge)
  return {
    stops: share((edge) => (from[edge] === source ? [source, to[edge]] : [to[edge]])).map(
      ([vertex, usage]) => ({ stop: drawing.place(vertex), ...usage }),
    ),
    links: share((edge) => [linkOf(edge)]).map(([edge, usage]) => ({
      from: drawing.place(from[edge]),
      to: drawing.place(to[edge]),
      route: network.badge(network.routeOf(edge)),
      line: drawing.line(edge),
      ...usage,
    })),
    edges: share((edge) => [edge]).map(([edge, usage]) => ({ edge, ...usage })),
  }
}
