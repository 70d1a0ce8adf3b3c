export interface TimeAndFare {
  time: number
  fare: number
}

/** For each fare that is paid at some minute, the least travel time at each minute for at most that fare; Infinity for none. */
export function timesByFare(minutes: TimeAndFare[][]): { fare: number; times: Float64Array }[] {
  const fares = [...new Set(minutes.flatMap((points) => points.map((point) => point.fare)))].sort(
    (a, b) => a - b,
  )
  return fares.map((fare) => ({
    fare,
    times: Float64Array.from(
      minutes,
      (points) => points.find((point) => point.fare <= fare)?.time ?? Infinity,
    ),
  }))
}

/** Where a percentile stands among so many sorted times. */
export function rankOf(percent: number, times: number): number {
  return Math.max(0, Math.ceil((percent * times) / 100) - 1)
}

/** By nearest rank: the least of the times that `percent` of them do not exceed. So it is a time that occurs. */
export function percentileOf(times: Float64Array, percent: number): number {
  return times.slice().sort()[rankOf(percent, times.length)]
}

/** The times that may still stand at the rank. */
let candidates = new Int32Array(0)

/** The time that would stand at `rank` once sorted, if it lies below `limit`. Times are whole and not negative. */
export function rankedBelow(times: Int32Array, rank: number, limit: number): number | null {
  if (candidates.length < times.length) candidates = new Int32Array(times.length)
  const kept = candidates
  let size = 0
  for (let at = 0; at < times.length; at++) {
    kept[size] = times[at]
    size += (times[at] - limit) >>> 31
  }
  if (size <= rank) return null
  // Selection with counts that have no branch is several times quicker than sorting.
  for (;;) {
    const pivot = kept[size >> 1]
    let [below, above] = [0, 0]
    for (let at = 0; at < size; at++) {
      below += (kept[at] - pivot) >>> 31
      above += (pivot - kept[at]) >>> 31
    }
    if (rank >= below && rank < size - above) return pivot
    const side = rank < below ? 1 : -1
    if (side < 0) rank -= size - above
    let left = 0
    for (let at = 0; at < size; at++) {
      const time = kept[at]
      kept[left] = time
      left += Math.imul(time - pivot, side) >>> 31
    }
    size = left
  }
}
