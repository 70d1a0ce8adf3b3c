import { NO_LABEL } from '../../paths/labels'
import { Step, type SweptGraph } from '../../transit/sweep/trail'
import type { Parts, PartsOfCalls } from './parts'
import { countedFor } from './users'
import { ratioOf } from './wholes'

/** Trips by link, and by route and stop. A rider who stays seated into another run neither leaves nor boards. */
export type Flows = Record<'loads' | 'boardings' | 'alightings', Float64Array>

/** Spreads the trips of each label evenly over its journeys, in one pass backwards. */
export function flowsOf(
  graph: SweptGraph,
  given: { label: number; trips: number }[],
  parts: Parts,
  ofCalls: PartsOfCalls,
): Flows {
  const { size, predecessor, sibling, step, call } = graph
  const { counts } = countedFor(
    graph,
    given.map(({ label }) => label),
  )
  const loads = new Float64Array(parts.links.length)
  const [boardings, alightings] = [0, 1].map(() => new Float64Array(parts.routeStops.length))
  // By label: the trips that leave their run after it, and those that ride on.
  const [leaving, riding] = [new Float64Array(size), new Float64Array(size)]
  for (const { label, trips } of given) leaving[label] += trips
  for (let label = size - 1; label > 0; label--) {
    const trips = leaving[label] + riding[label]
    if (trips === 0) continue
    const before = predecessor[label]
    if (sibling[label] !== NO_LABEL) {
      for (const side of [before, sibling[label]]) {
        const share = ratioOf(counts[side], counts[label])
        leaving[side] += leaving[label] * share
        riding[side] += riding[label] * share
      }
    } else if (step[label] === Step.Board) {
      boardings[ofCalls.routeStop[call[label]]] += trips
      leaving[before] += trips
    } else {
      if (step[label] === Step.Hop) loads[ofCalls.link[call[label]]] += trips
      alightings[ofCalls.routeStop[call[label]]] += leaving[label]
      riding[before] += trips
    }
  }
  return { loads, boardings, alightings }
}
