import { InputError } from '../../core/errors'
import { unpricedRoutes } from '../../core/fares/coverage'
import { type FareDesign, flatDesign } from '../../core/fares/design/design'
import { sketchOf } from '../../core/fares/design/from'
import { routeKey, routesInWords } from '../../core/fares/names'
import { moneyOf } from '../../core/fares/pricing'
import { type FareSetup, pricesOfFeed, type Scope, scopesOf } from '../../core/fares/setup'
import { NONE } from '../../core/transit/feed'
import type { Network } from '../../core/transit/network'
import { designLegs } from './design-legs'
import { designTransfers, hasTransfers } from './design-transfers'
import type { Edition } from './edition'
import { addCategories, addFaresV2, extendFaresV2, spellOutBlanks } from './fares-v2'
import { addFareRules, addFaresV1, fitsFaresV1, writePrices } from './own-fares'
import { servedRoutes } from './service'
import { structureRows } from './structure'
import { TariffRows } from './tariff-rows'

const FARE_TABLES =
  `fare_attributes fare_rules fare_products fare_leg_rules fare_leg_join_rules fare_transfer_rules
  fare_media rider_categories timeframes areas stop_areas networks route_networks`.split(/\s+/)

/** The fares of a whole scenario. */
export interface FaresInForce {
  network: Network
  setup: FareSetup
  /** Its scalings in order, each as 10 for a rise of a tenth. */
  percents: number[]
  /** For a fare structure, where nothing else names one. */
  currency?: string
}

export async function writeFares(edition: Edition, fares: FaresInForce): Promise<void> {
  const { draft, imported, changed, lost, notes } = edition
  const { network, setup } = fares
  const feed = network.feeds.findIndex(({ name }) => name === changed.name)
  const served = servedRoutes(changed)
  const all = scopesOf(network, setup)
  const isHere = (route: number): boolean => served.has(route - network.feeds[feed].firstRoute)
  const scopes = all
    .map((scope) => ({ ...scope, routes: scope.routes.filter(isHere) }))
    .filter(({ routes }) => routes.length > 0)
  const own = pricesOfFeed(changed).length > 0 ? scopes.find(({ kind }) => kind === 'feed') : undefined
  const laid = scopes.filter(({ kind }) => kind !== 'feed')
  const designs = laid.flatMap((scope) => (scope.kind === 'design' ? scope : []))
  const fitsV1 = designs.every(({ design, routes }) => fitsFaresV1(network, design, routes))
  const keepsOwn = laid.length === 0 || (own !== undefined && (changed.faresV2 !== undefined || fitsV1))
  for (const scope of all) if (scope.routes.some(isHere)) nameTheUnsayable(lost, network, scope)

  if (keepsOwn) {
    await writePrices(edition, fares.percents)
    await addFareRules(edition)
    await extendFaresV2(edition)
    const bare =
      own?.routes.filter(
        (route) => network.routes[route].agency === NONE && network.routes[route].id.startsWith('+'),
      ) ?? []
    if (
      bare.length > 0 &&
      !changed.faresV2 &&
      changed.faresV1.some(({ agency, routes }) => agency === 0 && !routes)
    )
      lost.add(
        `GTFS gives every route an agency, so the fares of ${changed.agencies[0].name} now also cover ${routesInWords(network, bare)}.`,
      )
  }
  if (laid.length === 0) return

  const unpriced = unpricedRoutes(network, setup).filter(isHere)
  if (unpriced.length > 0)
    notes.add(
      `As in the scenario, no fare prices ${routesInWords(network, unpriced)}. Give --missing-fare to get the same estimates from the exported feed.`,
    )
  if (imported.area)
    lost.add(
      `"${imported.name}" was cut to an area, so the scenario's fares are written only for the routes and stops that were imported.`,
    )
  const money = moneyOf(network, scopes)
  const currency = money.currency ?? fares.currency
  if (!currency)
    throw new InputError(
      'The fare structure names no currency, and GTFS needs one. Give a currency, such as BRL.',
    )
  if (money.currency && fares.currency && fares.currency !== currency)
    notes.add(`The fares are in ${currency}, so the currency ${fares.currency} was not used.`)
  if (keepsOwn && !changed.faresV2) {
    notes.add(
      `The other routes of "${imported.name}" keep their Fares v1, which Fares v2 would replace. So the new flat fares are in Fares v1 too, as paid on board.`,
    )
    return addFaresV1(edition, network, designs)
  }

  if (own && !keepsOwn) {
    const { prices, transfer, lost: unsaid } = sketchOf(network, own, money)
    const byRoute = [...prices].map(([route, price]) => ({ route: routeKey(network, route), price }))
    const design: FareDesign = { ...flatDesign(currency, '0'), byRoute, transfer }
    if (prices.size > 0) laid.push({ kind: 'design', design, routes: [...prices.keys()] })
    lost.add(
      `Fares v2 replace all Fares v1 of a feed, so those of ${routesInWords(network, own.routes)} are converted. Fares v2 cannot choose the cheapest set of tickets, so journeys of several rides may differ.`,
    )
    for (const sentence of unsaid) lost.add(sentence)
  }
  if (keepsOwn && draft.has('fare_attributes'))
    lost.add(
      'The feed also has Fares v1, which do not get the designed fares. A program that reads only those sees the old ones.',
    )
  const replaced = keepsOwn ? [] : draft.remove(FARE_TABLES)
  if (replaced.length > 0) notes.add(`The scenario's fares take the place of ${replaced.join(', ')}.`)

  const names = [
    ...new Set(designs.flatMap(({ design }) => design.categories?.map(({ name }) => name) ?? [])),
  ]
  const {
    products = [],
    networks = [],
    areas = [],
    timeframes = [],
    legGroups = [],
  } = (keepsOwn && changed.faresV2) || {}
  const taken = new Set([
    ...[...products, ...networks, ...areas, ...timeframes].map(({ id }) => id),
    ...legGroups,
    ...(await draft.values('routes', 'network_id')),
  ])
  const rows = new TariffRows(taken, await addCategories(edition, names, keepsOwn), {
    currency,
    decimals: money.decimals,
  })
  const conversion = { network, rows, decimals: money.decimals, lost }
  for (const scope of laid) {
    if (scope.kind === 'structure') structureRows(conversion, scope.structure, scope.routes)
    if (scope.kind === 'design')
      designTransfers(conversion, scope.design, designLegs(conversion, scope.design, scope.routes))
  }
  if (keepsOwn) {
    nameInterference(edition, rows)
    await spellOutBlanks(edition, network.feeds[feed], rows)
  }
  await addFaresV2(edition, network, rows, keepsOwn)
}

function nameTheUnsayable(lost: Set<string>, network: Network, scope: Scope): void {
  if (scope.kind === 'feed') return
  const cap =
    scope.kind === 'design'
      ? scope.design.cap
      : Number(scope.structure.fareCap) > 0
        ? scope.structure.fareCap
        : null
  if (cap !== null) lost.add(`GTFS has no cap on a journey's fare, so the cap of ${cap} is left out.`)
  if (scope.kind === 'design' && scope.design.passes?.length)
    lost.add(
      'GTFS cannot say how long a pass is valid, nor cap a day or a week, so passes and such caps are left out.',
    )
  const gives =
    scope.kind === 'design'
      ? hasTransfers(scope.design)
      : scope.structure.transfers.length > 0 || scope.structure.types.some((type) => type.unlimitedTransfers)
  const served = new Set(network.patterns.map(({ route }) => route))
  if (
    gives &&
    new Set(scope.routes.filter((route) => served.has(route)).map((route) => network.routes[route].feed))
      .size > 1
  )
    lost.add(
      "A feed's fares cannot name another feed, so a change from one feed to another gets no transfer discount.",
    )
}

/** In a scenario, a ride under other fares ends all that the feed's own have begun. In one set of tables it does not. */
function nameInterference({ changed: { faresV2 }, lost }: Edition, rows: TariffRows): void {
  if (!faresV2) return
  if (
    rows.transferRules.length > 0 &&
    faresV2.transferRules.some(({ fromGroup, toGroup }) => fromGroup === null || toGroup === null)
  )
    lost.add(
      "The feed's own transfer rules for a blank leg group now also apply to and from the routes with designed fares.",
    )
  if (
    new Set(faresV2.products.flatMap(({ prices }) => prices.flatMap(({ medium }) => medium ?? []))).size > 1
  )
    lost.add(
      "A journey is now paid on one medium throughout. In the scenario, the feed's own rides before and after a designed fare each take their cheapest.",
    )
}
