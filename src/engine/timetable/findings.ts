import { walkingReach } from '../../core/analysis/audit/auditor'
import { longerTicketOf } from '../../core/analysis/audit/longer-ticket'
import { feederOf, findingsOf } from '../../core/fares/findings'
import { NO_PICKUP } from '../../core/transit/feed'
import { ridesOf, type RunLeg } from '../../core/transit/legs'
import { patternOf } from '../../core/transit/network'
import type { PairContext } from './context'
import { badgeOf, placeOf, priceInWords } from './naming'
import { lastStop } from './walks'

/** Whether the ride after this one could be boarded, there or earlier on its run, on foot from where this one set out. */
function isNeedless({ router, settings, from }: PairContext, legs: RunLeg[], ride: number): boolean {
  const { network, finder } = router
  const starts = [...legs.keys()].filter((leg) => !legs[leg].seated)
  const before: RunLeg | undefined = legs[starts[ride] - 1]
  const { run, firstCall } = legs[starts[ride + 1]]
  const near = finder.walksFrom(before ? lastStop(before) : from, walkingReach(settings))
  const { stops, bars } = patternOf(network, run.trip)
  const departureAt = (call: number): number =>
    network.trips.departures[network.trips.firstCall[run.trip] + call] + run.shift
  return stops.some(
    (stop, call) =>
      call <= firstCall &&
      near.has(stop) &&
      !(bars[call] & NO_PICKUP) &&
      departureAt(call) >= (before?.arrival ?? settings.depart),
  )
}

/** Null where the journey has no feeder. */
export function feederInWords(context: PairContext, legs: RunLeg[]): string | null {
  const { router, pricing } = context
  if (pricing.unit === 'boardings') return null
  const feeder = feederOf(pricing.model, ridesOf(legs), (ride) => isNeedless(context, legs, ride))
  if (!feeder) return null
  const [route, stop] = [badgeOf(router.network, feeder.route), placeOf(router.network, feeder.stop)]
  const [saved, without] = [feeder.saving, feeder.throughFare].map((amount) => priceInWords(amount, pricing))
  return `The ride on ${route.name} from ${stop.name} only serves to start a ticket, and saves ${saved}: without it the journey costs ${without}.`
}

function overshootInWords({ router: { network }, pricing }: PairContext, legs: RunLeg[]): string | null {
  const longer = longerTicketOf(network, pricing.model, legs)
  if (!longer) return null
  const [instead, fare] = [longer.instead, longer.fare].map((amount) => priceInWords(amount, pricing))
  const where = `${longer.way} ${placeOf(network, longer.stop).name}, ${longer.way === 'to' ? 'further' : 'earlier'} on the same run`
  return `A longer ticket ${where}, would cost ${instead} in place of ${fare}.`
}

export function findingsInWords(context: PairContext, legs: RunLeg[]): string[] {
  const { router, pricing } = context
  const { network } = router
  if (pricing.unit === 'boardings') return []
  const findings = findingsOf(network, pricing.model, ridesOf(legs)).map(
    ({ kind, stop, saving, throughFare }) => {
      const { name } = placeOf(network, stop)
      const [saved, through] = [saving, throughFare].map((amount) => priceInWords(amount, pricing))
      return {
        'getting-off': `Getting off and on again at ${name} saves ${saved}: riding through costs ${through}.`,
        'two-tickets': `Buying a second ticket at ${name} saves ${saved}: one through ticket costs ${through}.`,
        'doubling-back': `Doubling back at ${name} saves ${saved}: the direct way costs ${through}.`,
        'could-split': `Getting off and on again at ${name} would save ${saved} of this journey's ${through}.`,
      }[kind]
    },
  )
  return [feederInWords(context, legs), ...findings, overshootInWords(context, legs)].filter(
    (words) => words !== null,
  )
}
