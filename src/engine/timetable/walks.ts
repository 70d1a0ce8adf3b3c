import { cached } from '../../core/arrays'
import { chainOf, NO_LABEL } from '../../core/paths/labels'
import { byLegs, type RunLeg } from '../../core/transit/legs'
import { WALK_ONLY } from '../../core/transit/router'
import { type Hours, patternsOf } from '../../core/transit/runs'
import { ruleFor, rulesOf } from '../../core/transit/transfer-rules'
import type { ChangeWalks, Place, Walk } from '../../core/transit/walking'
import type { Context, Search } from './context'
import { placeOf } from './naming'

const MOST_NAMED = 3

export const lastStop = (leg: RunLeg): number => leg.stops[leg.stops.length - 1]

/** A listing asks for the same few walks over and over. */
const changesIn = new WeakMap<Search, Map<number, ChangeWalks>>()

/** The walk between two legs of a journey. */
export function changeWalk(search: Search, before: RunLeg, after: RunLeg): ReturnType<ChangeWalks['to']> {
  const { router, settings } = search
  const [from, to] = [lastStop(before), after.stops[0]]
  if (!changesIn.has(search)) changesIn.set(search, new Map())
  const walks = cached(changesIn.get(search) ?? new Map<number, ChangeWalks>(), from, () =>
    router.finder.changeWalksFrom(from, settings.walkSpeed, settings.maxTransferWalk),
  )
  const rules = rulesOf(router.network).get(from)?.get(to)
  return walks.to(to, ruleFor(rules, { ...before.run, stop: from }, { ...after.run, stop: to }) !== undefined)
}

/** What a reader must know about the walks of any journey of the answer, listed or not. */
export function walkWarnings(search: Search): string[] {
  const { router, timetable, points, access, egress, from, to, settings } = search
  const { finder, network } = router
  if (!finder.streets) return []
  const off: Place[] = []
  const note = (walk: Walk | null | undefined): void => {
    if (walk?.way === 'off-streets' && walk.metres > 0)
      off.push(...[walk.start, walk.end].filter((end) => finder.isOffStreets(end)))
  }
  for (const { journeys } of points) {
    const { paths, legs } = byLegs(network, timetable, journeys)
    const { size, step, predecessor } = paths.graph
    for (const label of chainOf(paths.graph, size - 1))
      note(
        step[label] === WALK_ONLY
          ? finder.walkBetween(from, to, settings.maxAccess)
          : egress.get(lastStop(legs[step[label]])),
      )
    for (let label = 0; label < size; label++) {
      const leg = legs[step[label]]
      if (step[label] === WALK_ONLY || leg.seated) continue
      if (predecessor[label] === NO_LABEL) note(access.get(leg.stops[0]))
      for (const earlier of chainOf(paths.graph, predecessor[label])) {
        const before = legs[step[earlier]]
        if (finder.isOffStreets(lastStop(before)) || finder.isOffStreets(leg.stops[0]))
          note(changeWalk(search, before, leg))
      }
    }
  }
  return [...offStreets(search, off), ...pastTheEdge(search, [from, to])]
}

/** The same for a result that keeps no journeys: it counts its places, and every stop with service in its hours. */
export function blanketWalkWarnings(context: Context, { runs }: Hours, places: Place[]): string[] {
  const { finder, network } = context.router
  if (!finder.streets) return []
  const inUse = new Uint8Array(network.stops.length)
  for (const { stops } of patternsOf(network, runs)) for (const stop of stops) inUse[stop] = 1
  const ends = [
    ...places.flatMap((place) => finder.endsOf(place)),
    ...[...inUse.keys()].filter((stop) => inUse[stop]),
  ]
  const off = ends.filter((end) => finder.isOffStreets(end))
  return [...offStreets(context, off), ...pastTheEdge(context, places)]
}

function offStreets(context: Context, ends: Place[]): string[] {
  const named = inWords(context, ends)
  return named ? [`Off the streets, so walked to and from in straight lines: ${named}.`] : []
}

/** The stops around which a change could need streets that were not kept, for the last length of walk that was asked. */
const edgeStops = new WeakMap<Context['router'], { metres: number; stops: Place[] }>()

function pastTheEdge(context: Context, places: Place[]): string[] {
  const { router, settings } = context
  const { finder } = router
  const among = (ends: Place[], metres: number): Place[] =>
    ends.filter((end) => {
      const position = finder.positionOf(end)
      return position && !finder.streets?.knowsAround(position, metres) && !finder.isOffStreets(end)
    })
  const metres = settings.maxTransferWalk
  let edge = edgeStops.get(router)
  if (edge?.metres !== metres)
    edgeStops.set(router, (edge = { metres, stops: among([...router.network.served], metres) }))
  const ends = places.flatMap((place) => finder.endsOf(place))
  const named = inWords(context, [...among(ends, settings.maxAccess), ...edge.stops])
  return named
    ? [
        `Walks could leave the area of streets that was kept, and so be missed or come out too long, around ${named}.`,
      ]
    : []
}

/** As in "2 stops (Mill; Quay)" or "40 stops and 1 place". Null for none. */
function inWords({ router: { network } }: Context, ends: Place[]): string | null {
  const distinct = [
    ...new Map(ends.map((end) => [typeof end === 'number' ? end : `${end.lat},${end.lon}`, end])).values(),
  ]
  if (distinct.length === 0) return null
  const stops = distinct.filter((end) => typeof end === 'number').length
  const counts = Object.entries({ stop: stops, place: distinct.length - stops })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`)
  const names =
    distinct.length <= MOST_NAMED ? ` (${distinct.map((end) => placeOf(network, end).name).join('; ')})` : ''
  return counts.join(' and ') + names
}
