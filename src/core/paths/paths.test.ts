import { describe, expect, it } from 'vitest'
import { UNWATCHED } from '../task'
import { Dice, seeds } from '../testing/dice'
import { Frontier } from './frontier'
import { Labels, NO_LABEL } from './labels'
import { PathSet } from './path-set'
import { samplePositions } from './sample'
import { usersOf, usersOfDistinct } from './shares'
import { NO_SYMBOL, sequencesOf, withSequence } from './sequences'

function randomPaths(seed: number) {
  const dice = new Dice(seed)
  const labels = new Labels()
  const all: number[][][] = []
  dice.list(1, 14, (label) => {
    const earlier = () =>
      label === 0 || dice.chance(0.15) ? NO_LABEL : Math.max(0, label - dice.between(1, 3))
    const [predecessor, sibling] = [earlier(), earlier()]
    labels.add(predecessor, sibling, label)
    all.push([...(all[sibling] ?? []), ...(all[predecessor] ?? [[]]).map((path) => [...path, label])])
  })
  return { paths: new PathSet(labels, labels.size - 1), wanted: all[labels.size - 1], dice }
}

describe('a path set', () => {
  it('counts its paths, and lists them from any offset', () => {
    for (const seed of seeds(200)) {
      const { paths, wanted, dice } = randomPaths(seed)
      const offset = dice.below(wanted.length + 2)
      expect(paths.count).toBe(BigInt(wanted.length))
      expect([...paths.list()]).toEqual(wanted)
      expect([...paths.list(BigInt(offset))]).toEqual(wanted.slice(offset))
    }
  })

  it.each([false, true])(
    'groups its paths by sequence, largest first (merging repeats: %s)',
    (mergesRepeats) => {
      const reading = { symbolOf: (step: number) => (step % 3 === 2 ? NO_SYMBOL : step % 3), mergesRepeats }
      const sequenceOf = (path: number[]) =>
        path
          .map(reading.symbolOf)
          .filter((symbol) => symbol !== NO_SYMBOL)
          .filter((symbol, index, all) => !mergesRepeats || symbol !== all[index - 1])
          .join()
      for (const seed of seeds(200)) {
        const { paths, wanted } = randomPaths(seed)
        const sequences = [...sequencesOf(paths, reading)]
        expect(sequences.map(({ symbols }) => symbols.join()).sort()).toEqual(
          [...new Set(wanted.map(sequenceOf))].sort(),
        )
        sequences.forEach(({ symbols, count }, index) => {
          const members = wanted.filter((path) => sequenceOf(path) === symbols.join())
          expect(count).toBe(BigInt(members.length))
          expect(count).toBeLessThanOrEqual(sequences[index - 1]?.count ?? count)
          expect([...(withSequence(paths, reading, symbols)?.list() ?? [])].sort()).toEqual(members.sort())
        })
      }
    },
  )

  it('counts the paths that use each thing, once each however often they do', () => {
    for (const seed of seeds(200)) {
      const { paths, wanted } = randomPaths(seed)
      const users = (thingsOf: (step: number) => number[]) => {
        const counts = new Map<number, bigint>()
        for (const path of wanted)
          for (const thing of new Set(path.flatMap(thingsOf)))
            counts.set(thing, (counts.get(thing) ?? 0n) + 1n)
        return counts
      }
      const [own, shared] = [(step: number) => [step], (step: number) => [step % 3, step % 4]]
      expect(usersOfDistinct(paths, own)).toEqual(users(own))
      expect(usersOf(paths, shared, UNWATCHED)).toEqual(users(shared))
    }
  })

  it('samples uniformly, and the same for the same seed', () => {
    const draws = samplePositions(6n, 6000, 1)
    for (let position = 0n; position < 6n; position++) {
      expect(Math.abs(draws.filter((drawn) => drawn === position).length - 1000)).toBeLessThan(100)
    }
    expect(samplePositions(6n, 6000, 1)).toEqual(draws)
    expect(samplePositions(6n, 6000, 2)).not.toEqual(draws)
    const upperThird = samplePositions(3n << 200n, 3000, 1).filter((drawn) => drawn >= 2n << 200n)
    expect(Math.abs(upperThird.length - 1000)).toBeLessThan(100)
  })
})

it('refuses a search past the limit on labels', () => {
  const labels = new Labels(2000)
  expect(() => Array.from({ length: 5000 }, () => labels.add(NO_LABEL, NO_LABEL, 0))).toThrow(
    'more than 2,000 labels',
  )
})

it('keeps exactly the points that nothing beats', () => {
  for (const seed of seeds(200)) {
    const dice = new Dice(seed)
    const offers = dice.list(1, 12, () => [dice.below(6), dice.below(6), dice.below(2)])
    const frontier = new Frontier()
    for (const [time, cost, rank] of offers) frontier.offer(time, cost, rank)
    const unbeaten = offers.filter(
      ([time, cost, rank]) =>
        !offers.some(([t, c, r]) => t <= time && c <= cost && (t < time || c < cost || r < rank)),
    )
    expect(frontier.points.map(({ time, cost, rank }) => String([time, cost, rank]))).toEqual(
      [...new Set(unbeaten.map(String))].sort(),
    )
  }
})
