import type { Task } from '../task'
import type { Changes } from './changes'
import { NONE } from './feed'
import { OUT_OF_REACH, type Terms } from './search/problem'
import { passBack, TOO_LONG } from './sweep/backwards'
import { type Calls, forTrips } from './sweep/calls'
import { type CallIndex, type Column, column, type RunIndex } from './sweep/indexes'
import type { Spans } from './timetable'

const FAR = -TOO_LONG
/** Numbers of rides that are told apart. The last stands for all larger ones too. */
const MOST_LEVELS = 6

/**
 * Lower bounds on the time from one origin to each call, and from there to one destination, for each number of rides.
 * They take no waits into account, so each trip is looked at once however often it runs. A journey of a given length
 * keeps to the few calls at which the two add up to no more, and a search of a huge timetable needs only those.
 */
export class Corridor {
  /** `shortest[k]` bounds the time of a journey with at most `k + 1` rides. It is Infinity where there is none. */
  readonly shortest: number[] = []
  /** By the number of rides before the call's, and by the number after it. */
  private readonly before: Column<CallIndex>[] = []
  private readonly after: Column<CallIndex>[] = []

  /** `egress` has the seconds of the last walk from each stop, or `OUT_OF_REACH`. */
  constructor(
    private readonly calls: Calls,
    private readonly changes: Changes,
    private readonly terms: Terms,
    egress: Int32Array,
    task: Task,
  ) {
    const { stopOfGate, arrivingGates, callCount } = calls
    const filled = (length: number, value: number): Int32Array => new Int32Array(length).fill(value)
    const atOrigin = stopOfGate.map((stop) =>
      terms.access[stop] === OUT_OF_REACH ? FAR : terms.access[stop],
    )
    // An allowance for arriving by the time 0 is the time still needed, with a minus.
    const atStop = egress.map((walk) => (walk === OUT_OF_REACH ? TOO_LONG : -walk))
    let [ready, onward]: Int32Array[] = [atOrigin, filled(arrivingGates, TOO_LONG)]
    for (let rides = 1; rides <= terms.maxRides; rides++) {
      task.checkpoint()
      const level = Math.min(rides, MOST_LEVELS) - 1
      const elapsed = column(filled(callCount, FAR))
      ready = this.passOn(ready, elapsed)
      const allowance = {
        leaving: filled(arrivingGates, TOO_LONG),
        atGate: filled(stopOfGate.length, TOO_LONG),
        atCall: column(filled(callCount, TOO_LONG)),
      }
      passBack(calls, changes, atStop, onward, allowance)
      onward = allowance.leaving
      this.before[level] = elapsed
      this.after[level] = allowance.atCall
      const shortest = atOrigin.reduce(
        (least, walk, gate) => Math.min(least, walk - allowance.atGate[gate]),
        FAR,
      )
      this.shortest[level] = shortest <= terms.maxDuration ? shortest : Infinity
    }
  }

  /** The part of each run that can lie on a journey with at most `longest[k]` seconds for `k + 1` rides. */
  spans(longest: number[]): Spans {
    const { before, after, calls } = this
    const { runCount, callCount, firstCall, lastCall, shift, departure } = calls
    const top = before.length - 1
    const { depart, lastCounted, latest, endsTogether } = this.terms
    const firstStart = endsTogether ? Math.max(depart, latest - Math.max(...longest)) : depart
    const lastArrival = endsTogether ? latest : lastCounted + Math.max(...longest)
    // The shifts with which a trip departs from the call at a time of use.
    const leastShift = column<CallIndex>(new Int32Array(callCount).fill(FAR))
    const mostShift = column<CallIndex>(new Int32Array(callCount))
    for (let call = 0 as CallIndex; call < callCount; call++) {
      let isOfUse = false
      for (let done = 0; done <= top && !isOfUse; done++) {
        for (let more = 0; more <= top && done + more < this.terms.maxRides; more++)
          isOfUse ||= before[done][call] - after[more][call] <= longest[Math.min(top, done + more)]
      }
      if (!isOfUse) continue
      leastShift[call] = firstStart + before[top][call] - departure[call]
      mostShift[call] = lastArrival + after[top][call] - departure[call]
    }

    const [first, end] = [new Int32Array(runCount), new Int32Array(runCount)]
    for (let run = 0 as RunIndex; run < runCount; run++) {
      const isOfUse = (call: CallIndex): boolean =>
        shift[run] >= leastShift[call] && shift[run] <= mostShift[call]
      let [from, to] = [firstCall[run], lastCall[run]]
      while (from < to && !isOfUse(from)) from++
      while (from < to && !isOfUse((to - 1) as CallIndex)) to--
      first[run] = from - firstCall[run]
      end[run] = to - firstCall[run]
    }
    return { first, end }
  }

  /** Takes one more ride from the times at which departing gates are `ready`, and gives the next such times. */
  private passOn(ready: Int32Array, elapsed: Column<CallIndex>): Int32Array {
    const { calls } = this
    const { seated, firstCall, lastCall, shift, arrival, departure, arrivingGate, departingGate } = calls
    const arrived = new Int32Array(calls.arrivingGates).fill(FAR)
    forTrips(calls, 'forwards', (run) => {
      // How late the journey can have started, by the clock of the trip's own times.
      let latest = departure[firstCall[run]] - elapsed[firstCall[run]]
      for (let call = firstCall[run]; call < lastCall[run];) {
        if (departingGate[call] !== NONE)
          latest = Math.max(latest, departure[call] - ready[departingGate[call]])
        elapsed[call] = Math.min(elapsed[call], departure[call] - latest)
        call++
        if (arrivingGate[call] !== NONE)
          arrived[arrivingGate[call]] = Math.min(arrived[arrivingGate[call]], arrival[call] - latest)
      }
      for (const seam of seated.get(run) ?? []) {
        const call = firstCall[seam.run as RunIndex]
        elapsed[call] = Math.min(elapsed[call], seam.departure - shift[run] - latest)
      }
    })
    const { first, to, seconds } = this.changes
    const next = ready.slice()
    arrived.forEach((time, gate) => {
      for (let change = first[gate]; change < first[gate + 1]; change++)
        next[to[change]] = Math.min(next[to[change]], time + seconds[change])
    })
    return next
  }
}
