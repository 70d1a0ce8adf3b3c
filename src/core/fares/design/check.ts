import { InputError } from '../../errors'
import type { Network } from '../../transit/network'
import { agenciesOf, keyInWords, routeKey, routeName } from '../names'
import type { FareDesign } from './design'
import { amountsOfDesign, priceListsOf, ridePricesOf } from './variations'
import { zonesOf } from './zones'

/** Throws `InputError` for a design that makes no sense, or that names what the network lacks. */
export function checkDesign(network: Network, design: FareDesign): void {
  checkValues(design)
  const routes = new Map(
    network.routes.map((_, route) => [routeKey(network, route), routeName(network, route)]),
  )
  const agencies = new Map(agenciesOf(network).map(({ key, name }) => [key, name]))
  const checkKnown = (what: string, known: Map<string, string>, keys: string[]): void => {
    for (const key of keys)
      insist(
        known.has(key),
        `name the ${what} ${keyInWords(network.feeds, key)}, which is not in the project`,
      )
  }
  checkKnown('route', routes, design.routes ?? [])
  for (const { byRoute, byAgency = [], byMode } of priceListsOf(design)) {
    checkKnown(
      'route',
      routes,
      byRoute.map(({ route }) => route),
    )
    checkKnown(
      'agency',
      agencies,
      byAgency.map(({ agency }) => agency),
    )
    checkOnce(byRoute.map(({ route }) => [route, `the route ${routes.get(route)}`]))
    checkOnce(byAgency.map(({ agency }) => [agency, `the agency ${agencies.get(agency)}`]))
    checkOnce(byMode.map(({ mode }) => [mode, `the mode ${mode}`]))
  }

  const tables = ridePricesOf(design).flatMap((price) => (price.kind === 'zones' ? [price.pairs] : []))
  if (tables.length === 0) return
  const { zones: known } = design.zones.kind === 'polygons' ? design.zones : zonesOf(network, design.zones)
  const zones = new Map(known.map(({ key, name }) => [key, name]))
  const lacking = {
    feed: 'no stop of the project is in',
    rings: 'is none of their rings',
    polygons: 'they do not have',
  }[design.zones.kind]
  for (const pairs of new Set(tables)) {
    for (const key of pairs.flatMap(({ from, to }) => [from, to]))
      insist(zones.has(key), `name the zone ${keyInWords(network.feeds, key)}, which ${lacking}`)
    checkOnce(
      pairs.map(({ from, to }) => [
        `${from}\n${to}`,
        `the ride from zone ${zones.get(from)} to zone ${zones.get(to)}`,
      ]),
    )
  }
}

function checkValues(design: FareDesign): void {
  const { currency, zones, transfer } = design
  const { discount, minutes, maxTransfers } = transfer
  insist(/^[A-Z]{3}$/.test(currency), `have the currency "${currency}", which is not a code such as USD`)
  for (const amount of amountsOfDesign(design))
    insist(/^\d+(\.\d+)?$/.test(amount), `have the amount "${amount}", which is not a number such as 2.50`)
  for (const price of ridePricesOf(design)) {
    if (price.kind === 'distance')
      insist(
        Number.isInteger(price.step) && price.step > 0,
        'need a step of distance in whole metres, above 0',
      )
  }
  if (zones.kind === 'rings') {
    const rising = zones.radii.every((radius, index) => radius > (zones.radii[index - 1] ?? 0))
    insist(rising, 'need rings whose radii are above 0 and rise from the centre out')
  }
  if (discount.kind === 'percent')
    insist(discount.percent >= 0 && discount.percent <= 100, 'need a transfer discount from 0 to 100%')
  insist(minutes === null || minutes >= 0, 'need a time limit of 0 minutes or more')
  const isCount = maxTransfers === null || (Number.isInteger(maxTransfers) && maxTransfers >= 0)
  insist(isCount, 'need a whole number of transfers')
}

function checkOnce(priced: [key: string, what: string][]): void {
  const seen = new Set<string>()
  for (const [key, what] of priced) {
    insist(!seen.has(key), `price ${what} twice`)
    seen.add(key)
  }
}

function insist(holds: boolean, fault: string): void {
  if (!holds) throw new InputError(`The designed fares ${fault}.`)
}
