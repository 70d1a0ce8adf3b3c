import type { Task } from '../../core/task'
import type { NoResult } from '../../shared/answer'
import { formatClock } from '../../shared/format'
import type { Settings } from '../../shared/question'
import { placeOf } from './naming'
import type { PairContext, Search } from './context'
import { arrivalMend, departureMend } from './no-service'
import { type FullSettings, routingSettings } from './settings'

/** Metres. A longer walk is not offered. */
const LONGEST_MEND = 3000

/** Names the nearest stop in use, where one of the places has none within a walk. */
export function noStopNear({ router, from, to, access, egress, settings }: Search): NoResult | null {
  const { finder } = router
  const { served } = router.network
  for (const [role, field, place, walks] of [
    ['origin', 'from', from, access],
    ['destination', 'to', to, egress],
  ] as const) {
    if ([...walks.keys()].some((stop) => served.has(stop))) continue
    const nearestOf = (stops: [number, number][]): [number, number] =>
      stops.reduce(
        (best, other) => (other[1] < best[1] && served.has(other[0]) ? other : best),
        [0, Infinity],
      )
    const ends = finder.endsOf(place)
    const onFoot = nearestOf(
      [...finder.walksFrom(place, LONGEST_MEND)].map(([stop, walk]) => [stop, walk.metres]),
    )
    const straightTo = (stop: number): number =>
      Math.min(...ends.map((end) => finder.metresBetween(end, stop) ?? Infinity))
    const [stop, metres] =
      onFoot[1] < Infinity ? onFoot : nearestOf([...served].map((each) => [each, straightTo(each)]))
    const how = finder.streets && !ends.every((end) => finder.isOffStreets(end)) ? ' along the streets' : ''
    const message = `No stop with service lies within ${settings.maxAccess} m of the ${role}${how}.`
    if (metres === Infinity) return { message, mends: [] }
    const { key, name } = placeOf(router.network, stop)
    const enough = Math.ceil(metres / 100) * 100
    const distance = metres < 2000 ? `${Math.round(metres)} m` : `${(metres / 1000).toFixed(1)} km`
    return {
      message: `${message} The nearest is ${name}, ${distance} away${how && metres !== onFoot[1] ? ' in a straight line' : ''}.`,
      mends: [
        { label: `Move the ${role} to ${name}`, change: { [field]: key } },
        ...(metres === onFoot[1] ? [{ label: `Walk up to ${enough} m`, change: { maxAccess: enough } }] : []),
      ],
    }
  }
  return null
}

export function nothingWithinLimits({
  objective,
  window,
  arrive = 0,
  maxRides,
  maxDuration,
}: FullSettings): NoResult {
  const when = {
    fastest: `starts in the ${window}-minute window, takes at most ${maxDuration} minutes`,
    earliest: `arrives within ${maxDuration} minutes`,
    latest: `arrives by ${formatClock(arrive, 'second')}, starts at most ${maxDuration} minutes before that`,
  }[objective]
  const rides = maxRides === 1 ? 'one ride' : `${maxRides} rides`
  return {
    message: `No journey ${when} and has at most ${rides}.`,
    mends: [],
  }
}

/** The looser limits that each give a journey; failing those, all of them together, if that does. */
export function looserLimits(
  { router, from, to, analysis, asked: settings }: PairContext,
  task: Task,
): NoResult['mends'] {
  const works = (change: Settings): boolean =>
    router.connects(from, to, routingSettings({ ...settings, ...change }), task)
  const [maxRides, maxDuration, window] = [Math.min(6, settings.maxRides + 2), 240, 180]
  const [maxAccess, maxTransferWalk] = [1500, 800]
  const looser = [
    { label: `Allow ${maxRides} rides`, change: { maxRides } },
    { label: `Allow journeys of ${maxDuration / 60} hours`, change: { maxDuration } },
    { label: `Widen the window to ${window / 60} hours`, change: { window } },
    { label: `Walk up to ${maxAccess} m`, change: { maxAccess } },
    { label: `Walk up to ${maxTransferWalk} m to change`, change: { maxTransferWalk } },
  ].filter(({ change }) =>
    Object.entries(change).every(([name, value]) => value > Number(settings[name as keyof Settings])),
  )
  const mends: NoResult['mends'] = looser.filter(({ change }) => works(change))
  if (mends.length > 0) return mends

  // What a warning of missing service offers comes first, so that the two give one advice.
  const otherTime = [
    ...(analysis.shortfalls ?? []).flatMap((shortfall) => shortfall.mends),
    ...[7, 8, 12, 16, 17].map((hour) =>
      settings.objective === 'latest' ? arrivalMend((hour + 2) * 3600) : departureMend(hour * 3600),
    ),
  ].find(({ change }) => works(change))
  if (otherTime) return [otherTime]
  const all = looser.reduce<Settings>((merged, { change }) => ({ ...merged, ...change }), {})
  return works(all) ? [{ label: 'Loosen all the limits', change: all }] : []
}
