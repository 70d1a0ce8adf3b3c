import { addTo, cached } from '../../core/arrays'
import { fromUnits } from '../../core/decimal'
import type { Service } from '../../core/transit/feed'
import { freeId, type Row } from './draft'

/** An amount in whole units for a rider of no category, then one for each category. */
export type Amounts = number[]

/** The rows of Fares v2 that say a feed's designed fares. Stops and routes are indexes of the project's network. */
export class TariffRows {
  readonly products: Row[] = []
  readonly legRules: Row[] = []
  readonly joinRules: Row[] = []
  readonly transferRules: Row[] = []
  readonly networks: Row[] = []
  readonly areas: Row[] = []
  readonly timeframes: { id: string; start: number; end: number; weekdays: Service['weekdays'] }[] = []
  readonly networkOfRoute = new Map<number, string>()
  readonly areasOfStop = new Map<number, string[]>()
  private readonly productIds = new Map<string, string>()

  /** `categories` has the ids that each of `Amounts` is written for, and is empty where there are no categories. */
  constructor(
    private readonly taken: Set<string>,
    readonly categories: { name: string | null; ids: string[] }[],
    private readonly money: { currency: string; decimals: number },
  ) {}

  id(wanted: string): string {
    return freeId(this.taken, wanted)
  }

  product(kind: 'Ride' | 'Transfer', amounts: Amounts): string {
    const { currency, decimals } = this.money
    return cached(this.productIds, `${kind} ${amounts.join()}`, () => {
      const id = this.id(`${kind.toLowerCase()}-${fromUnits(amounts[0], decimals)}`)
      amounts.forEach((amount, at) => {
        for (const category of this.categories[at]?.ids ?? [undefined])
          this.products.push({
            fare_product_id: id,
            fare_product_name: kind,
            rider_category_id: category,
            amount: fromUnits(amount, decimals),
            currency,
          })
      })
      return id
    })
  }

  network(name: string, routes: number[]): string {
    const id = this.id('network')
    this.networks.push({ network_id: id, network_name: name })
    for (const route of routes) this.networkOfRoute.set(route, id)
    return id
  }

  area(wanted: string, name: string, stops: number[]): string {
    const id = this.id(wanted)
    this.areas.push({ area_id: id, area_name: name })
    for (const stop of stops) addTo(this.areasOfStop, stop, id)
    return id
  }

  /** The second ride costs `fee`, or with `onTop` its own price and the fee. `count` holds only within one group. */
  transfer(
    from: string,
    to: string,
    fee: Amounts,
    limits: { count: number | null; seconds: number | null },
    onTop = false,
  ): void {
    const { count, seconds } = limits
    this.transferRules.push({
      from_leg_group_id: from,
      to_leg_group_id: to,
      transfer_count: from === to ? String(count ?? -1) : '',
      duration_limit: String(seconds ?? ''),
      duration_limit_type: seconds === null ? '' : '1',
      fare_transfer_type: onTop ? '1' : '0',
      fare_product_id: fee.some((amount) => amount !== 0) ? this.product('Transfer', fee) : '',
    })
  }
}
