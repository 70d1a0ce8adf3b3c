import { BASELINE, FARE_CHANGES } from './baseline'
import type { Change, ChangeOf, Scenario } from './scenario'

/** What edited fares remember of a change that their first prices came from. */
type Origin = NonNullable<ChangeOf<'fares'>['startedAfter']>[number]

export const setsAllFares = (change: Change): boolean =>
  change.kind === 'fare-structure' || (change.kind === 'fares' && change.design.routes === null)

const originOf = (change: Change): Origin => ({
  kind: change.kind,
  ...(change.kind === 'scale-fares' && { percent: change.percent }),
})

const isOrigin = ({ kind, percent }: Origin, change: Change): boolean =>
  kind === change.kind && percent === originOf(change).percent

/** For fares that the editor begins after these changes. Undefined where they start from the imported fares. */
export function originsAmong(earlier: Change[]): Origin[] | undefined {
  const ofFares = earlier.filter(({ kind, off }) => !off && FARE_CHANGES.includes(kind))
  const origins = ofFares
    .slice(Math.max(0, ofFares.findLastIndex(setsAllFares)))
    .map(originOf)
    .filter(({ percent }) => percent !== 0)
  return origins.length > 0 ? origins : undefined
}

/** Whether `fares` got their first prices from a change like `other`. */
export function startedAfter(fares: Change, other: Change): boolean {
  return fares.kind === 'fares' && (fares.startedAfter ?? []).some((origin) => isOrigin(origin, other))
}

function originInWords({ kind, percent }: Origin): string {
  if (percent !== undefined) return `a ${percent < 0 ? 'cut' : 'rise'} of ${Math.abs(percent)}%`
  return kind === 'price-routes'
    ? 'a price for unpriced routes'
    : kind === 'fares'
      ? 'edited fares'
      : 'a fare structure'
}

/** Where the prices of `fares`, at `index` of a scenario, came from, and what has become of those changes. */
export function startInWords(
  fares: Change,
  index: number,
  scenario: Scenario,
  baseline?: Scenario,
): string[] {
  if (fares.kind !== 'fares' || fares.off) return []
  const own = scenario.changes.map((change, at) => ({ change, name: `change ${at + 1}` }))
  const under = (scenario.name === BASELINE ? [] : (baseline?.changes ?? [])).map((change, at) => ({
    change,
    name: `the Baseline’s change ${at + 1}`,
  }))
  const [earlier, later] = [[...under, ...own.slice(0, index)], own.slice(index + 1)].map((side) =>
    side.filter(({ change }) => !change.off),
  )
  const replaced: string[] = []
  const remarks: string[] = []
  for (const origin of (fares.startedAfter ?? []).toReversed()) {
    const what = originInWords(origin)
    const at = earlier.findLastIndex(({ change }) => isOrigin(origin, change))
    if (at >= 0) replaced.unshift(`${earlier.splice(at, 1)[0].name} (${what})`)
    else if (origin.percent !== undefined) {
      const again = later.find(({ change }) => isOrigin(origin, change))
      remarks.push(
        again
          ? `These prices started from fares that already had ${what}, so ${again.name} applies it a second time.`
          : `These prices started from fares that had ${what}. They keep it, though that change has been switched off, edited or removed.`,
      )
    }
  }
  if (replaced.length === 0) return remarks
  const [their, them] = replaced.length === 1 ? ['its', 'it'] : ['their', 'them']
  const where = fares.design.routes ? ' on these routes' : ''
  return [
    `These prices started from those after ${new Intl.ListFormat('en-GB').format(replaced)}, and now stand in ${their} place${where}. Switching ${them} off does not alter these prices.`,
    ...remarks,
  ]
}
