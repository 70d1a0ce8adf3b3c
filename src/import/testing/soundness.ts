import { type Feed, NONE, TransferType } from '../../core/transit/feed'

/** The promises of `Feed` that a feed breaks. */
export function brokenPromises(feed: Feed) {
  const broken = new Set<string>()
  const check = (promise: string, holds: boolean) => holds || broken.add(promise)
  const within = (index: number, table: ArrayLike<unknown>) =>
    Number.isInteger(index) && index >= 0 && index < table.length
  const withinOrNone = (index: number, table: ArrayLike<unknown>) => index === NONE || within(index, table)
  const { stops, routes, trips, patterns, shapes } = feed

  for (const { station } of stops)
    check('stations are stations', station === NONE || stops[station].isStation)
  for (const { agency } of routes) check('agencies exist', withinOrNone(agency, feed.agencies))
  for (const pattern of patterns) {
    check(
      'patterns have two calls',
      pattern.stops.length >= 2 && pattern.bars.length === pattern.stops.length,
    )
    check(
      'patterns name what exists',
      within(pattern.route, routes) && pattern.stops.every((stop) => within(stop, stops)),
    )
    check('shapes exist', withinOrNone(pattern.shape, shapes.firstPoint.subarray(1)))
  }
  trips.ids.forEach((_, trip) => {
    check('services exist', within(trips.service[trip], feed.services))
    let latest = 0
    patterns[trips.pattern[trip]].stops.forEach((_, call) => {
      const at = trips.firstCall[trip] + call
      check('times never go back', latest <= trips.arrivals[at] && trips.arrivals[at] <= trips.departures[at])
      latest = trips.departures[at]
    })
  })
  for (const { trip, start, end, headway } of feed.frequencies) {
    check('frequencies make runs', within(trip, trips.ids) && start < end && headway > 0)
  }
  for (const { type, fromStop, toStop, fromTrip, toTrip } of feed.transfers) {
    const named =
      type === TransferType.Seated || (type === TransferType.NotSeated && Math.min(fromStop, toStop) === NONE)
        ? [fromTrip, toTrip].map((trip) => within(trip, trips.ids))
        : [fromStop, toStop].map((stop) => within(stop, stops))
    check('transfers name both ends', named.every(Boolean))
  }
  for (const { price } of feed.faresV1) check('prices are plain', /^\d+(\.\d+)?$/.test(price))
  return [...broken]
}
