import { addedRouteId } from '../../../shared/addedRoute'
import type { Change } from '../../../shared/scenario'
import { withEachList } from './fares/design'

/** The change, naming the route `key` wherever it named the added route `name`. */
function withRouteRenamed(change: Change, name: string, key: string): Change {
  const id = addedRouteId(name)
  const renamed = (route: string): string => (route === id || route.endsWith(`:${id}`) ? key : route)
  if ('route' in change) return { ...change, route: renamed(change.route) }
  if (change.kind === 'add-route')
    return { ...change, pricedLike: change.pricedLike && renamed(change.pricedLike) }
  if (change.kind !== 'fares') return change
  const design = withEachList(
    { ...change.design, routes: change.design.routes?.map(renamed) ?? null },
    ({ byRoute }) => ({
      byRoute: byRoute.map((each) => ({ ...each, route: renamed(each.route) })),
    }),
  )
  return { ...change, design }
}

/** The changes with a drawn route edited. Those that name it follow it to `key`, until another route takes its old name. */
export function withDrawnRouteEdited(
  changes: Change[],
  index: number,
  edited: Change,
  key: string,
): Change[] {
  const old = changes[index]
  if (old.kind !== 'add-route') return changes.with(index, edited)
  const successor = changes.findIndex(
    (change, at) => at > index && change.kind === 'add-route' && change.name === old.name && !change.off,
  )
  const follows = (at: number): boolean => at > index && (successor < 0 || at <= successor)
  return changes
    .map((change, at) => (follows(at) ? withRouteRenamed(change, old.name, key) : change))
    .with(index, edited)
}
