import type { RouteBadge } from '../../shared/answer'
import { culpritName } from '../../shared/auditWords'
import { formatTrips } from '../../shared/ridership'

const MOST_ROUTES_NAMED = 5

/** Warnings of what the fares allow, or the riders do, that no finding can show. */
export function gapsInWords(splittable: RouteBadge[], unservedTrips: number): string[] {
  const names = splittable.slice(0, MOST_ROUTES_NAMED).map((route) => culpritName({ route }))
  const more = splittable.length - names.length
  const routes = `${names.length > 1 ? 'routes' : 'route'} ${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}`
  return [
    names.length > 0 &&
      `On ${routes}, some rides cost less as two tickets than as one. A pair has a split only where a later run lets its riders get off and on again, so those who could buy both tickets and stay aboard are not counted.`,
    unservedTrips > 0 &&
      `${formatTrips(unservedTrips, 'en')} trips are on pairs that have no ride in these hours, so none of their revenue counts as at risk. Audit the hours in which they travel.`,
  ].filter((warning) => typeof warning === 'string')
}
