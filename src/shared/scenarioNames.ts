import { InputError } from '../core/errors'
import { BASELINE } from './baseline'
import type { Scenario } from './scenario'

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

export function scenarioNamed(scenarios: Scenario[], name: string): Scenario {
  const scenario = scenarios.find((each) => sameName(each.name, name))
  if (scenario) return scenario
  throw new InputError(
    `The project has no scenario "${name}". It has: ${scenarios.map((each) => each.name).join(', ')}.`,
  )
}

/** The baseline and the named scenario, in the order in which they apply, less any that changes nothing. */
export function layersOf(scenarios: Scenario[], name: string = BASELINE): Scenario[] {
  const layers = new Set([scenarios[0], scenarioNamed(scenarios, name)])
  return [...layers].filter(({ changes }) => changes.some((change) => !change.off))
}

export function freeName(scenarios: Scenario[], wanted: string): string {
  let name = wanted
  for (let copy = 2; scenarios.some((each) => sameName(each.name, name)); copy++) name = `${wanted} ${copy}`
  return name
}
