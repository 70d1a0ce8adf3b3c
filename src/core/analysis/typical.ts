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
