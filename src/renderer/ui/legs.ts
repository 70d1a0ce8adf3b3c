import type { Journey, RideLeg, RouteBadge } from '../../shared/answer'
import { formatCount } from '../../shared/format'

/** How many edges are named at each end of a long path. */
const AT_EACH_END = 4

/** As in an option: a table's connections along one line count as one. */
export function routesOf({ legs }: Journey): RouteBadge[] {
  const rides = legs.filter((leg) => leg.kind === 'ride')
  const goesOn = ({ staysSeated, edge, route }: RideLeg, index: number): boolean =>
    staysSeated || (edge !== undefined && rides[index - 1]?.route.index === route.index)
  return rides.filter((ride, index) => !goesOn(ride, index)).map((ride) => ride.route)
}

/** The edge numbers of a journey on a connection table or edge list. Empty on a timetable. */
export function edgesOf({ legs }: Journey): number[] {
  return legs.flatMap((leg) => (leg.kind === 'ride' && leg.edge !== undefined ? [leg.edge] : []))
}

/** Whether edge numbers are all that tells this journey from others. */
export function hasNoLines({ legs }: Journey): boolean {
  return legs.every((leg) => leg.kind === 'ride' && leg.edge !== undefined && !leg.route.name)
}

/** "edges 0, 3, 6", with the middle of a long path left out. */
export function formatEdges(edges: number[]): string {
  if (edges.length <= 3 * AT_EACH_END) return `${edges.length === 1 ? 'edge' : 'edges'} ${edges.join(', ')}`
  const [start, end] = [edges.slice(0, AT_EACH_END), edges.slice(-AT_EACH_END)]
  return `${formatCount(edges.length)} edges: ${start.join(', ')} … ${end.join(', ')}`
}

/** Reads edge numbers that commas or spaces separate. */
export function parseEdges(text: string): number[] | null {
  const words = text.split(/[\s,;>›]+/).filter(Boolean)
  return words.length > 0 && words.every((word) => /^\d{1,15}$/.test(word)) ? words.map(Number) : null
}
