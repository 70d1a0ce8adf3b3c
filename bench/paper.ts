import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { diamonds } from '../src/core/graph/figures'
import { efficientPaths } from '../src/core/graph/phase-two'
import type { TemporalGraph } from '../src/core/graph/temporal-graph'
import { LAUNCHER, measure, ms, quantile, report, SCRATCH } from './support'

/** A hundred edges for each vertex, over a million time steps. */
function randomGraph(edges: number): TemporalGraph {
  let state = 1
  // The core's own generator works in BigInt, and would take a minute over fifty million draws.
  const below = (bound: number): number =>
    Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * bound)
  const vertexCount = edges / 100
  const from = new Int32Array(edges).map(() => below(vertexCount))
  const column = (least: number, most: number): Float64Array =>
    new Float64Array(edges).map(() => least + below(most - least + 1))
  const to = from.map((vertex) => (vertex + 1 + below(vertexCount - 1)) % vertexCount)
  return { vertexCount, from, to, time: column(0, 1e6), duration: column(1, 1000), cost: column(1, 100) }
}

export function paper(): void {
  const [small, large] = [1e6, 1e7].map((edges) => {
    const graph = randomGraph(edges)
    const times = [1, 2, 3].map((target) => {
      const started = performance.now()
      // A copy, so that each round sorts the stream anew.
      const points = efficientPaths({ graph: { ...graph }, source: 0, target, objective: 'earliest' })
      if (points.length === 0) throw new Error('The random graph has no path.')
      return performance.now() - started
    })
    return quantile(times, 0.5)
  })
  report(
    'Earliest arrival on a million random edges, sorting and counting included',
    ms(small),
    'under 1 s',
    small < 1000,
  )
  report(
    'The same on ten million',
    `${ms(large)}: ${(large / small).toFixed(1)} ×`,
    'at most 12 ×',
    large <= 12 * small,
  )

  const file = join(SCRATCH, 'diamonds.csv')
  writeFileSync(file, ['from,to,time,duration,cost', ...diamonds(300)].join('\n'))
  const { ms: taken, output } = measure(LAUNCHER, 'query', file, '--from=s', '--to=z', '--limit=0', '--json')
  if (!output.includes(`"count":"${2n ** 300n}"`)) throw new Error('The count is not 2^300.')
  report(
    'Count the 2^300 paths of Figure 2 with 300 diamonds, whole command',
    ms(taken),
    'under 1 s',
    taken < 1000,
  )
}
