import { addTo } from '../../core/arrays'
import { toUnits } from '../../core/decimal'
import { MOST_RIDES } from '../../core/fares/model'
import { type FareStructure, NO_LIMIT, rowsOfRoutes } from '../../core/fares/structure/structure'
import type { Conversion } from './design-legs'

/** Writes r5r's fare structure on `routes`, with a network and a leg group for each type and full fare. */
export function structureRows(
  { network, rows, decimals, lost }: Conversion,
  structure: FareStructure,
  routes: number[],
): void {
  const { maxDiscountedTransfers: most, transferTimeAllowance: minutes } = structure
  const listed = rowsOfRoutes(network, structure)
  const forAll = (amount: number): number[] =>
    Array.from({ length: rows.categories.length || 1 }, () => amount)
  const groups = structure.types.flatMap((type) => {
    const byFare = new Map<number, number[]>()
    for (const route of routes) {
      const row = listed[route]
      if (row?.type === type.name)
        addTo(byFare, toUnits(type.useRouteFare ? row.fare : type.fare, decimals), route)
    }
    return [...byFare].map(([fare, own]) => {
      const group = rows.id(type.name)
      rows.legRules.push({
        leg_group_id: group,
        network_id: rows.network(type.name, own),
        fare_product_id: rows.product('Ride', forAll(fare)),
        rule_priority: '0',
      })
      return { type, fare, group }
    })
  })

  const limits = {
    count: most < MOST_RIDES ? most : null,
    seconds: minutes < NO_LIMIT ? Math.max(1, Math.round(minutes * 60)) : null,
  }
  for (const first of groups) {
    for (const second of groups) {
      const isSameType = first.type === second.type
      const row = structure.transfers.find(
        (each) => each.first === first.type.name && each.second === second.type.name,
      )
      if (isSameType && first.type.unlimitedTransfers)
        rows.transfer(first.group, second.group, [0], { count: null, seconds: null })
      else if (row && most > 0) {
        rows.transfer(first.group, second.group, forAll(toUnits(row.fare, decimals) - first.fare), limits)
        if (limits.count !== null)
          lost.add(
            `GTFS cannot limit the discounted transfers of a whole journey to ${most}. Longer journeys may get more of them.`,
          )
        if (minutes === 0 || (limits.seconds !== null && (first === second || first.type.unlimitedTransfers)))
          lost.add(
            "GTFS does not run the clock for transfers as r5r's fare structure does, so journeys of three rides or more may differ in which transfers are in time.",
          )
        if (first === second && !first.type.allowSameRouteTransfer)
          lost.add(
            `The fare structure gives no discount for boarding the same route again. In GTFS any two rides of the type ${first.type.name} get it.`,
          )
      }
    }
  }
}
