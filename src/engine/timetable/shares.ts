import { cached } from '../../core/arrays'
import type { PathSet } from '../../core/paths/path-set'
import { usersOf } from '../../core/paths/shares'
import type { Task } from '../../core/task'
import { byLegs } from '../../core/transit/legs'
import { patternOf } from '../../core/transit/network'
import { WALK_ONLY } from '../../core/transit/router'
import type { Shares, Usage } from '../../shared/answer'
import { usages } from '../usage'
import type { Geometry } from './geometry'
import { badgeOf, placeOf } from './naming'
import type { Search } from './context'

type Link = Omit<Shares['links'][number], keyof Usage>

/** A journey uses the stops at which it calls, and counts once for each however often it comes by. */
export function sharesOf(
  { timetable }: Search,
  geometry: Geometry,
  journeys: PathSet,
  task: Task,
): Omit<Shares, 'exact'> {
  const { network } = geometry
  const { paths, legs } = byLegs(network, timetable, journeys)
  const links = new Map<string, Link>()
  const linksOfLeg = legs.map(({ run, stops, firstCall }) =>
    stops.slice(1).map((to, call) =>
      cached(links, `${run.route} ${stops[call]} ${to}`, () => ({
        from: placeOf(network, stops[call]),
        to: placeOf(network, to),
        route: badgeOf(network, run.route),
        line: geometry.between(patternOf(network, run.trip), firstCall + call, firstCall + call + 1),
      })),
    ),
  )
  const stopUsers = usersOf(paths, (leg) => (leg === WALK_ONLY ? [] : legs[leg].stops), task)
  const linkUsers = usersOf(paths, (leg) => (leg === WALK_ONLY ? [] : linksOfLeg[leg]), task)
  return {
    stops: usages(stopUsers, paths.count).map(([stop, usage]) => ({
      stop: placeOf(network, stop),
      ...usage,
    })),
    links: usages(linkUsers, paths.count).map(([link, usage]) => ({ ...link, ...usage })),
    edges: [],
  }
}
