import { percentileName } from '../../../charts/figures'
import { formatClock, formatDate } from '../../../shared/format'
import type { Settings } from '../../../shared/question'
import { useProject } from '../../state/project'
import { useQuestion } from '../../state/question'
import { scenarioNames, scenarioPair } from './scenarios'

/** What the user has set of the question's settings, in an order that does not depend on how they came to be set. */
export function sharedSettings(changes: Settings = {}): Settings {
  const { from, to, ...settings } = { ...useQuestion().draft, ...changes }
  if (settings.objective !== 'latest') delete settings.arrive
  const set = Object.entries(settings).filter(([, value]) => value !== undefined)
  return Object.fromEntries(set.sort(([a], [b]) => (a < b ? -1 : 1)))
}

export interface Timed {
  settings: Settings
  percentile?: number
}

/** One for the question's scenario, or two where it is compared with `other`. Only GTFS has percentiles. */
export function timedSettings(chosen: number | null, other: string | null): Timed[] {
  const percentile = useProject().overview?.kind === 'timetable' ? (chosen ?? undefined) : undefined
  const pair = scenarioPair(other)
  const scenarios = pair.length > 0 ? pair : [useQuestion().draft.scenario]
  return scenarios.map((name) => ({
    // The baseline goes unnamed, so that its kept result serves with a comparison and without.
    settings: sharedSettings({
      scenario: name === scenarioNames()[0] ? undefined : name,
      ...(percentile !== undefined && { objective: undefined }),
    }),
    percentile,
  }))
}

export function scenarioOf({ settings }: Timed): string {
  return settings.scenario ?? scenarioNames()[0] ?? 'Baseline'
}

/** "Median of 08:00 to 09:00 · Wed, Jun 10, 2026", from the settings that applied. Empty for a network with no dates. */
export function describeTiming(
  { date, depart, arrive, window, objective }: Settings,
  percentile?: number,
): string {
  if (date === undefined || depart === undefined || !useProject().overview?.calendar) return ''
  if (arrive !== undefined)
    return `Latest start to arrive by ${formatClock(arrive)} · ${formatDate(date, 'weekday')}`
  const span = `${formatClock(depart)} to ${formatClock(depart + (window ?? 0) * 60)}`
  const best = objective === 'earliest' ? `Leaving at ${formatClock(depart)}` : `Best departure of ${span}`
  return `${percentile === undefined ? best : `${percentileName(percentile)} of ${span}`} · ${formatDate(date, 'weekday')}`
}
