import { NEVER } from '../../transit/search/bounds'
import type { ForFares } from '../survey'

const HOUR = 3600
/** A value of time has at most four decimals. */
const VALUE_UNITS = 10_000

/**
 * What the riders of some pairs take, at every value of time. With none, each minute's riders take its cheapest point.
 * As it rises they move along the lower convex hull of that minute's frontier, one upgrade after another.
 */
export interface Choices {
  /** Fares are whole units of 10^-decimals. */
  decimals: number
  /** By pair: the minutes that have a journey, and the sums over them of the cheapest point's fare and seconds. */
  minutes: Int32Array
  fares: Float64Array
  times: Float64Array
  /** The upgrades of pair `p` lie from `first[p]` up to `first[p + 1]`. */
  first: Int32Array
  /** By upgrade: the fare that it adds, the seconds that it saves, and at how many minutes it is on offer. */
  dearer: Float64Array
  quicker: Int32Array
  offered: Int32Array
}

/**
 * The rule of choice. Riders take the least fare + value of time × hours, and of equals the cheaper: so they pay
 * `dearer` units more to save `quicker` seconds only where that is strictly worth it. Whole numbers keep ties exact.
 */
export function upgradesAt(
  valueOfTime: number,
  decimals: number,
): (dearer: number, quicker: number) => boolean {
  const worth = Math.round(valueOfTime * VALUE_UNITS) * 10 ** decimals
  return (dearer, quicker) => worth * quicker > dearer * HOUR * VALUE_UNITS
}

/** For each pair, the means over its minutes that have a journey: the fare as an amount, and seconds. NaN with none. */
export function meansOf(choices: Choices, valueOfTime: number): { fares: Float64Array; times: Float64Array } {
  const { decimals, minutes, first, dearer, quicker, offered } = choices
  const upgrades = upgradesAt(valueOfTime, decimals)
  const [fares, times] = [choices.fares.slice(), choices.times.slice()]
  for (let pair = 0; pair < minutes.length; pair++) {
    for (let upgrade = first[pair]; valueOfTime > 0 && upgrade < first[pair + 1]; upgrade++) {
      if (!upgrades(dearer[upgrade], quicker[upgrade])) continue
      fares[pair] += dearer[upgrade] * offered[upgrade]
      times[pair] -= quicker[upgrade] * offered[upgrade]
    }
    // One division of whole numbers, so that equal means are equal doubles.
    fares[pair] /= minutes[pair] * 10 ** decimals
    times[pair] /= minutes[pair]
  }
  return { fares, times }
}

/** From one origin's sweep over `count` minutes, to each of `destinations`. */
export function choicesOf(
  forFares: ForFares,
  destinations: Int32Array,
  count: number,
  decimals: number,
): Choices {
  const pairs = destinations.length
  const [minutes, first] = [new Int32Array(pairs), new Int32Array(pairs + 1)]
  const [fares, times] = [new Float64Array(pairs), new Float64Array(pairs)]
  const [dearer, quicker, offered]: number[][] = [[], [], []]
  const hulls = Array.from({ length: count }, () => new Hull())
  const offer = (fare: number, atMinutes: Int32Array): void => {
    for (let minute = 0; minute < count; minute++) hulls[minute].offer(fare, atMinutes[minute])
  }

  for (let pair = 0; pair < pairs; pair++) {
    for (const hull of hulls) hull.size = 0
    forFares(destinations[pair], offer)
    /** By place along the hull, the upgrade of the minute before, which those who wait for the same runs share. */
    const latest: number[] = []
    for (const hull of hulls) {
      if (hull.size === 0) continue
      minutes[pair]++
      fares[pair] += hull.fares[0]
      times[pair] += hull.times[0]
      for (let at = 0; at < hull.size - 1; at++) {
        const [adds, saves] = [hull.fares[at + 1] - hull.fares[at], hull.times[at] - hull.times[at + 1]]
        if (at < latest.length && dearer[latest[at]] === adds && quicker[latest[at]] === saves) {
          offered[latest[at]]++
          continue
        }
        latest[at] = dearer.push(adds) - 1
        quicker.push(saves)
        offered.push(1)
      }
    }
    first[pair + 1] = dearer.length
  }
  return {
    decimals,
    minutes,
    fares,
    times,
    first,
    dearer: Float64Array.from(dearer),
    quicker: Int32Array.from(quicker),
    offered: Int32Array.from(offered),
  }
}

/** The points of one frontier that some value of time would choose, cheapest first. */
class Hull {
  readonly fares: number[] = []
  readonly times: number[] = []
  size = 0

  /** Fares come in ascending order. */
  offer(fare: number, time: number): void {
    const { fares, times } = this
    let last = this.size - 1
    if (time >= (last < 0 ? NEVER : times[last])) return
    // A point is never chosen if a second costs no less on the way to it than beyond it.
    while (
      last > 0 &&
      (fares[last] - fares[last - 1]) * (times[last] - time) >=
        (fare - fares[last]) * (times[last - 1] - times[last])
    )
      last--
    fares[last + 1] = fare
    times[last + 1] = time
    this.size = last + 2
  }
}
