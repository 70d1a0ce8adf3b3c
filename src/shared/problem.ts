/** One kind of fault in one file, and what the import did about it. */
export interface Problem {
  /** `skipped`: data was left out. `repaired`: it was changed and kept. `noted`: it was kept as it is. */
  outcome: 'skipped' | 'repaired' | 'noted'
  file: string
  /** What was wrong, such as "A trip calls at a stop that stops.txt lacks." */
  what: string
  /** What was done, such as "The trip was left out." */
  action: string
  count: number
  /** The first few cases. `line` counts from 1, and is null for a fault of the whole file. */
  examples: { line: number | null; detail: string }[]
}
