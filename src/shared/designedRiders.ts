import type { FareDesign } from './fares'
import type { Scenario } from './scenario'
import { sameName } from './scenarioNames'

export function designsIn(scenarios: Scenario[]): FareDesign[] {
  return scenarios.flatMap(({ changes }) =>
    changes.flatMap((change) => (change.kind === 'fares' && !change.off ? [change.design] : [])),
  )
}

/** The names of the rider categories of all designs, each once. Any of them can be chosen on every side. */
export function designedCategories(scenarios: Scenario[]): string[] {
  const names = designsIn(scenarios).flatMap(({ categories = [] }) => categories.map(({ name }) => name))
  return names.filter((name, at) => names.findIndex((other) => sameName(other, name)) === at)
}

export const lackingCategory = (name: string): string =>
  `These fares have no rider category "${name}", so its riders pay the full fare.`
