import type { FareRide } from '../../fares/model'
import { NO_LABEL } from '../../paths/labels'
import type { Calls } from '../../transit/sweep/calls'
import type { CallIndex, RunIndex } from '../../transit/sweep/indexes'
import { Step, type SweptGraph } from '../../transit/sweep/trail'

export function routesOfCalls({ callCount, runCount, firstCall, lastCall, route }: Calls): Int32Array {
  const routes = new Int32Array(callCount)
  for (let run = 0 as RunIndex; run < runCount; run++)
    routes.fill(route[run], firstCall[run], lastCall[run] + 1)
  return routes
}

/** Lists the journeys of a sweep's points, as fares see them. */
export class Witnesses {
  /** By label: whether one of its journeys rides a watched route. */
  private readonly isWatched: Uint8Array

  /** `watched` is by route. */
  constructor(
    private readonly graph: SweptGraph,
    private readonly calls: Calls,
    private readonly routeOfCall: Int32Array,
    private readonly watched: Uint8Array,
  ) {
    const { size, predecessor, sibling } = graph
    const isWatched = (this.isWatched = new Uint8Array(size))
    for (let label = 1; label < size; label++) {
      const own = sibling[label] === NO_LABEL ? this.ridesWatched(label) : isWatched[sibling[label]]
      isWatched[label] = own | isWatched[predecessor[label]]
    }
  }

  /** One of the label's journeys. */
  any(label: number): FareRide[] {
    const steps: number[] = []
    for (let at = label; at > 0; at = this.graph.predecessor[at])
      if (this.graph.step[at] !== Step.None) steps.push(at)
    return this.ridesOf(steps)
  }

  /** The first thing that `look` finds in one of the label's journeys on a watched route. */
  amongWatched<Found>(label: number, look: (rides: FareRide[]) => Found | undefined): Found | undefined {
    if (!this.isWatched[label]) return undefined
    const { predecessor, sibling } = this.graph
    const steps: number[] = []
    const branches = [{ at: label, length: 0, hasRidden: 0 }]
    for (let branch = branches.pop(); branch; branch = branches.pop()) {
      let { at, hasRidden } = branch
      steps.length = branch.length
      for (; at > 0 && (hasRidden || this.isWatched[at]); at = predecessor[at]) {
        if (sibling[at] !== NO_LABEL) {
          branches.push({ at: sibling[at], length: steps.length, hasRidden })
        } else {
          steps.push(at)
          hasRidden |= this.ridesWatched(at)
        }
      }
      const found = at === 0 && hasRidden ? look(this.ridesOf(steps)) : undefined
      if (found !== undefined) return found
    }
    return undefined
  }

  private ridesWatched(label: number): number {
    return this.watched[this.routeOfCall[this.graph.call[label]]]
  }

  /** `steps` are labels, the last first. */
  private ridesOf(steps: number[]): FareRide[] {
    const rides: FareRide[] = []
    for (let index = steps.length - 1; index >= 0; index--) {
      const label = steps[index]
      const [step, call, time] = [this.graph.step[label], this.graph.call[label], this.graph.time[label]]
      const stop = this.calls.stop[call as CallIndex]
      if (step === Step.Board) rides.push({ parts: [], departure: time, arrival: time })
      const ride = rides[rides.length - 1]
      if (step === Step.Hop) {
        ride.parts[ride.parts.length - 1].stops.push(stop)
        ride.arrival = time
      } else {
        const seam = step === Step.Stay ? { arrival: ride.arrival, departure: time } : undefined
        ride.parts.push({ route: this.routeOfCall[call], stops: [stop], seam })
      }
    }
    return rides
  }
}
