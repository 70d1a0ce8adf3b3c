import { formatClock } from '../../../shared/format'
import { DEFAULT_ARRIVAL } from '../../../shared/objectives'
import type { Overview } from '../../../shared/overview'
import type { Settings } from '../../../shared/question'

/** What a search looks for, as a sentence. */
export function describeAim(
  { objective, depart, arrive = DEFAULT_ARRIVAL, window }: Settings,
  { kind, timeUnit }: Overview,
): string {
  if (objective === 'latest') return `The last to leave, arriving by ${formatClock(arrive)}.`
  const isFastest = objective !== 'earliest'
  const least =
    kind === 'edges' ? 'The least time from leaving to arriving' : 'The least time from door to door'
  const aim = isFastest ? least : 'The first to arrive'
  const inSeconds = timeUnit === 'seconds'
  const at = (time: number): string =>
    inSeconds ? formatClock(time) : time.toLocaleString(undefined, { maximumFractionDigits: 9 })

  if (!isFastest || window === undefined)
    return `${aim}, leaving at ${depart === undefined ? 'any time' : `${at(depart)} or later`}.`
  if (depart === undefined) return `${aim}. The window opens with the first departure from the origin.`
  if (window === 0) return `${aim}, leaving at ${at(depart)}.`
  return `${aim}, leaving between ${at(depart)} and ${at(depart + window * (inSeconds ? 60 : 1))}.`
}
