import { chainOf } from '../../core/paths/labels'
import { TransferType } from '../../core/transit/feed'
import { implausiblePathways } from '../../core/transit/implausible-pathways'
import { WALK_ONLY, type TransitPoint } from '../../core/transit/router'
import { byLegs, type RunLeg } from '../../core/transit/legs'
import type { Network } from '../../core/transit/network'
import { type Hours, patternsOf } from '../../core/transit/runs'
import type { Timetable } from '../../core/transit/timetable'
import { implausibleChange, ruleFor, type RuleIndex, rulesOf } from '../../core/transit/transfer-rules'

const MOST_NAMED = 5

interface Change {
  from: number
  to: number
  words: string
}

interface Suspects {
  rules: RuleIndex
  changes: Change[]
  /** Those over pathways, by `from` and `to`. */
  walks: Map<string, Change>
}

const known = new WeakMap<Network, Suspects>()

function suspectsOf(network: Network): Suspects {
  let suspects = known.get(network)
  if (suspects) return suspects
  const rules = rulesOf(network)
  known.set(network, (suspects = { rules, changes: [], walks: new Map() }))
  for (const [from, byStop] of rules) {
    for (const [to, candidates] of byStop) {
      for (const rule of candidates) {
        const words = implausibleChange(rule, network.stops[from], network.stops[to])
        if (words) suspects.changes.push({ from, to, words })
      }
    }
  }
  for (const feed of network.feeds) {
    for (const walk of implausiblePathways(feed)) {
      const [from, to] = [walk.from + feed.firstStop, walk.to + feed.firstStop]
      suspects.walks.set(`${from} ${to}`, { ...walk, from, to })
    }
  }
  return suspects
}

/** Names the implausible rows of transfers.txt, and walks over pathways, that any journey of the points uses. */
export function implausibleChangesUsed(
  network: Network,
  timetable: Timetable,
  points: TransitPoint[],
): string[] {
  const { rules, changes, walks } = suspectsOf(network)
  if (changes.length + walks.size === 0) return []
  const [used, walked] = [new Set<string>(), new Set<string>()]
  function check(before: RunLeg, after: RunLeg): void {
    const [from, to] = [before.stops[before.stops.length - 1], after.stops[0]]
    const rule = ruleFor(rules.get(from)?.get(to), { ...before.run, stop: from }, { ...after.run, stop: to })
    const words = rule && implausibleChange(rule, network.stops[from], network.stops[to])
    if (words) used.add(words)
    const isOnFoot = !rule || rule.type === TransferType.Usual || rule.type === TransferType.NotSeated
    const walk = isOnFoot && walks.get(`${from} ${to}`)
    if (walk) walked.add(walk.words)
  }
  for (const { journeys } of points) {
    const { paths, legs } = byLegs(network, timetable, journeys)
    const { size, step, predecessor } = paths.graph
    for (let label = 0; label < size; label++) {
      if (step[label] === WALK_ONLY) continue
      for (const before of chainOf(paths.graph, predecessor[label]))
        check(legs[step[before]], legs[step[label]])
    }
  }
  return warningsOf('Some journeys rest', { transfers: used, pathways: walked })
}

/** The same for a result that keeps no journeys: those between stops with service in its hours. */
export function implausibleChangesOffered(network: Network, { runs }: Hours): string[] {
  const { changes, walks } = suspectsOf(network)
  if (changes.length + walks.size === 0) return []
  const patterns = patternsOf(network, runs)
  const reached = new Set(patterns.flatMap(({ stops }) => stops.slice(1)))
  const left = new Set(patterns.flatMap(({ stops }) => stops.slice(0, -1)))
  const offered = (all: Change[]): Set<string> =>
    new Set(all.filter(({ from, to }) => reached.has(from) && left.has(to)).map(({ words }) => words))
  return warningsOf('These results may rest', {
    transfers: offered(changes),
    pathways: offered([...walks.values()]),
  })
}

function warningsOf(subject: string, byTable: Record<string, Set<string>>): string[] {
  return Object.entries(byTable).flatMap(([table, changes]) => {
    if (changes.size === 0) return []
    const more = changes.size > MOST_NAMED ? `; and ${changes.size - MOST_NAMED} more` : ''
    return [
      `${subject} on an implausible change in ${table}.txt: ${[...changes].slice(0, MOST_NAMED).join('; ')}${more}.`,
    ]
  })
}
