import { describe, expect, it } from 'vitest'
import { Cancelled } from '../errors'
import { Dice, seeds } from '../testing/dice'
import {
  allPaths,
  namedInstance,
  plainPoints,
  randomInstance,
  withRandomBounds,
} from '../testing/plain-graphs'
import { checkPath, pathWithin } from './decisions'
import { diamonds, FIGURES, type NamedEdge } from './figures'
import type { Instance } from './instance'
import { phaseOne } from './phase-one'
import { efficientPaths, frontierWithPaths } from './phase-two'
import { countStaticPaths, earliestAsFastest } from './reductions'
import { type Edge, graphOf } from './temporal-graph'

const [POSITIVE, WITH_ZEROS, FREE] = [[1, 1, 2, 3], [0, 0, 0, 1, 2], [0]]

function listed(instance: Instance, budget?: number) {
  return efficientPaths(instance, budget).map(({ time, cost, paths, exact }) => {
    const all = [...paths.list()].map((path) => path.join()).sort()
    expect({ count: paths.count, exact }).toEqual({ count: BigInt(all.length), exact: true })
    return { time, cost: Number(cost), paths: all }
  })
}

/** All pairs of `size` vertices, joined both ways by free edges of no duration. */
function freeClique(size: number): Instance {
  const vertices = [...Array(size).keys()]
  const edges = vertices.flatMap((from) =>
    vertices.filter((to) => to !== from).map((to): Edge => [from, to, 0, 0, 0]),
  )
  return { graph: graphOf(size, edges), source: 0, target: 1, objective: 'earliest' }
}

describe('Algorithms 1 and 2 agree with brute force', () => {
  it.each([POSITIVE, WITH_ZEROS, FREE].map((costs) => [costs]))('on paths, with costs among %j', (costs) => {
    let tied = 0
    for (const seed of seeds(700)) {
      const dice = new Dice(seed)
      const plain = randomInstance(dice, costs)
      const instance = seed % 2 ? withRandomBounds(dice, plain) : plain
      const wanted = plainPoints(instance)
      expect(listed(instance), `seed ${seed}`).toEqual(wanted)
      tied += Number(wanted.some((point) => point.paths.length > 1))
    }
    expect(tied).toBeGreaterThan(35)
  })

  it('on walks', () => {
    let differing = 0
    for (const seed of seeds(2000)) {
      const dice = new Dice(seed)
      const plain = { ...randomInstance(dice, seed % 3 ? WITH_ZEROS : FREE, 12), walks: true }
      const instance = seed % 2 ? withRandomBounds(dice, plain) : plain
      const wanted = plainPoints(instance)
      expect(listed(instance), `seed ${seed}`).toEqual(wanted)
      differing += Number(
        JSON.stringify(wanted) !== JSON.stringify(plainPoints({ ...instance, walks: false })),
      )
    }
    expect(differing).toBeGreaterThan(50)
  })

  it('with costs beyond 2^53', () => {
    for (const seed of seeds(100)) {
      const instance = randomInstance(new Dice(seed), WITH_ZEROS)
      const scale = 2n ** 70n + 1n
      const huge = {
        ...instance,
        graph: { ...instance.graph, cost: [...instance.graph.cost].map((cost) => BigInt(cost) * scale) },
      }
      expect(efficientPaths(huge).map(({ cost, paths }) => [cost, paths.count])).toEqual(
        plainPoints(instance).map(({ cost, paths }) => [BigInt(cost) * scale, BigInt(paths.length)]),
      )
    }
  })

  it('on one path for each point, and on both decisions', () => {
    for (const seed of seeds(400)) {
      const dice = new Dice(seed)
      const instance = { ...randomInstance(dice, WITH_ZEROS, seed % 4 ? 20 : 10), walks: seed % 4 === 0 }
      const [all, wanted] = [allPaths(instance), plainPoints(instance)]
      const witnesses = frontierWithPaths(instance)
      expect(witnesses.map(({ time, cost }) => [time, cost])).toEqual(
        wanted.map(({ time, cost }) => [time, cost]),
      )
      witnesses.forEach(({ path }, index) => expect(wanted[index].paths).toContain(path.join()))

      const [time, cost] = [dice.below(8), dice.below(5)]
      expect(pathWithin(instance, time, cost) !== null).toBe(
        all.some((path) => path.time <= time && path.cost <= cost),
      )
      for (const { time, cost, path } of all.slice(0, 10)) {
        const { beatenBy } = checkPath(instance, path)
        expect(beatenBy === null).toBe(wanted.some((point) => point.paths.includes(path.join())))
        if (beatenBy)
          expect(
            beatenBy.time <= time &&
              beatenBy.cost <= cost &&
              beatenBy.time + Number(beatenBy.cost) < time + cost,
          ).toBe(true)
      }
    }
  })
})

describe("the paper's bounds", () => {
  it('makes at most S·m + 1 labels for fastest, and m + 1 for earliest', () => {
    for (const seed of seeds(500)) {
      const dice = new Dice(seed)
      const instance = randomInstance(dice, dice.pick([POSITIVE, WITH_ZEROS]), 120)
      const { from, time } = instance.graph
      const starts =
        instance.objective === 'fastest' ? new Set(time.filter((_, edge) => from[edge] === 0)).size : 1
      expect(phaseOne(instance).labels.size + 1).toBeLessThanOrEqual(starts * time.length + 1)
    }
  })

  it.each(['fastest', 'earliest'] as const)(
    'counts 2^300 paths through 300 diamonds, and lists from anywhere (%s)',
    (objective) => {
      const instance = namedInstance(diamonds(300), objective)
      const [{ paths, exact }] = efficientPaths(instance)
      expect([paths.count, exact, paths.graph.size]).toEqual([2n ** 300n, true, 900])
      const lastThree = [...paths.list(2n ** 300n - 3n)]
      expect(new Set(lastThree.map(String)).size).toBe(3)
      for (const path of lastThree) expect(checkPath(instance, path).beatenBy).toBeNull()
    },
  )

  it.each([
    [1, 1],
    [0, 0],
  ])(
    'takes a path of 100,000 edges of duration %i and cost %i, with a free cycle at its end',
    { tags: 'long' },
    (duration, cost) => {
      const size = 100_000
      const chain = Array.from({ length: size }, (_, at): NamedEdge => [
        at ? `v${at}` : 's',
        `v${at + 1}`,
        at * duration,
        duration,
        cost,
      ])
      const [end, now] = [`v${size}`, size * duration]
      const instance = namedInstance(
        [...chain.reverse(), [end, 'x', now, 0, 0], ['x', end, now, 0, 0], [end, 'z', now, 0, 0]],
        'fastest',
      )
      const [{ paths, exact }] = efficientPaths(instance)
      expect([paths.count, exact, paths.at(0n).length]).toEqual([1n, true, size + 1])
      expect(frontierWithPaths(instance)[0].path).toHaveLength(size + 1)
    },
  )
})

describe('costs of zero', () => {
  it('needs no budget where no efficient walk can repeat a vertex', () => {
    let cyclicGraphs = 0
    for (const seed of seeds(400)) {
      const instance = randomInstance(new Dice(seed), WITH_ZEROS, 12)
      // Where every edge takes time, no walk can use one twice, so brute force sees all walks.
      instance.graph.duration = instance.graph.duration.map((duration) => duration || 1)
      const { from, to } = instance.graph
      const repeats = (path: string) =>
        new Set(path.split(',').map((edge) => to[Number(edge)])).size < path.split(',').length
      if (plainPoints({ ...instance, walks: true }).some((point) => point.paths.some(repeats))) continue
      expect(listed(instance, 0), `seed ${seed}`).toEqual(plainPoints(instance))
      cyclicGraphs += Number(
        from.some((vertex, edge) => from.some((other, back) => other === to[edge] && to[back] === vertex)),
      )
    }
    expect(cyclicGraphs).toBeGreaterThan(100)
  })

  it('gives a marked lower bound past the budget, and the count once it is raised', () => {
    const instance = freeClique(9)
    const all = new Set(plainPoints(instance)[0].paths)
    for (const budget of [0, 50, 1000]) {
      const [{ paths, exact }] = efficientPaths(instance, budget)
      expect(exact).toBe(false)
      expect([...paths.list()].filter((path) => all.has(path.join())).length).toBe(Number(paths.count))
      expect(paths.count).toBeGreaterThan(0n)
    }
    expect(efficientPaths(instance)).toMatchObject([{ exact: true, paths: { count: 13_700n } }])
  })

  it('can be cancelled while it counts', () => {
    const progress = (step: string) => {
      if (step.startsWith('Counting')) throw new Cancelled()
    }
    expect(() => efficientPaths(freeClique(40), Infinity, { checkpoint() {}, progress })).toThrow(Cancelled)
  })

  it('counts around a free cycle too long to remember', () => {
    const ring = Array.from({ length: 300 }, (_, at): NamedEdge => [`v${at}`, `v${(at + 1) % 300}`, 0, 0, 0])
    const ends: NamedEdge[] = [
      ['s', 'v0', 0, 0, 1],
      ['s', 'v100', 0, 0, 1],
      ['v50', 'z', 0, 0, 1],
      ['v299', 'z', 0, 0, 1],
    ]
    const instance = namedInstance([...ring, ...ends], 'fastest')
    expect(listed(instance)).toEqual(plainPoints(instance))
  })
})

describe('reductions', () => {
  it('Lemma 1 gives the paths of Algorithm 2', () => {
    for (const seed of seeds(400)) {
      const instance: Instance = {
        ...randomInstance(new Dice(seed), seed % 2 ? POSITIVE : WITH_ZEROS),
        objective: 'earliest',
      }
      const newEdge = instance.graph.time.length
      const wanted = listed(instance).map((point) => ({
        ...point,
        paths: point.paths.map((path) => `${newEdge},${path}`),
      }))
      expect(listed(earliestAsFastest(instance.graph, 0, 1))).toEqual(wanted)
    }
  })

  it('Algorithm 3 counts the paths of a static graph', () => {
    for (const seed of seeds(150)) {
      const { graph } = randomInstance(new Dice(seed), FREE)
      const pathsFrom = (path: number[]): number[][] => {
        const next = new Set(
          graph.to.filter((to, edge) => graph.from[edge] === path.at(-1) && !path.includes(to)),
        )
        return path.at(-1) === 1 ? [path] : [...next].flatMap((to) => pathsFrom([...path, to]))
      }
      const all = pathsFrom([0])
      const { count, byLength, exact } = countStaticPaths(graph, 0, 1)
      expect([count, exact]).toEqual([BigInt(all.length), true])
      byLength.forEach((paths, index) =>
        expect(Number(paths)).toBe(all.filter((path) => path.length === index + 2).length),
      )
    }
  })

  it('Algorithm 3 marks its result as a bound where the budget runs out', () => {
    const { count, exact } = countStaticPaths(freeClique(9).graph, 0, 1, 500)
    expect(exact).toBe(false)
    expect(count).toBeLessThan(13_700n)
  })
})

it('finds the three efficient paths of Figure 4', () => {
  expect(listed(namedInstance(FIGURES['4'], 'fastest'))).toEqual([
    { time: 3, cost: 6, paths: ['4,7'] },
    { time: 6, cost: 5, paths: ['0,3,6', '1,6'] },
  ])
})

it.each([
  [[0, 6], 'edge 6 does not start where the edge before it ends'],
  [[4, 5, 6], 'edge 6 leaves before the edge before it arrives'],
  [[0, 3], 'it does not end at the destination'],
  [[99], 'there is no edge 99'],
])('says why %j is no path', (path, fault) => {
  expect(() => checkPath(namedInstance(FIGURES['4'], 'fastest'), path)).toThrow(fault)
})
