import type { Journey, Place, RideLeg, WalkLeg } from '../../../shared/answer'
import { isUnnamed } from '../../../shared/places'

export type TimelineRow =
  | { kind: 'place'; time: number; name: string }
  | { kind: 'wait'; duration: number }
  | { kind: 'walk'; leg: WalkLeg }
  | { kind: 'ride'; leg: RideLeg }

/**
 * A journey as places with what happens between them. Each ride has its boarding and its leaving; the walk and
 * the wait of a change lie between those with no place of their own. `nameOf` may know a name for an end
 * that is no stop.
 */
export function timelineOf({ legs }: Journey, nameOf = (place: Place): string => place.name): TimelineRow[] {
  const rows: TimelineRow[] = []
  const at = (place: Place, time: number, unnamed = place.name): void =>
    void rows.push({
      kind: 'place',
      time,
      name: place.id === null ? nameOf(isUnnamed(place) ? { ...place, name: unnamed } : place) : place.name,
    })

  legs.forEach((leg, index) => {
    const before = legs[index - 1]
    const after = legs[index + 1]
    const seated = leg.kind === 'ride' && leg.staysSeated
    if (before && !seated && leg.departure > before.arrival) {
      rows.push({ kind: 'wait', duration: leg.departure - before.arrival })
    }
    if (leg.kind === 'walk') {
      if (!before) at(leg.from, leg.departure, 'Origin')
      rows.push({ kind: 'walk', leg })
      if (!after) at(leg.to, leg.arrival, 'Destination')
    } else {
      const leavesAtOnce = leg.edge !== undefined && leg.departure === before?.arrival
      if (!seated && !leavesAtOnce) at(leg.from, leg.departure)
      rows.push({ kind: 'ride', leg })
      at(leg.to, leg.arrival)
    }
  })
  return rows
}
