import type { Category, FareDesign, Period, PriceList, Variation } from '../../../../shared/fares'
import { parseClock } from '../../../../shared/format'
import { sameName } from '../../../../shared/scenarioNames'

const [HOUR, DAY] = [3600, 86_400]

/** The part of a design that the editor shows. A category's `period` is the name of one in which it may differ. */
export type Sheet =
  | { kind: 'usual' | 'passes' }
  | { kind: 'period'; index: number }
  | { kind: 'category'; index: number; period?: string }

export const USUAL: Sheet = { kind: 'usual' }

/** Undefined where the sheet has none of its own. */
export function variationOn(
  { periods = [], categories = [] }: FareDesign,
  sheet: Sheet,
): Variation | undefined {
  if (sheet.kind === 'period') return periods[sheet.index].fare
  if (sheet.kind !== 'category') return undefined
  const { fare, byPeriod } = categories[sheet.index]
  return sheet.period === undefined ? fare : byPeriod?.find(({ period }) => period === sheet.period)?.fare
}

/** Undefined takes away that of a category in a period. */
export function withVariationOn(design: FareDesign, sheet: Sheet, fare: Variation | undefined): FareDesign {
  if (sheet.kind === 'period') return fare ? withPeriod(design, sheet.index, { fare }) : design
  if (sheet.kind !== 'category') return design
  const { index, period } = sheet
  if (period === undefined) return fare ? withCategory(design, index, { fare }) : design
  const others = design.categories?.[index].byPeriod?.filter((each) => each.period !== period) ?? []
  return withCategory(design, index, { byPeriod: fare ? [...others, { period, fare }] : others })
}

/** The prices that are typed in on a sheet, if any are. */
export function listOn(design: FareDesign, sheet: Sheet): PriceList | undefined {
  const fare = variationOn(design, sheet)
  return sheet.kind === 'usual' ? design : fare?.kind === 'prices' ? fare : undefined
}

export function withListOn(design: FareDesign, sheet: Sheet, list: PriceList): FareDesign {
  const { price, byMode, byAgency, byRoute } = list
  const prices = { price, byMode, ...(byAgency && { byAgency }), byRoute }
  return sheet.kind === 'usual'
    ? { ...design, ...prices }
    : withVariationOn(design, sheet, { kind: 'prices', ...prices })
}

/** Null removes it. The categories' prices in it follow. */
export function withPeriod(design: FareDesign, index: number, changes: Partial<Period> | null): FareDesign {
  const { periods = [], categories } = design
  const old = periods[index]
  const kept = changes ? [{ ...old, ...changes }] : []
  const follow = (category: Category): Category => ({
    ...category,
    ...(category.byPeriod && {
      byPeriod: category.byPeriod.flatMap((each) =>
        each.period === old.name ? kept.map(({ name }) => ({ ...each, period: name })) : each,
      ),
    }),
  })
  return {
    ...design,
    periods: periods.toSpliced(index, 1, ...kept),
    ...(categories && { categories: categories.map(follow) }),
  }
}

/** Null removes it. Its passes follow. */
export function withCategory(
  design: FareDesign,
  index: number,
  changes: Partial<Category> | null,
): FareDesign {
  const { categories = [], passes } = design
  const old = categories[index]
  const kept = changes ? [{ ...old, ...changes }] : []
  return {
    ...design,
    categories: categories.toSpliced(index, 1, ...kept),
    ...(passes && {
      passes: passes.flatMap((pass) =>
        pass.category === old.name ? kept.map(({ name }) => ({ ...pass, category: name })) : pass,
      ),
    }),
  }
}

/** `wanted`, with a number after it if one of `taken` has that name. */
export function unusedName(taken: { name: string }[], wanted: string): string {
  let name = wanted
  for (let copy = 2; taken.some((each) => sameName(each.name, name)); copy++) name = `${wanted} ${copy}`
  return name
}

/** The weekday peaks first, and the weekend after that. */
export function newPeriod(periods: Period[]): Period {
  const peaks = [
    { from: 6 * HOUR, until: 9 * HOUR },
    { from: 15 * HOUR, until: 18 * HOUR },
  ]
  return periods.length === 0
    ? { name: 'Peak', days: [0, 1, 2, 3, 4], hours: peaks, fare: { kind: 'percent', percent: 25 } }
    : {
        name: unusedName(periods, 'Weekend'),
        days: [5, 6],
        hours: [{ from: 0, until: DAY }],
        fare: { kind: 'percent', percent: -25 },
      }
}

/** Reads "6-9, 15:30 to 18:00". Hours that end no later than they start run past midnight. */
export function parseHours(text: string): Period['hours'] | null {
  const hours = text
    .split(/[,;]|\band\b/)
    .filter((part) => part.trim() !== '')
    .map((part) => {
      const [from = null, until = null, ...rest] = part.split(/[-–—]|\bto\b/).map(parseClock)
      if (from === null || until === null || rest.length > 0 || from >= DAY || until > from + DAY) return null
      return { from, until: until > from ? until : until + DAY }
    })
  return hours.length > 0 && hours.length <= 24 && hours.every((span) => span !== null) ? hours : null
}
