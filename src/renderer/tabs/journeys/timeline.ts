import type { Journey, Place, RideLeg, WalkLeg } from '../../../shared/answer'
import { isUnnamed, stopNamer } from '../../../shared/places'

export type TimelineRow =
  | { kind: 'place'; time: number; name: string }
  | { kind: 'wait'; duration: number; seated: boolean }
  | { kind: 'walk'; leg: WalkLeg }
  | { kind: 'ride'; leg: RideLeg }

/**
 * A journey as places with what happens between them. Each ride has its boarding and its leaving; the walk and
 * the wait of a change lie between those with no place of their own. `nameOf` may know a name for an end
 * that is no stop.
 */
export function timelineOf({ legs }: Journey, nameOf = (place: Place): string => place.name): TimelineRow[] {
  const rows: TimelineRow[] = []
  // The platforms of a change need no ids, but a ride must not seem to go nowhere.
  const stopName = stopNamer(
    legs.flatMap(({ kind, from, to }) => (kind === 'ride' && from.name === to.name ? [from, to] : [])),
  )
  const at = (place: Place, time: number, unnamed = place.name): void =>
    void rows.push({
      kind: 'place',
      time,
      name:
        place.id === null ? nameOf(isUnnamed(place) ? { ...place, name: unnamed } : place) : stopName(place),
    })

  legs.forEach((leg, index) => {
    const before = legs[index - 1]
    const after = legs[index + 1]
    const seated = leg.kind === 'ride' && leg.staysSeated
    const duration = before ? leg.departure - before.arrival : 0
    if (duration > 0) rows.push({ kind: 'wait', duration, seated })
    if (leg.kind === 'walk') {
      if (!before) at(leg.from, leg.departure, 'Origin')
      rows.push({ kind: 'walk', leg })
      if (!after) at(leg.to, leg.arrival, 'Destination')
    } else {
      const leavesAtOnce = (seated || leg.edge !== undefined) && leg.departure === before?.arrival
      if (!leavesAtOnce) at(leg.from, leg.departure)
      rows.push({ kind: 'ride', leg })
      at(leg.to, leg.arrival)
    }
  })
  return rows
}
