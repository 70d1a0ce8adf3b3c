import { addTo } from '../arrays'
import type { Feed } from '../transit/feed'
import type { Network } from '../transit/network'
import { checkDesign } from './design/check'
import type { FareDesign } from './design/design'
import { routeKey } from './names'
import type { FareStructure } from './structure/structure'

/** What a project or a scenario lays over the feeds' own fares. */
export interface FareSetup {
  /** It replaces the fares of all feeds. */
  structure: FareStructure | null
  /** Each replaces the fares of its routes, and later ones win. */
  designs: FareDesign[]
}

export const OWN_FARES: FareSetup = { structure: null, designs: [] }

export type FareSource =
  | { kind: 'feed'; feed: number }
  | { kind: 'structure'; structure: FareStructure }
  | { kind: 'design'; design: FareDesign }

/** A source of fares, with the routes on which it is in force. */
export type Scope = FareSource & { routes: number[] }

/** Each route is in one scope. Throws `InputError` for a design that does not fit the network. */
export function scopesOf(network: Network, { structure, designs }: FareSetup): Scope[] {
  const shared: FareSource | null = structure && { kind: 'structure', structure }
  const ofFeed = network.feeds.map((_, feed): FareSource => shared ?? { kind: 'feed', feed })
  const sources = network.routes.map(({ feed }) => ofFeed[feed])
  for (const design of designs) {
    checkDesign(network, design)
    const source: FareSource = { kind: 'design', design }
    const keys = design.routes && new Set(design.routes)
    for (const route of sources.keys())
      if (!keys || keys.has(routeKey(network, route))) sources[route] = source
  }
  const routes = new Map<FareSource, number[]>()
  sources.forEach((source, route) => addTo(routes, source, route))
  return [...routes].map(([source, own]) => ({ ...source, routes: own }))
}

/** The prices in a feed's own fare tables. */
export function pricesOfFeed({ faresV1, faresV2 }: Feed): { amount: string; currency: string }[] {
  if (faresV2) return faresV2.products.flatMap((product) => product.prices)
  return faresV1.map(({ price, currency }) => ({ amount: price, currency }))
}

/** The currency of a fare structure: that of the feeds, if they name exactly one. */
export function soleCurrency(feeds: Feed[]): string | null {
  const currencies = new Set(feeds.flatMap(pricesOfFeed).map(({ currency }) => currency))
  return currencies.size === 1 ? [...currencies][0] : null
}
