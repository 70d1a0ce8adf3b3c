import type { Pass } from '../../fares/design/design'

const WEEKS_A_MONTH = 52 / 12
const DAYS_A_WEEK = 5
/** Out and back. */
const FEWEST_A_DAY = 2

/** The least that one of `passes` comes to for each journey. A cap costs what a pass would, once it is reached. */
export function passFare(passes: Pass[], journeysAWeek: number): number {
  const journeys: Record<Pass['per'], number> = {
    day: Math.max(FEWEST_A_DAY, journeysAWeek / DAYS_A_WEEK),
    week: journeysAWeek,
    month: journeysAWeek * WEEKS_A_MONTH,
  }
  return passes.reduce((least, { amount, per }) => Math.min(least, Number(amount) / journeys[per]), Infinity)
}
