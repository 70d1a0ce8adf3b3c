import type { Cost, CostSides, RouteCost, ServiceFigures } from './cost'
import { changeOf } from './equity'
import { formatDate } from './format'
import type { Impact } from './impact'
import type { SideTotal, WordTable } from './impactTables'
import { changeInWords, impactFormat, signed } from './impactWords'

type Measure = [title: string, figure: keyof ServiceFigures, write: (value: number) => string]

function measuresOf({ terms: { currency, rates } }: Cost, locale?: string): Measure[] {
  const { trips, revenue } = impactFormat({ timeUnit: 'seconds', costUnit: 'money', currency }, locale)
  return [
    ['Vehicle-hours', 'hours', trips],
    ['Vehicle-km', 'kilometres', trips],
    ['Vehicles at the peak', 'vehicles', trips],
    ...(rates.length > 0 ? [['Cost', 'cost', revenue] satisfies Measure] : []),
  ]
}

/** For each measure of the year or of the sides' dates, its figure on the first side, then on each other with its change. */
export function costTotals(cost: Cost, span: 'year' | 'day', locale?: string): SideTotal[] {
  return measuresOf(cost, locale).map(([title, measure, write]) => {
    const [before, ...others] = cost.sides.map((side) => side[span][measure])
    const figure = (value: number | null): string => (value === null ? '–' : write(value))
    const change = (after: number | null): string => {
      if (before === null || after === null) return ''
      if (Math.abs(after - before) < 1e-6) return 'no change'
      const relative = changeOf({ before, after })
      return (
        signed(after - before, write) + (relative === null ? '' : ` (${changeInWords(relative, locale)})`)
      )
    }
    return {
      title: measure === 'vehicles' ? title : `${title} ${span === 'year' ? 'a year' : 'on the day'}`,
      before: figure(before),
      after: others.map((after) => ({ figure: figure(after), change: change(after) })),
    }
  })
}

export function costTable(cost: Cost, span: 'year' | 'day', locale?: string): WordTable {
  const [first, ...others] = cost.sides
  return {
    head: ['', first.name, ...others.flatMap(({ name }) => [name, 'Change'])],
    rows: costTotals(cost, span, locale).map(({ title, before, after }) => [
      title,
      before,
      ...after.flatMap(({ figure, change }) => [figure, change]),
    ]),
  }
}

/** A year of each route of the first side. For another side, what changes against the first, on the routes where any does. */
export function routeCostTable(cost: Cost, side: number, locale?: string): WordTable {
  const measures = measuresOf(cost, locale)
  const byKey = (routes: RouteCost[]): Map<string, RouteCost> =>
    new Map(routes.map((each) => [each.route.key, each]))
  const [before, after] = [byKey(side === 0 ? [] : cost.sides[0].routes), byKey(cost.sides[side].routes)]
  const rows = [...new Map([...before, ...after])].flatMap(([key, { route }]) => {
    const changes = measures.map(([, measure]) => {
      const [was, is] = [before, after].map((routes) => routes.get(key)?.year[measure])
      if (was === null || is === null) return null
      // A shape that was cut and joined again differs by the rounding of its points.
      const change = (is ?? 0) - (was ?? 0)
      return measure === 'kilometres' && Math.abs(change) < (was ?? 0) * 1e-5 ? 0 : change
    })
    if (side > 0 && changes.every((change) => Math.abs(change ?? 0) < 1e-6)) return []
    const cells = changes.map((change, at) =>
      side === 0 && change !== null ? measures[at][2](change) : signed(change, measures[at][2]),
    )
    return [[route.name, ...cells]]
  })
  return {
    head: [side === 0 ? 'Route, a year' : 'Change a year', 'Hours', 'Km', 'Vehicles', 'Cost'].slice(
      0,
      measures.length + 1,
    ),
    rows: rows.sort(([a], [b]) => a.localeCompare(b, locale, { numeric: true })),
  }
}

/** A revenue target changes fares alone, so it has the service of another side and is left out. */
export function costSidesOf({ first, proposals }: Impact): CostSides {
  return [first, ...proposals.filter(({ target }) => !target)].map(
    ({ settings: { scenario, date, feeds } }) => ({
      scenario,
      date,
      feeds,
    }),
  )
}

/** Stands wherever a cost is shown beside an impact's revenue. */
export function besideRevenue({ sides }: Cost, locale?: string): string {
  const dates = [...new Set(sides.map(({ date }) => formatDate(date, 'weekday', locale)))].join(' and ')
  return `The day is all service of ${dates}. Revenue is that of the table's trips, so it compares with the day's cost only if they are a whole day's trips on all routes. It is not scaled to a year.`
}
