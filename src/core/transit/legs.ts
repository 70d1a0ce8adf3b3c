import { cached } from '../arrays'
import type { FareRide } from '../fares/model'
import { chainOf, Labels, NO_LABEL } from '../paths/labels'
import { PathSet } from '../paths/path-set'
import { NO_SYMBOL, type Reading } from '../paths/sequences'
import { type Network, patternOf } from './network'
import { WALK_ONLY } from './router'
import type { Run } from './runs'
import { hopOf, Move, moveOf, startsLeg } from './search/steps'
import type { Timetable } from './timetable'

/** The part of a journey on one run. */
export interface RunLeg {
  run: Run
  /** The call of boarding, counted within the trip. */
  firstCall: number
  /** Every stop from boarding to leaving. */
  stops: number[]
  departure: number
  arrival: number
  /** It is one ride with the leg before. */
  seated: boolean
}

function legOf(network: Network, timetable: Timetable, onto: number, off: number): RunLeg {
  const [first, last] = [hopOf(onto), hopOf(off)]
  const run = timetable.runs[timetable.run[first]]
  return {
    run,
    firstCall: timetable.call[first],
    stops: patternOf(network, run.trip).stops.slice(timetable.call[first], timetable.call[last] + 2),
    departure: timetable.departure[first],
    arrival: timetable.arrival[last],
    seated: moveOf(onto) === Move.SeatedOnto,
  }
}

/** The legs of one listed journey; none if it walks all the way. */
export function legsOf(network: Network, timetable: Timetable, steps: number[]): RunLeg[] {
  const legs: RunLeg[] = []
  for (let at = 1; at < steps.length; at += 2) legs.push(legOf(network, timetable, steps[at - 1], steps[at]))
  return legs
}

export function ridesOf(legs: RunLeg[]): FareRide[] {
  const rides: FareRide[] = []
  for (const { run, stops, departure, arrival, seated } of legs) {
    const before = seated ? rides.pop() : undefined
    const seam = before && { arrival: before.arrival, departure }
    const parts = [...(before?.parts ?? []), { route: run.route, stops, seam }]
    rides.push({ parts, departure: before?.departure ?? departure, arrival })
  }
  return rides
}

/** Reads a journey as its routes in order, which is what an option is. */
export function byRoutes(timetable: Timetable): Reading {
  return {
    symbolOf: (step) => (step !== WALK_ONLY && startsLeg(step) ? timetable.route[hopOf(step)] : NO_SYMBOL),
    mergesRepeats: false,
  }
}

/** Whether the step starts a leg that is one ride with the leg before. */
export const staysSeated = (step: number): boolean => step !== WALK_ONLY && moveOf(step) === Move.SeatedOnto

/** The same journeys with a step for each leg, which is an index into `legs`. */
export function byLegs(
  network: Network,
  timetable: Timetable,
  { graph }: PathSet,
): { paths: PathSet; legs: RunLeg[] } {
  const labels = new Labels()
  const legs: RunLeg[] = []
  const numbers = new Map<string, number>()
  const renamed = new Int32Array(graph.size)
  const renamedOrNone = (label: number): number => (label === NO_LABEL ? NO_LABEL : renamed[label])
  for (let label = 0; label < graph.size; label++) {
    const off = graph.step[label]
    if (off !== WALK_ONLY && startsLeg(off)) continue
    renamed[label] = renamedOrNone(graph.sibling[label])
    if (off === WALK_ONLY) renamed[label] = labels.add(NO_LABEL, renamed[label], WALK_ONLY)
    for (const onto of chainOf(graph, graph.predecessor[label])) {
      const leg = cached(
        numbers,
        `${graph.step[onto]} ${off}`,
        () => legs.push(legOf(network, timetable, graph.step[onto], off)) - 1,
      )
      renamed[label] = labels.add(renamedOrNone(graph.predecessor[onto]), renamed[label], leg)
    }
  }
  return { paths: new PathSet(labels, renamed[graph.size - 1]), legs }
}
