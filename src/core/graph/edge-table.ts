/**
 * A connection table or edge list as it was read: plain data, a column for each field. Edge `i` is data row `i`.
 * No time or cost is negative, and no edge is a loop.
 */
export interface EdgeTable {
  /** In order of first appearance. */
  vertices: string[]
  from: Int32Array
  to: Int32Array
  /** Whole units of 10^-`timeDecimals`; `time + duration` is a safe integer. */
  time: Float64Array
  duration: Float64Array
  timeDecimals: number
  /** Times are clock times, in seconds. */
  clock: boolean
  /** Whole units of 10^-`costDecimals`; as strings of digits where any of them is no safe integer. */
  cost: Float64Array | string[]
  costDecimals: number
  /** False where the table has no costs, and each edge costs 1. */
  hasCosts: boolean
  /** An ISO 4217 code, where the table's header or cells name one beyond doubt. */
  currency: string | null
  /** Empty where the table has no lines. */
  lines: string[]
  /** For each edge an index into `lines`, or -1; empty where the table has no lines. */
  line: Int32Array
}
