import type { RunSeam } from '../fares/model'
import type { StaySeated } from './blocks'
import { type Network, patternOf } from './network'
import { type Hours, type Run, seatedRuns } from './runs'

/** For each run, where a rider can stay seated into another. */
export function seamsOf(network: Network, runs: Run[], staySeated: StaySeated): Hours['seated'] {
  const seamOf = (fromRun: number, run: number): RunSeam => {
    const [from, to] = [runs[fromRun], runs[run]]
    const { stops } = patternOf(network, from.trip)
    return {
      fromRun,
      fromRoute: from.route,
      fromStop: stops[stops.length - 1],
      arrival: from.arrival,
      run,
      route: to.route,
      stop: patternOf(network, to.trip).stops[0],
      departure: to.departure,
    }
  }
  return new Map(
    [...seatedRuns(network, runs, staySeated)].map(([run, nexts]) => [
      run,
      nexts.map((next) => seamOf(run, next)),
    ]),
  )
}

/** The seams that a journey between these times can pass. */
export function seamsBetween({ seated }: Hours, earliest: number, latest: number): RunSeam[] {
  const between: RunSeam[] = []
  for (const seams of seated.values())
    for (const seam of seams) if (seam.arrival >= earliest && seam.departure <= latest) between.push(seam)
  return between
}
