import type { RunSeam } from '../fares/model'
import type { Timetable } from './timetable'

/** The seam between the last hop of one run and the first hop of the next. */
export function seamOf(timetable: Timetable, hop: number, next: number): RunSeam {
  return {
    fromRun: timetable.run[hop],
    fromRoute: timetable.route[hop],
    fromStop: timetable.toStop[hop],
    arrival: timetable.arrival[hop],
    run: timetable.run[next],
    route: timetable.route[next],
    stop: timetable.fromStop[next],
    departure: timetable.departure[next],
  }
}

/** The seams that a journey between these times can pass. */
export function seamsBetween(timetable: Timetable, earliest: number, latest: number): RunSeam[] {
  const seams: RunSeam[] = []
  for (const [hop, nextHops] of timetable.seated) {
    for (const next of nextHops) {
      if (timetable.arrival[hop] >= earliest && timetable.departure[next] <= latest)
        seams.push(seamOf(timetable, hop, next))
    }
  }
  return seams
}
