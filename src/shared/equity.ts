import { z } from 'zod'
import type { PlaceSet } from './analysis'

/** Percent, either way. */
export const DEFAULT_THRESHOLD = 20
export const thresholdSchema = z.number().min(0).max(1000)

/** A smaller share of a figure is the noise of adding it up. */
const NOISE = 1e-9

/** A mean on the two sides. Null where there is nobody to take it over. */
export interface Shift {
  before: number | null
  after: number | null
}

export interface EquityTest {
  /** The changes, as fractions of the first side. Null where there is nobody, or for a rise from 0. */
  group: number | null
  others: number | null
  /** The first over the second. Null where the others' is 0, where one gains and the other loses, or with either null. */
  ratio: number | null
  /** How the group fares beside everyone else: `within` the threshold, or beyond it. `untested` where either is nobody. */
  verdict: 'within' | 'worse' | 'better' | 'untested'
}

export const VERDICT_WORDS: Record<EquityTest['verdict'], string> = {
  within: 'Within the threshold',
  worse: 'Worse off',
  better: 'Better off',
  untested: 'Nobody to compare',
}

/** Infinite for a rise from 0. */
function relativeChange({ before, after }: Shift): number | null {
  if (before === null || after === null) return null
  return Math.abs(after - before) <= NOISE * Math.abs(before) ? 0 : (after - before) / before
}

const finite = (value: number | null): number | null => (Number.isFinite(value) ? value : null)

/** As a fraction of the first side. Null where there is nobody, or for a rise from 0. */
export const changeOf = (shift: Shift): number | null => finite(relativeChange(shift))

/**
 * The group is beyond the threshold where its change differs from the others' by more than that share of theirs. That is
 * a ratio outside 1 ± threshold, and holds too where no ratio would mean anything. Two rises from 0 compare as amounts.
 * `good` is the sign of a change for the better.
 */
export function equityTest(group: Shift, others: Shift, threshold: number, good: 1 | -1): EquityTest {
  let [own, theirs] = [relativeChange(group), relativeChange(others)]
  const changes = { group: finite(own), others: finite(theirs) }
  if (own === null || theirs === null) return { ...changes, ratio: null, verdict: 'untested' }
  if (own === Infinity && theirs === Infinity) [own, theirs] = [group.after ?? 0, others.after ?? 0]
  const hasRatio = Number.isFinite(own) && Number.isFinite(theirs) && theirs !== 0 && own * theirs >= 0
  const isWithin =
    Number.isFinite(theirs) && Math.abs(own - theirs) <= (threshold / 100 + NOISE) * Math.abs(theirs)
  return {
    ...changes,
    ratio: hasRatio ? Math.abs(own / theirs) : null,
    verdict: isWithin ? 'within' : Math.sign(own - theirs) === good ? 'better' : 'worse',
  }
}

export interface GroupShares {
  /** For each place, from 0 to 1. NaN where nobody lives. */
  shares: number[]
  /** How the column was read, where that was not plainly as a count. */
  warnings: string[]
}

const NAMES_A_SHARE = /%|(^|[^a-z])(pct|perc|percent|percentage|share|rate)([^a-z]|$)/i

const NAMES_JOBS = /^((total|all)[ _]?)?jobs$/i

/** The columns that could hold a group's people or its share, which a median or the jobs cannot. */
export function groupColumnsOf(columns: PlaceSet['opportunities']): string[] {
  return columns
    .filter(({ name, isRate }) => (isRate ? NAMES_A_SHARE.test(name) : !NAMES_JOBS.test(name)))
    .map(({ name }) => name)
}

/** A group's share of each place's population. Its column holds people, unless its name or its values show a share. */
export function groupShares(name: string, values: number[], population: number[]): GroupShares {
  const most = values.reduce((a, b) => Math.max(a, b), 0)
  const isNamed = NAMES_A_SHARE.test(name)
  const isFraction = most <= 1 && (isNamed || !values.every(Number.isInteger))
  const whole = isFraction ? 1 : isNamed && most <= 100 ? 100 : null
  const raw = values.map((value, place) =>
    population[place] > 0 ? value / (whole ?? population[place]) : NaN,
  )
  const warnings: string[] = []
  if (whole !== null)
    warnings.push(`"${name}" is read as a ${whole === 1 ? 'fraction' : 'percentage'} of the population.`)
  const odd = raw.filter((share, place) => share < 0 || share > 1 || (!(share >= 0) && values[place] > 0))
  if (odd.length > 0)
    warnings.push(
      `"${name}" is negative or above the population in ${odd.length} of ${values.length} places, where it counts as nobody or everybody. It may not be a group of that population.`,
    )
  return { shares: raw.map((share) => Math.max(0, Math.min(1, share))), warnings }
}

export function columnOf({ opportunities }: PlaceSet, name: string): number[] | undefined {
  return opportunities.find((column) => column.name === name)?.values
}
