import { InputError } from '../../core/errors'
import type { Instance } from '../../core/graph/instance'
import { DEFAULT_BUDGET } from '../../core/graph/phase-two'
import type { Settings } from '../../shared/question'
import { withSettings } from '../../shared/settings'

export const DEFAULTS: Settings = {
  objective: 'fastest',
  ties: 'all',
  walks: false,
  countBudget: DEFAULT_BUDGET,
}
export const BOUNDS = ['depart', 'window', 'maxRides', 'maxDuration'] as const

/** The paper's two objectives are all that an edge list has. */
export function objectiveOf({ objective = 'fastest' }: Settings): Instance['objective'] {
  if (objective === 'latest')
    throw new InputError(
      'Arriving by a time needs a GTFS timetable. On an edge list, ask for the fastest path or the earliest arrival.',
    )
  return objective
}

/** The settings that apply to an edge list, and a warning about any others. */
export function settingsFor(given: Settings): { settings: Settings; warnings: string[] } {
  objectiveOf(given)
  const entries = Object.entries(withSettings(DEFAULTS, given))
  const applies = ([name]: [string, unknown]): boolean =>
    name in DEFAULTS || BOUNDS.some((bound) => bound === name)
  const ignored = entries
    .filter((entry) => !applies(entry))
    .map(([name]) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`))
  const warning = `An edge list has no dates, walks between stops or fare rules, so these settings have no effect: ${ignored.join(', ')}.`
  return {
    settings: Object.fromEntries(entries.filter(applies)),
    warnings: ignored.length > 0 ? [warning] : [],
  }
}
