import { expect, it } from 'vitest'
import { BOARDINGS } from '../fares/boardings'
import { haversine } from '../geo'
import { expectAgreement, expectVariety } from '../testing/agreement'
import { allJourneys, plainFrontier } from '../testing/brute-force'
import { Dice, sampled, seeds } from '../testing/dice'
import { PlainStreets } from '../testing/plain-streets'
import { randomCase } from '../testing/random-feeds'
import { randomMap, walkerOf } from '../testing/random-streets'

it('gives the lengths of a plain router, and courses of those lengths', () => {
  const outcomes = new Set<string>()
  for (const seed of seeds(sampled(300))) {
    const dice = new Dice(seed)
    const corner = dice.pick([
      { lat: 0, lon: 0 },
      { lat: -30, lon: -51 },
      { lat: 69.6, lon: 18.9 },
    ])
    const map = randomMap(dice, corner)
    const [walker, plain] = [walkerOf(map), new PlainStreets(map)]
    const near = (from: number, span: number) => from + dice.between(-span / 4, span) / 1e7
    const [start, ...ends] = dice.list(9, 9, () => ({
      lat: near(corner.lat, 70_000),
      lon: near(corner.lon, 130_000),
    }))
    const limit = dice.pick([300, 800, 20_000])
    for (const end of ends) {
      const [from, to, wanted] = [walker.linkOf(start), walker.linkOf(end), plain.metresBetween(start, end)]
      outcomes.add(
        wanted === null ? 'off' : wanted === Infinity ? 'apart' : wanted > limit ? 'too far' : 'joined',
      )
      expect(!from || !to, `seed ${seed}`).toBe(wanted === null)
      if (!from || !to || wanted === null) continue
      const [metres] = walker.lengthsFrom(from, [to], limit)
      expect(metres, `seed ${seed}`).toBeCloseTo(wanted > limit ? Infinity : wanted, 2)
      expect(walker.lengthsFrom(to, [from], limit)[0], `back, seed ${seed}`).toBe(metres)
      if (metres === Infinity) continue
      const points = [start, ...walker.course(from, to, metres), end]
      const drawn = points.slice(1).reduce((sum, point, index) => sum + haversine(points[index], point), 0)
      expect(drawn, `course, seed ${seed}`).toBeCloseTo(metres, 2)
    }
  }
  expect([...outcomes].sort()).toEqual(['apart', 'joined', 'off', 'too far'])
})

it('the search agrees with brute force on frontiers, counts and journeys along streets', () => {
  let changed = 0
  const frontiers = seeds(sampled(600)).map((seed) => {
    const dice = new Dice(seed)
    const random = randomCase(dice)
    const { feeds, from, to, settings } = random
    const price = (rides: unknown[]) => rides.length
    const points = expectAgreement({ ...random, map: randomMap(dice) }, () => BOARDINGS, price, seed)
    const inWords = (frontier: typeof points) =>
      frontier.map(({ time, journeys }) => `${time} ${journeys}`).join()
    if (
      changed < 10 &&
      inWords(points) !== inWords(plainFrontier(allJourneys(feeds, from, to, settings), price, settings))
    )
      changed++
    return points
  })
  expectVariety(frontiers)
  expect(changed).toBe(10)
})
