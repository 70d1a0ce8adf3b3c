import { equityTest, type EquityTest, groupShares } from './equity'

const DECILES = 10

/** Some of the residents, and the mean that they reach on each side. The means are null where they are nobody. */
export interface Residents {
  people: number
  means: (number | null)[]
}

export interface GroupAccess {
  name: string
  members: Residents
  others: Residents
  /** From the first side to the second. Null with one side. */
  test: EquityTest | null
  warnings: string[]
}

function residentsOf(sides: number[][], weights: number[]): Residents {
  const people = weights.reduce((sum, weight) => sum + weight, 0)
  const meanOf = (values: number[]): number =>
    values.reduce((sum, value, place) => sum + value * weights[place], 0) / people
  return { people, means: sides.map((values) => (people > 0 ? meanOf(values) : null)) }
}

/** `sides` has what each origin reaches in each scenario, and `group` is a column of the origins. */
export function accessOfGroup(
  sides: number[][],
  population: number[],
  group: { name: string; values: number[] },
  threshold: number,
): GroupAccess {
  const { shares, warnings } = groupShares(group.name, group.values, population)
  const [members, others] = [(share: number) => share, (share: number) => 1 - share].map((part) =>
    residentsOf(
      sides,
      population.map((people, place) => (people > 0 ? people * part(shares[place]) : 0)),
    ),
  )
  const [own, theirs] = [members, others].map(({ means: [before, after] }) => ({ before, after }))
  const test = sides.length > 1 ? equityTest(own, theirs, threshold, 1) : null
  return { name: group.name, members, others, test, warnings }
}

export interface Deciles {
  /** The poorest first, each with the least and the most income of its places. Empty where no income is known. */
  deciles: (Residents & { least: number; most: number })[]
  /** Those who live where the income is blank or 0, and are in no decile. */
  unknown: number
}

/**
 * Tenths of the population, by the income of the place where they live. A place that straddles two tenths is shared
 * between them, and places of equal income are shared alike, so the order of the file plays no part.
 */
export function accessByDecile(sides: number[][], population: number[], incomes: number[]): Deciles {
  const atIncome = new Map<number, number>()
  let [unknown, known] = [0, 0]
  population.forEach((people, place) => {
    if (people <= 0) return
    if (incomes[place] <= 0) return void (unknown += people)
    atIncome.set(incomes[place], (atIncome.get(incomes[place]) ?? 0) + people)
    known += people
  })
  if (known === 0) return { deciles: [], unknown }

  let poorer = 0
  const levels = [...atIncome]
    .sort(([a], [b]) => a - b)
    .map(([income, people]) => ({ income, people, from: poorer, until: (poorer += people) }))
  const deciles = Array.from({ length: DECILES }, (_, decile) => {
    const [from, until] = [decile, decile + 1].map((tenths) => (tenths * known) / DECILES)
    const parts = new Map<number, number>()
    for (const level of levels) {
      const inside = Math.min(until, level.until) - Math.max(from, level.from)
      if (inside > known * 1e-12) parts.set(level.income, inside / level.people)
    }
    const weights = population.map((people, place) => Math.max(0, people) * (parts.get(incomes[place]) ?? 0))
    const held = [...parts.keys()]
    return { ...residentsOf(sides, weights), least: held[0], most: held[held.length - 1] }
  })
  return { deciles, unknown }
}

const INCOME = /income|renda|ingreso|revenu|einkommen/i
const GROUP = /low|poor|pover|minorit|baixa|baj[oa]|faible|households/i

/** The column that most likely holds an income, and not a count of those with a low one. */
export function defaultIncome(columns: { name: string }[]): string | null {
  return columns.find(({ name }) => INCOME.test(name) && !GROUP.test(name))?.name ?? null
}
