import type { Analysis } from './analysis'
import type { Shortfall } from './answer'

export type Warned = Pick<Analysis, 'warnings' | 'shortfalls'>

/** Those of several results, each once. */
export function shortfallsOf(results: Pick<Warned, 'shortfalls'>[]): Shortfall[] {
  const all = results.flatMap(({ shortfalls = [] }) => shortfalls)
  return [...new Map(all.map((each) => [each.message, each])).values()]
}

/** The warnings that are no shortfalls, each once. */
export function otherWarnings(results: Warned[]): string[] {
  const apart = new Set(shortfallsOf(results).map(({ message }) => message))
  return [...new Set(results.flatMap(({ warnings }) => warnings))].filter((warning) => !apart.has(warning))
}
