import { accumulate } from '../arrays'

/** Walks between two kinds of place. Those of place `p` lie from `first[p]` up to `first[p + 1]`. */
export interface WalkTable {
  first: Int32Array
  to: Int32Array
  seconds: Int32Array
}

/** From the seconds to each other end, for each place. */
export function walkTableOf(walks: Map<number, number>[]): WalkTable {
  const first = Int32Array.from([0, ...walks.map(({ size }) => size)])
  accumulate(first)
  const [to, seconds] = [new Int32Array(first[walks.length]), new Int32Array(first[walks.length])]
  let at = 0
  for (const ofPlace of walks) {
    for (const [end, takes] of ofPlace) {
      to[at] = end
      seconds[at++] = takes
    }
  }
  return { first, to, seconds }
}

/** The same walks, listed by their other ends, of which there are `ends`. */
export function reversed(table: WalkTable, ends: number): WalkTable {
  const first = new Int32Array(ends + 1)
  for (const end of table.to) first[end + 1]++
  accumulate(first)
  const [free, to, seconds] = [first.slice(), table.to.slice(), table.seconds.slice()]
  for (let place = 0; place < table.first.length - 1; place++) {
    for (let walk = table.first[place]; walk < table.first[place + 1]; walk++) {
      const at = free[table.to[walk]]++
      to[at] = place
      seconds[at] = table.seconds[walk]
    }
  }
  return { first, to, seconds }
}
