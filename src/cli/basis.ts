import { formatClock } from '../shared/format'
import type { Settings } from '../shared/question'

/** "Baseline, on 2018-06-13, leaving between 07:00 and 08:00", from the settings that applied. */
export function basisInWords(name: string, { date, depart, arrive, window, objective }: Settings): string {
  function hours(): string | undefined {
    if (arrive !== undefined) return `arriving by ${formatClock(arrive)}`
    if (depart === undefined) return undefined
    if (window === undefined || objective === 'earliest') return `leaving at ${formatClock(depart)} or later`
    return `leaving between ${formatClock(depart)} and ${formatClock(depart + window * 60)}`
  }
  return [name, date && `on ${date}`, hours()].filter(Boolean).join(', ')
}
