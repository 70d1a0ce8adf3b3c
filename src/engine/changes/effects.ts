import type { ChangeEffect, ChangeRef } from '../../shared/api/scenario'
import { newStopId } from '../../shared/newStops'
import type { Change, Scenario } from '../../shared/scenario'
import { setsAllFares, startedAfter } from '../../shared/startingFares'
import { applied, type World } from '../scenarios'
import { footprintOf, isCalledAt, type Mark, routeNamed } from './footprint'

/** A change that was applied, with what has become of each thing that it set. */
interface Entry extends ChangeRef {
  change: Change
  marks: (Mark & { replacedBy?: Entry })[]
  idle: string | null
  unrun?: string
}

type Verdict = Pick<ChangeEffect, 'extent' | 'reason' | 'carriedOver'> & { by: Entry[] }

/**
 * The changes of these layers that have no effect, or only part of theirs. Changes that are off or do not apply are
 * passed over. Of two changes that say the same, only one is named, so all that have no effect can be dropped together.
 */
export function effectsOf(world: World, layers: Scenario[]): ChangeEffect[] {
  const entries: Entry[] = []
  const removers = new Map<string, Entry>()
  let before = world
  for (const { name: scenario, changes } of layers) {
    changes.forEach((change, index) => {
      const after = applied(before, [change], () => {})
      if (after === before) return
      const footprint = footprintOf(change, before, after)
      const entry: Entry = {
        scenario,
        index,
        change,
        marks: footprint.marks,
        idle: null,
        unrun: footprint.unrun,
      }
      const replaced = entries
        .flatMap(({ marks }) => marks)
        .filter((mark) => !mark.replacedBy && footprint.replaces(mark))
      for (const mark of replaced) mark.replacedBy = entry
      if (replaced.length === 0) entry.idle = footprint.idle()
      if (entry.idle) entry.marks = []
      else if (change.kind === 'remove-route') removers.set(routeNamed(before, change.route), entry)
      else if (change.kind === 'add-route')
        passFaresOn(entries, entry.marks[0].route, change.pricedLike && routeNamed(before, change.pricedLike))
      entries.push(entry)
      before = after
    })
  }

  for (const entry of entries) {
    if (entry.change.kind === 'add-stop' && !isCalledAt(before, newStopId(entry.change)))
      entry.idle = 'no route calls there. Draw a route through it, or reroute or extend one'
  }

  return entries.flatMap((entry, place) => {
    const verdict = entry.idle
      ? whyIdle(entry, entry.idle, entries.slice(0, place))
      : overridden(entry, removers)
    const { scenario, index, change, unrun } = entry
    const verdicts = verdict ? [verdict] : []
    if (unrun && verdict?.extent !== 'none') verdicts.push({ extent: 'part', by: [], reason: unrun })
    return verdicts.map((each) => {
      const by = each.by.map((other) => ({ scenario: other.scenario, index: other.index }))
      return { scenario, index, kind: change.kind, ...each, by }
    })
  })
}

/** A new route comes under the earlier changes of fares that its model is under, or with none, those for all routes. */
function passFaresOn(entries: Entry[], route: string, model: string | null): void {
  const lastReset = entries.findLastIndex(({ change }) => setsAllFares(change))
  entries.forEach(({ change, marks, idle }, place) => {
    const holds = model
      ? marks.some((mark) => mark.aspect === 'fare' && mark.route === model && !mark.replacedBy)
      : place === lastReset || (place > lastReset && change.kind === 'scale-fares')
    if (holds && !idle) marks.push({ aspect: 'fare', route })
  })
}

function whyIdle(entry: Entry, reason: string, earlier: Entry[]): Verdict {
  const { change } = entry
  const cause = earlier.find(({ change: other, idle }) => {
    if (idle) return false
    if (other.kind === 'close-stop') return change.kind === 'close-stop' && change.stop === other.stop
    return other.kind === 'remove-route' && 'route' in change && change.route === other.route
  })
  if (!cause) return { extent: 'none', by: [], reason }
  const done = change.kind === 'close-stop' ? 'closed the stop' : 'removed the route'
  return { extent: 'none', by: [cause], reason: `${named([cause], entry)} has already ${done}` }
}

function overridden(entry: Entry, removers: Map<string, Entry>): Verdict | null {
  const distinct = (all: (Entry | undefined)[]): Entry[] =>
    [...new Set(all)].filter((each) => each !== undefined).sort((a, b) => a.index - b.index)
  const verdict = (extent: Verdict['extent'], by: Entry[], verb: string, what: string): Verdict => ({
    extent,
    by,
    reason: `${named(by, entry)} ${verb}${by.length === 1 ? 's' : ''} ${what}`,
  })
  const { marks, change } = entry
  if (marks.length === 0) return null
  const left = marks.filter(({ route }) => !removers.has(route))
  const routesOf = (among: Mark[]): number => new Set(among.map(({ route }) => route)).size
  if (left.length === 0) {
    const what = routesOf(marks) === 1 ? 'the route' : 'the routes'
    const by = distinct(marks.map(({ route }) => removers.get(route)))
    return verdict('none', by, 'remove', 'route' in change ? what : `${what} that it concerns`)
  }

  const lost = left.filter(({ replacedBy }) => replacedBy)
  if (lost.length === 0) return null
  const by = distinct(lost.map(({ replacedBy }) => replacedBy))
  const extent = lost.length === left.length ? 'none' : 'part'
  const aspects = new Set(lost.map(({ aspect }) => aspect))
  if (aspects.has('call')) return verdict('part', by, 'add', 'service that calls there')
  if (aspects.has('position')) return verdict(extent, by, 'move', 'the stop again')
  if (aspects.has('fare')) {
    const share = extent === 'none' ? 'all' : `${routesOf(lost)} of`
    const routes = routesOf(left) === 1 ? 'its route' : `${share} its ${routesOf(left)} routes`
    if (by.every((other) => startedAfter(other.change, change))) {
      const reason = `the prices of ${named(by, entry)} started from those after it, and now stand in its place on ${routes}`
      return { extent, by, reason, carriedOver: true }
    }
    return verdict(extent, by, 'set', `other fares on ${routes}`)
  }
  if (!aspects.has('run')) return verdict(extent, by, 'set', 'another dwell')
  const runs = (among: Mark[]): number =>
    new Set(among.filter(({ aspect }) => aspect === 'run').map(({ at }) => at)).size
  const starts = new Set(lost.map(({ at }) => at))
  const onSomeDays = left.some(
    ({ aspect, at, replacedBy }) => aspect === 'run' && !replacedBy && starts.has(at),
  )
  const what =
    extent === 'none'
      ? 'all its departures, copying only the stops and running times of its runs'
      : `${runs(lost)} of its ${runs(left)} departures${onSomeDays ? ', on some days' : ''}`
  return verdict(extent, by, 'replace', what)
}

/** As in "changes 2 and 3", with their scenario where it is not that of `subject`. */
function named(others: Entry[], subject: Entry): string {
  const list = new Intl.ListFormat('en-GB')
  return list.format(
    [...new Set(others.map(({ scenario }) => scenario))].map((name) => {
      const numbers = others.filter(({ scenario }) => scenario === name).map(({ index }) => `${index + 1}`)
      const where = name === subject.scenario ? '' : ` of "${name}"`
      return `${numbers.length === 1 ? 'change' : 'changes'} ${list.format(numbers)}${where}`
    }),
  )
}
