import { expect, it } from 'vitest'
import { Survey } from '../../analysis/survey'
import { BOARDINGS } from '../../fares/boardings'
import { pricingOf } from '../../fares/pricing'
import { Dice, sampled, seeds } from '../../testing/dice'
import { grid, SETTINGS, transfer } from '../../testing/feeds'
import { randomDesign, randomStructure } from '../../testing/random-fares'
import { randomCase } from '../../testing/random-feeds'
import { networkOf } from '../network'
import { Router } from '../router'

/** Adds trips along the patterns of the others, earlier and later, of which some overtake. */
function crowd(dice: Dice, feed) {
  const { ids, headsigns, blocks } = feed.trips
  const [pattern, service, firstCall, arrivals, departures] = [
    'pattern',
    'service',
    'firstCall',
    'arrivals',
    'departures',
  ].map((name) => [...feed.trips[name]])
  for (const trip of [...ids.keys()].flatMap((trip) => dice.list(0, 2, () => trip))) {
    let shift = dice.pick([-240, -120, -60, 0, 60, 180])
    const first = firstCall[trip]
    ids.push(`copy${ids.length}`)
    headsigns.push('')
    blocks.push('')
    pattern.push(pattern[trip])
    service.push(service[trip])
    firstCall.push(arrivals.length)
    for (const call of feed.patterns[pattern[trip]].stops.keys()) {
      shift += dice.pick([0, 0, 0, 180])
      arrivals.push(arrivals[first + call] + shift)
      departures.push(departures[first + call] + shift)
    }
  }
  for (const [name, values] of Object.entries({ pattern, service, firstCall, arrivals, departures }))
    feed.trips[name] = Int32Array.from(values)
}

it('closes no departure that a single search needs, where runs follow and overtake each other', () => {
  let withChanges = 0
  for (const seed of seeds(sampled(1000))) {
    const dice = new Dice(seed)
    const { feeds, from, settings } = randomCase(dice)
    for (const feed of feeds) crowd(dice, feed)
    const network = networkOf(feeds)
    const structure = dice.chance(0.7) ? randomStructure(dice, feeds) : null
    const designs = dice.list(0, 1, () => randomDesign(dice, feeds, 0.2))
    const { model } = pricingOf(network, {}, { structure, designs })
    const [router, places] = [new Router(network), [...network.stops.keys()]]
    const wanted = places.map((to) =>
      router.route(from, to, settings, model).points.map(({ time, fare }) => ({ time, fare })),
    )
    expect(new Survey(router, model, settings, places).points(from), `seed ${seed}`).toEqual(wanted)
    withChanges += Number(wanted.some((points) => points.length > 1))
  }
  expect(withChanges).toBeGreaterThan(sampled(50))
})

it.each([
  ['goes on as another run', 2, (feed) => (feed.trips.blocks[2] = feed.trips.blocks[3] = 'b')],
  [
    'allows a change that the other does not',
    3,
    (feed) => feed.transfers.push(transfer({ type: 3, fromStop: 2, toStop: 2, fromTrip: 1 })),
  ],
])('keeps a later run open that %s', (_, rides, change) => {
  const feed = grid(`
      O    A    B    C
    f 7:00 7:05 -    -
    r -    7:10 7:20 -
    r -    7:12 7:22 -
    r -    -    7:25 7:30`)
  feed.trips.pattern[2] = feed.trips.pattern[1]
  change(feed)
  const survey = new Survey(new Router(networkOf([feed])), BOARDINGS, { ...SETTINGS, maxRides: rides }, [3])
  expect(survey.points(0)).toEqual([[{ time: 1800, fare: rides }]])
})
