import { describe, expect, test } from 'vitest'
import { metresAlong } from '../analysis/scenario/lines'
import { haversine } from '../geo'
import { UNWATCHED } from '../task'
import { Dice, sampled, seeds } from '../testing/dice'
import { modelOf } from '../testing/random-streets'
import { StreetDriver } from './driver'

const SIDE = 5
/** Blocks of 222 m. */
const at = (node: number) => ({ lat: Math.floor(node / SIDE) * 0.002, lon: (node % SIDE) * 0.002 })
const NODES = new Map(Array.from({ length: SIDE * SIDE }, (_, node) => [node, at(node)]))
const road = (nodes: number[], tags = {}) => ({ nodes, tags: { highway: 'primary', ...tags } })
const nodeAt = ({ lat, lon }) => Math.round(lat / 0.002) * SIDE + Math.round(lon / 0.002)

function drive(ways, ...points) {
  return new StreetDriver(modelOf({ nodes: NODES, ways })).through(points, UNWATCHED)
}
const nodesOf = (line) => [...new Set(line.map(nodeAt))]

describe('a line along streets', () => {
  const around = road([0, 5, 6, 7, 2])
  test.each([
    [{}, [0, 1, 2], [2, 1, 0]],
    [{ oneway: 'yes' }, [0, 1, 2], [2, 7, 6, 5, 0]],
    [{ oneway: '-1' }, [0, 5, 6, 7, 2], [2, 1, 0]],
    [{ oneway: 'yes', 'oneway:bus': 'no' }, [0, 1, 2], [2, 1, 0]],
    [{ access: 'private' }, [0, 5, 6, 7, 2], [2, 7, 6, 5, 0]],
    [{ access: 'no', psv: 'yes' }, [0, 1, 2], [2, 1, 0]],
    [{ highway: 'footway' }, [0, 5, 6, 7, 2], [2, 7, 6, 5, 0]],
    [{ highway: 'busway', foot: 'no' }, [0, 1, 2], [2, 1, 0]],
  ])('minds %o', (tags, there, back) => {
    const ways = [road([0, 1, 2], tags), around]
    expect(nodesOf(drive(ways, at(0), at(2))[0])).toEqual(there)
    expect(nodesOf(drive(ways, at(2), at(0))[0])).toEqual(back)
  })

  test('has none to or from a point off the streets, and goes on after it', () => {
    const lines = drive([road([0, 1, 2, 3, 4])], at(0), at(1), at(22), at(3), at(4))
    expect(lines.map((line) => line && nodesOf(line))).toEqual([[0, 1], null, null, [3, 4]])
  })

  test('takes the carriageway that runs its way, though the other is nearer', () => {
    const nodes = new Map(
      [0, 1, 2, 3].map((node) => [node, { lat: (node >> 1) * 0.0002, lon: (node % 2) * 0.01 }]),
    )
    const driver = new StreetDriver(modelOf({ nodes, ways: [road([0, 1, 3, 2, 0], { oneway: 'yes' })] }))
    const [line] = driver.through(
      [0.002, 0.008].map((lon) => ({ lat: 0.0003, lon })),
      UNWATCHED,
    )
    expect(metresAlong(line)).toBeCloseTo(667.2, 0)
  })

  test('is the shortest way that one-way streets allow', () => {
    let joined = 0
    for (const seed of seeds(sampled(300))) {
      const dice = new Dice(seed)
      const ways = [...NODES.keys()]
        .flatMap((node) => [[node, node + SIDE], ...(node % SIDE < SIDE - 1 ? [[node, node + 1]] : [])])
        .filter(([, to]) => NODES.has(to) && dice.chance(0.85))
        .map((nodes) => road(nodes, { oneway: dice.pick(['no', 'no', 'yes', '-1']) }))
      const arcs = ways.flatMap(({ nodes: [a, b], tags }) => [
        ...(tags['oneway'] === '-1' ? [] : [[a, b]]),
        ...(tags['oneway'] === 'yes' ? [] : [[b, a]]),
      ])
      const [from, to] = [dice.below(12), 13 + dice.below(12)]
      const metres = [...NODES.keys()].map((node) => (node === from ? 0 : Infinity))
      for (let round = 0; round < NODES.size; round++)
        for (const [a, b] of arcs) metres[b] = Math.min(metres[b], metres[a] + haversine(at(a), at(b)))

      const [line] = drive(ways, at(from), at(to))
      expect(line ? metresAlong(line) : Infinity, `seed ${seed}`).toBeCloseTo(metres[to], 2)
      const nodes = line ? nodesOf(line) : []
      nodes.slice(1).forEach((node, before) => expect(arcs).toContainEqual([nodes[before], node]))
      joined += Number(line !== null)
    }
    expect(joined).toBeGreaterThan(sampled(300) / 2)
  })
})
