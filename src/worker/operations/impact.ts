import { riderOptions } from '../../core/fares/pricing'
import { amountsIn } from '../../core/fares/transforms'
import { chosen } from '../../core/fares/v2/riders'
import type { Task } from '../../core/task'
import { networkOf } from '../../core/transit/network'
import type { Board } from '../../core/transit/sweep/board'
import type { OriginChoices, RiderEnds, RiderSurveyor } from '../../engine/timetable/riders'
import type { Analysis } from '../../shared/analysis'
import { lackingCategory } from '../../shared/designedRiders'
import type { Settings } from '../../shared/question'
import { shared } from '../../system/sharing'
import { workspace } from './loaded'

export interface RiderPlan extends RiderEnds {
  settings: Settings
  /** What the rows say of their riders, which comes before the settings. */
  riders: Pick<Settings, 'riderCategory' | 'medium'>
  board: Board | null
}

let current: RiderSurveyor | undefined

/** Fares that know no categories or media at all price every row alike, and say so. */
export function withRiders({ settings, riders }: RiderPlan): { settings: Settings; warnings: string[] } {
  if (!riders.riderCategory && !riders.medium) return { settings, warnings: [] }
  const { feeds, setup } = workspace().worldOf(settings)
  const { categories, media } = riderOptions(networkOf(feeds), setup)
  const [applied, warnings]: [Settings, string[]] = [{ ...settings }, []]
  for (const [name, offered, words] of [
    ['riderCategory', categories, 'rider categories'],
    ['medium', media, 'media'],
  ] as const) {
    if (!riders[name]) continue
    if (name === 'riderCategory' && workspace().categories().length > 0 && !chosen(offered, riders[name])) {
      applied[name] = undefined
      warnings.push(lackingCategory(riders[name]))
    } else if (offered.length > 0) applied[name] = riders[name]
    else warnings.push(`The fares have no ${words}, so those of the table have no effect.`)
  }
  return { settings: applied, warnings }
}

/** What each worker of a pool does for an impact: it begins with some riders, then takes their origins one by one. */
export const impactOperations = {
  /** The first worker makes the board, and the others are given it. */
  beginRiders(plan: RiderPlan, task: Task): { analysis: Analysis; minutes: number; board: Board } {
    current = undefined
    const { settings, warnings } = withRiders(plan)
    current = workspace().timetable(settings).riderSurveyor(settings, plan, task)
    const board = current.board(task, plan.board ?? shared(current.board(task)))
    const { analysis, minutes } = current
    return { analysis: { ...analysis, warnings: [...analysis.warnings, ...warnings] }, minutes, board }
  },

  riderChoices(
    { origin, destinations }: { origin: string; destinations: Int32Array },
    task: Task,
  ): OriginChoices {
    if (!current) throw new Error('No riders have begun.')
    return current.from(origin, destinations, task)
  },

  /** Each amount that a change of all fares would scale and round. */
  fareAmounts: (settings: Settings): { amount: string; currency: string | null }[] =>
    amountsIn(workspace().worldOf(settings)),
}
