import type { Change, ChangeOf, NewStop } from './scenario'

/** The id of a stop that a scenario adds, by which changes and questions name it. */
export const newStopId = ({ id }: Pick<NewStop, 'id'>): string => `+${id}`

export function newStopsOf(change: Change): NewStop[] {
  if (change.kind === 'add-stop') return [change]
  return ('newStops' in change && change.newStops) || []
}

/** Those of the changes that are on, each where the last of them leaves it. */
export function newStopsIn(changes: Change[]): NewStop[] {
  const stops: NewStop[] = []
  for (const change of changes.filter(({ off }) => !off)) {
    stops.push(...newStopsOf(change))
    if (change.kind !== 'move-stop') continue
    const moved = stops.findIndex((stop) => namesNewStop(change.stop, stop))
    if (moved >= 0) stops[moved] = { ...stops[moved], lat: change.lat, lon: change.lon }
  }
  return stops
}

/** With its feed or without. */
export const namesNewStop = (key: string, stop: NewStop): boolean =>
  key === newStopId(stop) || key.endsWith(`:${newStopId(stop)}`)

/** Whether it changes where a route goes or calls. */
export const changesCourse = (
  change: Change,
): change is ChangeOf<'reroute' | 'extend-route' | 'shorten-route' | 'skip-stops'> =>
  ['reroute', 'extend-route', 'shorten-route', 'skip-stops'].includes(change.kind)
