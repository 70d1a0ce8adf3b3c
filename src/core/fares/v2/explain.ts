import { type Charge, type FareRide, stopsOf } from '../model'
import { durationInWords, isTelling, ridesInWords } from '../names'
import { unpriced } from '../unpriced'
import { Lack, type Offer, type Opening } from './legs'
import { Replaces } from './tables'
import type { Tariff } from './tariff'
import { NO_TICKET, type Payment, type Ticket, type Times } from './transfers'

/** One ride, or several that join rules make one. */
interface Leg extends Times {
  opening: Opening
  lastStop: number
  lastNetwork: number | null
  rides: number
}

/** A way to pay for the legs so far. */
interface Way {
  ticket: Ticket
  charges: Charge[]
}

/** The charges on one medium, and the most that it lacks for a leg. */
export function explainV2(tariff: Tariff, rides: FareRide[]): { charges: Charge[]; lack: number } {
  const { legs, places, transfers } = tariff
  let ways: Way[] = [{ ticket: NO_TICKET, charges: [] }]
  let lack = Lack.None
  for (const leg of legsOf(tariff, rides)) {
    const offers = legs.offersFor(leg.opening, places.settingAt('to', leg.lastStop, leg.arrival))
    lack = Math.max(lack, offers[0].lack)
    const times = { departure: leg.departure, arrival: leg.arrival }
    const best = new Map<string, Way>()
    for (const { ticket: before, charges } of ways) {
      for (const payment of transfers.payments(before, offers, times)) {
        const { total, ...held } = payment.ticket
        const key = JSON.stringify(held)
        if (total >= (best.get(key)?.ticket.total ?? Infinity)) continue
        const own = chargesOf(tariff, leg, payment, total - before.total)
        best.set(key, { ticket: payment.ticket, charges: [...charges, ...own] })
      }
    }
    ways = [...best.values()]
  }
  return { charges: ways.reduce((a, b) => (b.ticket.total < a.ticket.total ? b : a)).charges, lack }
}

function legsOf({ legs, places }: Tariff, rides: FareRide[]): Leg[] {
  const all: Leg[] = []
  for (const ride of rides) {
    const { departure, arrival } = ride
    const stops = stopsOf(ride)
    const network = places.networkOf(ride.parts[0].route)
    const end = { arrival, lastStop: stops[stops.length - 1], lastNetwork: network }
    const last = all.at(-1)
    if (
      last &&
      places.joins(places.joinsFrom(last.lastNetwork, last.lastStop), last.lastStop, network, stops[0])
    )
      all[all.length - 1] = {
        ...last,
        ...end,
        opening: legs.join(last.opening, network),
        rides: last.rides + 1,
      }
    else
      all.push({
        ...end,
        departure,
        opening: legs.open(network, places.settingAt('from', stops[0], departure)),
        rides: 1,
      })
  }
  return all
}

function chargesOf(tariff: Tariff, { rides }: Leg, payment: Payment, amount: number): Charge[] {
  const estimated = payment.offer.rule === null
  const extent = rides > 1 ? `, for ${ridesInWords(rides)}` : ''
  const first = estimated
    ? unpriced(amount)
    : { amount, reason: reasonOf(tariff, payment) + extent, estimated }
  const joined = { amount: 0, reason: 'Priced as one with the ride before', estimated }
  return [first, ...Array<Charge>(rides - 1).fill(joined)]
}

function reasonOf(tariff: Tariff, { offer, transfer }: Payment): string {
  if (!transfer) return legInWords(tariff, offer)
  const { products, legGroups } = tariff.fares
  const { fromGroup, toGroup, product, limit, replaces, filterProduct } = transfer.rule
  const words = [
    transfer.price === 0 && replaces === Replaces.SecondLeg ? 'Free transfer' : 'Transfer',
    fromGroup !== null &&
      (fromGroup === toGroup ? `on ${legGroups[fromGroup]}` : `from ${legGroups[fromGroup]}`),
    toGroup !== null && fromGroup !== toGroup && `to ${legGroups[toGroup]}`,
    filterProduct !== undefined && `with ${products[filterProduct].name}`,
    limit && `within ${durationInWords(limit.seconds)}`,
    product !== null &&
      (products[product].name !== products[product].id || isTelling(products[product].id)) &&
      `(${products[product].name})`,
  ]
  const rule = words.filter(Boolean).join(' ')
  if (replaces === Replaces.Nothing) return `${legInWords(tariff, offer)}. ${rule}`
  return replaces === Replaces.BothLegs ? `${rule}, a price for both rides together` : rule
}

function legInWords({ fares, list }: Tariff, { rule, onOtherMedium }: Offer): string {
  if (!rule) return ''
  const { id, name } = fares.products[rule.product]
  const timeframes = [...new Set([rule.fromTimeframe, rule.toTimeframe])].flatMap((index) =>
    index === null ? [] : [`timeframe ${fares.timeframes[index].id}`],
  )
  const medium = onOtherMedium
    ? list.medium
      ? `not sold on ${list.medium}`
      : 'on another medium'
    : list.medium
  const terms = [...timeframes, list.category, medium].filter(Boolean)
  const words = [
    name !== id ? name : isTelling(id) ? `Fare ${id}` : 'Fare',
    rule.fromArea !== null && `from ${fares.areas[rule.fromArea].name}`,
    rule.toArea !== null && `to ${fares.areas[rule.toArea].name}`,
    terms.length > 0 && `(${terms.join(', ')})`,
  ]
  return words.filter(Boolean).join(' ')
}
