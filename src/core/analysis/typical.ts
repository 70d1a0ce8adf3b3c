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

/** The time that would stand at `rank` once sorted, if it lies below `limit`. Times are whole and not negative. */
export function rankedBelow(times: Int32Array, rank: number, limit: number): number | null {
  let [low, high, below] = [limit, 0, 0]
  for (let at = 0; at < times.length; at++) {
    if (times[at] >= limit) continue
    below++
    low = Math.min(low, times[at])
    high = Math.max(high, times[at])
  }
  if (below <= rank) return null
  // Halving the range with counts that have no branch is several times quicker than sorting.
  while (low < high) {
    const middle = (low + high) >>> 1
    let above = 0
    for (let at = 0; at < times.length; at++) above += (middle - times[at]) >>> 31
    if (times.length - above > rank) high = middle
    else low = middle + 1
  }
  return low
}
