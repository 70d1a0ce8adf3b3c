import { useQuestion } from '../../state/question'
import { useScenarios } from '../../state/scenarios'

/** The baseline first. */
export function scenarioNames(): string[] {
  return useScenarios().names
}

/** That of the question. Undefined where the project has none. */
export function currentScenario(): string | undefined {
  return useQuestion().settings.scenario ?? scenarioNames()[0]
}

/** The question's scenario and `other` in the project's order, so that a change runs from the baseline. Else empty. */
export function scenarioPair(other: string | null): string[] {
  const pair = scenarioNames().filter((name) => name === other || name === currentScenario())
  return pair.length === 2 ? pair : []
}
