import type { Feed } from '../../transit/feed'
import { networkOf, patternOf } from '../../transit/network'

/** The edited feed, with a caution if riders can no longer stay seated somewhere, which can make a better service look dearer. */
export function mindingThroughRides<Source extends Feed>(before: Feed, after: Source, route: number): Source {
  const kept = linksOf(after, route)
  const lost = [...linksOf(before, route)].filter(([trips]) => !kept.has(trips))
  if (lost.length === 0) return after
  const { shortName, longName, id } = before.routes[route]
  const text =
    `With the scenario's times for ${shortName || longName || id}, some vehicles are no longer known to run on into their next trip. ` +
    'Riders who stayed seated there now change, and may pay again.'
  const routes = [...new Set(lost.flatMap(([, both]) => both))]
  return { ...after, cautions: [...(after.cautions ?? []), { bearsOn: 'service', routes, text }] }
}

/** The two routes of each seated link to or from the route, by the ids of its trips. */
function linksOf(feed: Feed, route: number): Map<string, number[]> {
  const network = networkOf([{ ...feed, name: '' }])
  const links = new Map<string, number[]>()
  for (const [from, onward] of network.seatedLinks) {
    for (const to of onward) {
      const routes = [from, to].map((trip) => patternOf(network, trip).route)
      if (routes.includes(route)) links.set(`${feed.trips.ids[from]}\n${feed.trips.ids[to]}`, routes)
    }
  }
  return links
}
