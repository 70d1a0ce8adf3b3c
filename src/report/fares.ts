import { unpricedRoutes } from '../core/fares/coverage'
import { describeFares, describeStructure } from '../core/fares/describe'
import { routeKey, routesInWords } from '../core/fares/names'
import { pricesOfFeed, type Scope, scopesOf } from '../core/fares/setup'
import { pricesOfStructure } from '../core/fares/structure/structure'
import { networkOf } from '../core/transit/network'
import type { Workspace } from '../engine/workspace'
import { travelFormat } from '../charts/placeMaps'
import { describeChange, type Names } from '../shared/describeChange'
import type { SourceSummary } from '../shared/overview'
import type { Side } from './model'

/** The fares that price a side's routes, after the Baseline and its scenario. */
export function faresInForce(
  { asked, applied }: Side,
  sources: SourceSummary[],
  workspace: Workspace,
  names: Names,
  locale?: string,
): string {
  if (applied.costUnit === 'boardings') return 'No fare data: each ride counts as one boarding'
  const table = sources.find(({ kind }) => kind === 'edges')
  if (table) return table.fares ? `${table.fares} (${table.fileName})` : 'The costs of the table'

  const { feeds, setup } = workspace.worldOf(asked)
  const network = networkOf(feeds)
  const served = new Set(network.patterns.map(({ route }) => route))
  const unpriced = unpricedRoutes(network, setup)
  const { cost } = travelFormat(applied, locale)
  const range = (amounts: string[]): string => {
    const sorted = amounts.toSorted((a, b) => Number(a) - Number(b))
    const ends = new Set([...sorted.slice(0, 1), ...sorted.slice(-1)].map((amount) => cost(amount)))
    return ends.size > 0 ? `, priced ${ends.size > 1 ? 'from' : 'at'} ${[...ends].join(' to ')}` : ''
  }
  const describe = (scope: Scope): string[] => {
    const routes = scope.routes.filter((route) => served.has(route) && !unpriced.includes(route))
    if (routes.length === 0) return []
    const isAll = routes.length === served.size
    if (scope.kind === 'design') {
      const keys = routes.map((route) => routeKey(network, route))
      const byRoute = scope.design.byRoute.filter(({ route }) => keys.includes(route))
      const design = { ...scope.design, routes: isAll ? null : keys, byRoute }
      return [describeChange({ kind: 'fares', design }, names, locale).replace(/^Charge/, 'Designed fares:')]
    }
    const where = isAll ? '' : `, on ${routes.length} of ${served.size} routes`
    if (scope.kind === 'structure')
      return [`${describeStructure(scope.structure)}${range(pricesOfStructure(scope.structure))}${where}.`]
    const feed = feeds[scope.feed]
    const file = sources.find(({ kind, name }) => kind === 'gtfs' && name === feed.name)?.fileName
    const prices = range(pricesOfFeed(feed).map(({ amount }) => amount))
    return [`${describeFares(feed)} (${file ?? feed.name})${prices}${where}.`]
  }
  return [
    ...scopesOf(network, setup).flatMap(describe),
    ...(unpriced.length > 0 ? [`No fare prices ${routesInWords(network, unpriced)}.`] : []),
  ].join(' ')
}
