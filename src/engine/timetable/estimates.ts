import type { FareModel } from '../../core/fares/model'
import { type LabelGraph, NO_LABEL } from '../../core/paths/labels'
import type { PathSet } from '../../core/paths/path-set'
import { ridesOf, type RunLeg } from '../../core/transit/legs'

/** A point with more journeys is not priced one by one. */
const MOST_PRICED = 2000n

export interface Estimates {
  /** The routes on which some journey has a ride with no price. */
  certain: Set<number>
  /** Those with a ride that has no price alone, in more journeys than could be looked at. */
  possible: Set<number>
}

/**
 * Adds what one point's journeys show, as `byLegs` gives them. A ride with no price alone may have one in its journey,
 * by a `transfer_only` rule or on a ticket that covers other rides too, so only a whole journey proves an estimate.
 */
export function findEstimates(
  model: FareModel,
  paths: PathSet,
  legs: RunLeg[],
  { certain, possible }: Estimates,
): void {
  const unpricedAlone = legs.map(
    (leg) => !certain.has(leg.run.route) && model.explain(ridesOf([leg]))[0].estimated,
  )
  const isInDoubt = (leg: number): boolean => unpricedAlone[leg] && !certain.has(legs[leg].run.route)
  if (!unpricedAlone.includes(true)) return
  function price(steps: number[]): void {
    const journey = steps.map((leg) => legs[leg])
    model
      .explain(ridesOf(journey))
      .forEach(({ estimated }, at) => estimated && certain.add(journey[at].run.route))
  }

  const through = pathsThrough(paths.graph)
  for (let label = 0; label < paths.graph.size; label++)
    if (isInDoubt(paths.graph.step[label])) price(through(label))
  const doubted = legs.filter((_, leg) => isInDoubt(leg))
  if (doubted.length === 0) return
  if (paths.count > MOST_PRICED) for (const { run } of doubted) possible.add(run.route)
  else for (const steps of paths.list()) if (steps.some(isInDoubt)) price(steps)
}

/** Gives the steps of one path that takes a label's own step. */
function pathsThrough({ size, predecessor, sibling, step }: LabelGraph): (label: number) => number[] {
  const next = new Int32Array(size).fill(NO_LABEL)
  for (let label = size - 1; label >= 0; label--) {
    if (sibling[label] !== NO_LABEL) next[sibling[label]] = next[label]
    if (predecessor[label] !== NO_LABEL) next[predecessor[label]] = label
  }
  return (label) => {
    const steps: number[] = []
    for (let at = label; at !== NO_LABEL; at = predecessor[at]) steps.unshift(step[at])
    for (let at = next[label]; at !== NO_LABEL; at = next[at]) steps.push(step[at])
    return steps
  }
}
