import type { Network } from '../transit/network'

/** `FEED:ID`, which outlasts a new import of the feed. */
export function routeKey(network: Pick<Network, 'feeds' | 'routes'>, route: number): string {
  const { feed, id } = network.routes[route]
  return `${network.feeds[feed].name}:${id}`
}

/** The `FEED:ID` of a route's agency. Null where it has none, as an added route may. */
export function agencyKey(network: Pick<Network, 'feeds' | 'routes'>, route: number): string | null {
  const { feed, agency } = network.routes[route]
  const { name, agencies } = network.feeds[feed]
  return agencies[agency] ? `${name}:${agencies[agency].id}` : null
}

/** For a `FEED:ID` that names nothing, as in `9 of the feed "hart"`. A key of no known feed stays as it is. */
export function keyInWords(feeds: { name: string }[], key: string): string {
  const feed = feeds.find(({ name }) => key.startsWith(`${name}:`))
  return feed ? `${key.slice(feed.name.length + 1)} of the feed "${feed.name}"` : key
}

/** Whether an id reads as a name, as `Express` does and `OW_3_20160228` does not. */
export function isTelling(id: string): boolean {
  return /^\p{L}[\p{L} _-]{2,}$/u.test(id)
}

export function routeName(network: Network, route: number): string {
  const { shortName, longName, id } = network.routes[route]
  return shortName || longName || id
}

/** As in "routes 1, 2, 3 and 20 more". A name that several routes share is given once. */
export function routesInWords(network: Network, routes: number[], mostNamed = 8): string {
  const names = [...new Set(routes.map((route) => routeName(network, route)))]
  const rest = names.length > mostNamed ? ` and ${names.length - mostNamed} more` : ''
  return `${names.length === 1 ? 'route' : 'routes'} ${names.slice(0, mostNamed).join(', ')}${rest}`
}

/** As in "90 minutes". */
export function durationInWords(seconds: number): string {
  const [count, unit] = seconds % 60 === 0 ? [seconds / 60, 'minute'] : [seconds, 'second']
  return `${count} ${unit}${count === 1 ? '' : 's'}`
}

/** The rides that a ticket covers, seen from the first. */
export function ridesInWords(rides: number): string {
  if (rides === 1) return 'this ride'
  return rides === 2 ? 'this and the next ride' : `this and the next ${rides - 1} rides`
}

export function agenciesOf({ feeds }: Pick<Network, 'feeds'>): { key: string; name: string }[] {
  return feeds.flatMap((feed) =>
    feed.agencies.map(({ id, name }) => ({ key: `${feed.name}:${id}`, name: name || id || feed.name })),
  )
}
