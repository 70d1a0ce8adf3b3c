import type { Task } from '../../task'
import { upgradesAt } from '../impact/choice'
import type { SweptJourneys } from '../survey'
import { type Flows, flowsOf } from './flows'
import { OptionSets } from './option-sets'
import type { Parts, PartsOfCalls } from './parts'
import { countedFor, type Users, usersOfParts } from './users'

/** Of all the points of one pair. */
export interface PairCounts {
  points: number
  journeys: bigint
  options: bigint
  /** The routes that the pair hangs on: each of its efficient journeys rides them. */
  routes: number[]
}

/** Reads the label graphs that a survey's sweeps leave over one board. */
export class Census {
  private readonly options = new OptionSets()

  constructor(
    private readonly parts: Parts,
    private readonly ofCalls: PartsOfCalls,
  ) {}

  /** The pairs with each frontier, and what their journeys use. */
  count({ graph, frontiers }: SweptJourneys, task: Task): { pairs: PairCounts[]; users: Users } {
    const roots: number[] = []
    for (const points of frontiers) for (const { label } of points) roots.push(label)
    const counted = countedFor(graph, roots)
    const sets = this.options.of(graph, this.ofCalls.route, task)
    const { sizes, common } = this.options
    const pairs = frontiers.map((points) => {
      const pair: PairCounts = { points: points.length, journeys: 0n, options: 0n, routes: [] }
      points.forEach(({ label }, index) => {
        const routes = common[sets[label]]
        pair.journeys += BigInt(counted.counts[label])
        pair.options += sizes[sets[label]]
        pair.routes = index === 0 ? routes : pair.routes.filter((route) => routes.includes(route))
      })
      return pair
    })
    return { pairs, users: usersOfParts(counted, roots, this.parts, this.ofCalls, task) }
  }

  /**
   * Gives the trips to each destination to the point that its riders choose. The frontiers must be of travel times,
   * with fares in units of 10^-decimals. Trips to where there is no journey load nothing.
   */
  load(
    { graph, frontiers }: SweptJourneys,
    trips: Float64Array,
    valueOfTime: number,
    decimals: number,
  ): Flows {
    const upgrades = upgradesAt(valueOfTime, decimals)
    const given = frontiers.flatMap((points, destination) => {
      if (points.length === 0 || trips[destination] === 0) return []
      const { label } = points.reduceRight((chosen, dearer) =>
        upgrades(dearer.fare - chosen.fare, chosen.time - dearer.time) ? dearer : chosen,
      )
      return [{ label, trips: trips[destination] }]
    })
    return flowsOf(graph, given, this.parts, this.ofCalls)
  }
}
