import { sureFareOf } from '../../fares/findings'
import type { FareModel } from '../../fares/model'
import { NO_DROP_OFF, NO_PICKUP } from '../../transit/feed'
import { ridesOf, type RunLeg } from '../../transit/legs'
import { type Network, patternOf } from '../../transit/network'

/** The overshoot of one journey. Amounts are in the model's units. */
export interface LongerTicket {
  /** `to` a stop after the journey's last on that run, or `from` one before its first. */
  way: 'to' | 'from'
  stop: number
  fare: number
  instead: number
}

/** The cheapest, and of equals one that goes on, and then the shortest. A fare that is partly estimated gives none. */
export function longerTicketOf(network: Network, model: FareModel, legs: RunLeg[]): LongerTicket | null {
  if (model.byRoutesAlone || legs.length === 0) return null
  const { firstCall, arrivals, departures } = network.trips
  const fare = sureFareOf(model, ridesOf(legs))
  let best: LongerTicket | null = null
  function offer(way: LongerTicket['way'], stop: number, longer: RunLeg[]): void {
    const instead = sureFareOf(model, ridesOf(longer))
    if (instead < (best?.instead ?? fare)) best = { way, stop, fare, instead }
  }

  const last = legs[legs.length - 1]
  const onward = patternOf(network, last.run.trip)
  for (let call = last.firstCall + last.stops.length; call < onward.stops.length; call++) {
    if (onward.bars[call] & NO_DROP_OFF) continue
    const stops = onward.stops.slice(last.firstCall, call + 1)
    const arrival = arrivals[firstCall[last.run.trip] + call] + last.run.shift
    offer('to', onward.stops[call], [...legs.slice(0, -1), { ...last, stops, arrival }])
  }

  const [first, ...rest] = legs
  const before = patternOf(network, first.run.trip)
  for (let call = first.firstCall - 1; call >= 0; call--) {
    if (before.bars[call] & NO_PICKUP) continue
    const stops = before.stops.slice(call, first.firstCall + first.stops.length)
    const departure = departures[firstCall[first.run.trip] + call] + first.run.shift
    offer('from', before.stops[call], [{ ...first, firstCall: call, stops, departure }, ...rest])
  }
  return best
}
