import { NameIndex } from '../../shared/nameIndex'
import { newStopId, newStopsIn } from '../../shared/newStops'
import type { MapStop } from '../../shared/overview'
import type { FoundPlace } from '../../shared/places'
import type { Change } from '../../shared/scenario'
import { useScenarios } from './scenarios'

export function newStopsAsPlaces(changes: Change[]): MapStop[] {
  return newStopsIn(changes).map((stop) => {
    const { name, lat, lon } = stop
    return { key: newStopId(stop), id: newStopId(stop), name, lat, lon, routes: [] }
  })
}

/** The new stops of all scenarios, each once: as the scenario `first` has it, if it does. */
export function allNewStops(first?: string): (MapStop & { detail: string })[] {
  const stops = useScenarios()
    .all.toSorted((a, b) => Number(b.name === first) - Number(a.name === first))
    .flatMap(({ name, changes }) =>
      newStopsAsPlaces(changes).map((stop) => ({ ...stop, detail: `New stop in ${name}` })),
    )
  return stops.filter(({ key }, at) => stops.findIndex((other) => other.key === key) === at)
}

/** Those of a few new stops that the text may name. */
export function findNewStops(stops: MapStop[], text: string): (MapStop & FoundPlace)[] {
  const index = new NameIndex()
  for (const { name } of stops) index.add(name)
  return index
    .find(text)
    .map(({ index: at, distance }) => ({ detail: 'New stop', ...stops[at], distance: distance - 0.2 }))
}
