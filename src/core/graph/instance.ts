import type { TemporalGraph } from './temporal-graph'

/** One of the paper's two problems. The bounds are ours; left out, they bound nothing. */
export interface Instance {
  graph: TemporalGraph
  source: number
  target: number
  objective: 'fastest' | 'earliest'
  /** The earliest start. */
  depart?: number
  /** For `fastest`, how long after `depart` a path may start. */
  window?: number
  /** From the start for `fastest`, from `depart` for `earliest`. */
  maxDuration?: number
  maxEdges?: number
  /** Of the paths that tie, only those with the fewest edges count. */
  fewestEdges?: boolean
  /** Walks, which use no edge twice, in place of paths, which visit no vertex twice. */
  walks?: boolean
}
