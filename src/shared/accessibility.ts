import type { Accessibility, PlaceSet } from './analysis'
import { subtract } from './reach'
import { countsAmong } from './zones'

const PEOPLE = /^pop(?![a-z])|popul|poblaci|resident|habitant|people|persons|einwohner|bevölkerung/i
const JOBS = /job|employ|empleo|emprego|emploi|arbeitspl/i

/** The column that most likely counts residents, else null: every place then counts the same. */
export function defaultWeight(columns: { name: string; isRate?: true }[]): string | null {
  return countsAmong(columns).find(({ name }) => PEOPLE.test(name))?.name ?? null
}

/** Jobs if there are any, else the first column that does not count residents. */
export function defaultOpportunity({ reached }: Pick<Accessibility, 'reached'>): string {
  const names = countsAmong(reached).map(({ name }) => name)
  const columns = names.slice(0, -1)
  return columns.find((name) => JOBS.test(name)) ?? columns.find((name) => !PEOPLE.test(name)) ?? names[0]
}

/** A weight for each origin: 1 where no column is named. Negative amounts weigh nothing. */
export function weightsOf(origins: PlaceSet, column: string | null): number[] {
  const values = origins.opportunities.find(({ name }) => name === column)?.values
  return origins.places.map((_, place) => Math.max(0, values?.[place] ?? 1))
}

export interface Summary {
  /** Of all origins together. */
  weight: number
  mean: number
  /** The least value that half of the weight is at or below. */
  median: number
  /** The share of the weight that reaches nothing, from 0 to 1. */
  withNone: number
}

const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0)

/** Null where the origins weigh nothing. */
export function summarize(values: number[], weights: number[]): Summary | null {
  const weight = sum(weights)
  if (weight === 0) return null
  const ascending = [...values.keys()].sort((a, b) => values[a] - values[b])
  let below = 0
  const middle = ascending.find((place) => (below += weights[place]) >= weight / 2) ?? 0
  return {
    weight,
    mean: sum(values.map((value, place) => value * weights[place])) / weight,
    median: values[middle],
    withNone: sum(weights.filter((_, place) => values[place] === 0)) / weight,
  }
}

export function changesOf(before: number[], after: number[]): number[] {
  return before.map((was, place) => subtract(after[place], was))
}

/** The origins whose access moves one way. */
export interface Group {
  places: number
  weight: number
  /** Of all the weight, from 0 to 1. */
  share: number
  /** Weighted, and 0 where the group weighs nothing. */
  meanChange: number
}

export function gainsAndLosses(
  changes: number[],
  weights: number[],
): Record<'gain' | 'lose' | 'same', Group> {
  const whole = sum(weights)
  function group(sign: number): Group {
    const members = [...changes.keys()].filter((place) => Math.sign(changes[place]) === sign)
    const weight = sum(members.map((place) => weights[place]))
    const change = sum(members.map((place) => changes[place] * weights[place]))
    return {
      places: members.length,
      weight,
      share: weight && weight / whole,
      meanChange: weight && change / weight,
    }
  }
  return { gain: group(1), lose: group(-1), same: group(0) }
}
