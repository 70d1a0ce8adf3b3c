/** Percentages are searched in steps of a hundredth, over what a scenario's change of all fares allows. */
export const STEPS_A_PERCENT = 100
const [LOWEST, HIGHEST] = [-100 * STEPS_A_PERCENT, 10_000 * STEPS_A_PERCENT]
/** After so many searches the estimates are not trusted to close in. */
const MOST_GUESSES = 8
/** Sums of the same revenue in another order differ by less. */
const NOISE = 1e-12

/** A search at one step. `estimate` tells, with no search and no rounding, about what another step would bring. */
export interface Trial {
  revenue: number
  estimate(step: number): number
}

export interface Crossing<Tried> {
  isMet: boolean
  /** The roundest step with the prices of `trial`. Where the target is not met, those are the best that were tried. */
  step: number
  trial: Tried
  /** The step just below those prices, which falls short. Null where there is none, or the target is not met. */
  short: { step: number; revenue: number } | null
}

/** The first step from `low` up to `high` that passes, or `high` + 1. Later steps must pass too. */
function firstPassing(low: number, high: number, passes: (step: number) => boolean): number {
  for (let end = high + 1; low < end;) {
    const middle = Math.floor((low + end) / 2)
    if (passes(middle)) end = middle
    else low = middle + 1
  }
  return low
}

/**
 * Finds prices that meet the target while the next lower ones do not, both by real searches. `pricesAt` is equal for two
 * steps exactly if all their rounded prices are, and those are searched once.
 */
export async function crossingOf<Tried extends Trial>(
  target: number,
  pricesAt: (step: number) => string,
  tryAt: (step: number) => Promise<Tried>,
): Promise<Crossing<Tried>> {
  const meets = (revenue: number): boolean => revenue >= target * (1 - NOISE)
  let [low, high] = [LOWEST - 1, HIGHEST + 1]
  let [next, stride] = [0, 1]
  let shortRevenue = 0
  let best: { step: number; trial: Tried } | undefined
  for (let tries = 1; ; tries++) {
    const wanted = Math.max(low + 1, Math.min(high - 1, next))
    const prices = pricesAt(wanted)
    const first = firstPassing(low + 1, wanted, (step) => pricesAt(step) === prices)
    const last = firstPassing(wanted, high - 1, (step) => pricesAt(step) !== prices) - 1
    const step = roundestOf(first, last)
    const trial = await tryAt(step)
    if (!best || meets(trial.revenue) || trial.revenue > best.trial.revenue) best = { step, trial }
    if (meets(trial.revenue)) high = first
    else [low, shortRevenue] = [last, trial.revenue]

    if (high - low === 1) {
      const isMet = high <= HIGHEST
      return { isMet, ...best, short: isMet && low >= LOWEST ? { step: low, revenue: shortRevenue } : null }
    }
    if (tries < MOST_GUESSES) next = firstPassing(low + 1, high - 1, (other) => meets(trial.estimate(other)))
    else if (low >= LOWEST && high <= HIGHEST) next = Math.floor((low + high) / 2)
    else next = high > HIGHEST ? low + (stride *= 4) : high - (stride *= 4)
  }
}

function roundestOf(first: number, last: number): number {
  if (first <= 0 && last >= 0) return 0
  const multiples = [1000, 500, 100, 50, 10, 5].map((grain) => Math.ceil(first / grain) * grain)
  return multiples.find((step) => step <= last) ?? first
}
