import { fromUnits } from '../../decimal'
import { type Charge, type FareRide, stopsOf } from '../model'
import { durationInWords, ridesInWords } from '../names'
import type { Discount } from './design'
import type { Tariff } from './tariff'

/** Prices whole journeys by a design, before its cap, and words the charges. */
export class Explainer {
  constructor(
    private readonly tariff: Tariff,
    private readonly discount: Discount,
    private readonly decimals: number,
    /** The names of the period and the category that price a ride boarded at this time. */
    private readonly termsAt: (time: number) => string[],
  ) {}

  /** Each ticket is used for as long as it holds. */
  explain(rides: FareRide[]): Charge[] {
    const charges: Charge[] = []
    while (charges.length < rides.length) {
      let ticket: Charge[] = []
      for (let end = charges.length + 1; end <= rides.length; end++) {
        const longer = this.ticket(rides.slice(charges.length, end))
        if (!longer) break
        ticket = longer
      }
      charges.push(...ticket)
    }
    return charges
  }

  /** The charges of one ticket for all these rides, or null where none covers them. */
  private ticket(rides: FareRide[]): Charge[] | null {
    const { maxTransfers, timeLimit, familyOfRoute } = this.tariff
    const lasts = rides[rides.length - 1].departure - rides[0].departure <= timeLimit
    if (!lasts || rides.length - 1 > maxTransfers) return null
    const within = timeLimit === Infinity ? '' : ` within ${durationInWords(timeLimit)}`
    if (this.discount.kind === 'through' && rides.length > 1) {
      if (new Set(rides.map(({ parts }) => familyOfRoute[parts[0].route])).size > 1) return null
      const whole = this.fullPrice(rides)
      const transfer = { amount: 0, reason: `Transfer on the same ticket${within}`, estimated: false }
      return rides.map((_, index) =>
        index === 0 ? { ...whole, reason: `${whole.reason}, for ${ridesInWords(rides.length)}` } : transfer,
      )
    }

    let paid = 0
    return rides.map((ride, index) => {
      const full = this.fullPrice([ride])
      const isDifference = this.discount.kind === 'difference'
      const reduced = isDifference ? Math.max(0, full.amount - paid) : this.tariff.discounted(full.amount)
      paid += index === 0 ? full.amount : reduced
      return index === 0 ? full : { ...full, amount: reduced, reason: this.transferReason(full, within) }
    })
  }

  private transferReason({ amount, reason }: Charge, within: string): string {
    const { discount } = this
    if (discount.kind === 'free') return `Free transfer${within}`
    const off =
      discount.kind === 'amount'
        ? `${discount.amount} off`
        : discount.kind === 'percent'
          ? `${discount.percent}% off`
          : 'less what the ticket has cost so far'
    return `${reason} (${fromUnits(amount, this.decimals)}), ${off} for a transfer${within}`
  }

  /** Of these rides taken as one. */
  private fullPrice(rides: FareRide[]): Charge {
    const { tariff } = this
    const price = tariff.priceAt(rides[0].parts[0].route, rides[0].departure)
    const calls = rides.map(stopsOf)
    const stops = calls.flat()
    const [origin, zone] = [stops[0], stops[stops.length - 1]].map((stop) => tariff.zoneOf(price, stop))
    const lengths = calls.map((ridden) =>
      ridden.slice(1).reduce((sum, to, at) => sum + tariff.metresBetween(ridden[at], to), 0),
    )
    const metres = lengths.reduce((sum, length) => sum + price.wholeSteps(length), 0)
    const nameOf = (index: number): string => {
      const { zones } = tariff.zoneMap()
      if (index >= zones.length) return 'a stop in no zone'
      const { name } = zones[index]
      return /^zone\b/i.test(name) ? name : `zone ${name}`
    }
    const reason =
      price.kind === 'zones'
        ? `Fare from ${nameOf(origin)} to ${nameOf(zone)}`
        : price.kind === 'distance'
          ? `Fare for ${lengths.map((length) => length / 1000).join(' + ')} km`
          : 'Flat fare'
    const amount = price.of({ origin, metres }, zone)
    return { amount, reason: [reason, ...this.termsAt(rides[0].departure)].join(', '), estimated: false }
  }
}
