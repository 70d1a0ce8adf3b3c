import type { Cost, ServiceFigures } from '../../shared/cost'
import { besideRevenue, costTable, costTotals, routeCostTable } from '../../shared/costTables'
import { localizeDates } from '../../shared/format'
import type { Impact } from '../../shared/impact'
import { totalsOf } from '../../shared/impactTables'
import type { ImpactFormat } from '../../shared/impactWords'
import type { Cell } from '../cells'
import type { Context, Part, Table } from '../model'
import { tableOf } from './impact-tables'
import { listingOf } from './places'

/** With no rates, and the same service on all sides, there is nothing to tell. */
export const isWorthTelling = (cost: Cost): boolean =>
  cost.terms.rates.length > 0 ||
  cost.sides.some((_, side) => side > 0 && routeCostTable(cost, side).rows.length > 0)

/** For a first page: how much service each proposal adds or cuts, which its revenue does not show. */
export function serviceSentences(cost: Cost, locale?: string): string[] {
  const [hours, , , money] = costTotals(cost, 'year', locale)
  return cost.sides.slice(1).flatMap(({ name }, index) => {
    if (routeCostTable(cost, index + 1).rows.length === 0) return []
    const price = money?.after[index].change
    const change = price ? `${price} in cost` : `${hours.after[index].change} in vehicle-hours`
    return `“${name}” changes the service: ${change} a year.`
  })
}

export function costParts(
  cost: Cost,
  impact: Impact,
  write: ImpactFormat,
  { limit, locale }: Context,
): Part[] {
  const { sides, terms, method, warnings } = cost
  const [day, year] = (['day', 'year'] as const).map((span) => costTable(cost, span, locale))
  const [, revenue] = totalsOf(impact, write)
  const beside = [
    'Revenue of the table’s trips',
    revenue.before,
    ...revenue.after.slice(0, sides.length - 1).flatMap(({ figure, change }) => [figure, change]),
  ]
  const hasRates = terms.rates.length > 0
  const routes = sides.flatMap(({ name }, side): Part[] => {
    const { head, rows } = routeCostTable(cost, side, locale)
    if (side === 0 || rows.length === 0) return []
    const footnote = rows.length > limit ? `The first ${limit} of ${rows.length} routes.` : undefined
    return [
      {
        label: `Routes that “${name}” changes`,
        listing: listingOf({ head, rows: rows.slice(0, limit) }),
        footnote,
      },
    ]
  })
  return [
    {
      heading: 'What the service costs',
      listing: listingOf({
        head: year.head,
        rows: [...(hasRates ? [beside, ...day.rows.slice(-1)] : []), ...year.rows],
      }),
      footnote: hasRates
        ? besideRevenue(cost, locale)
        : 'The project has no rates, so there is no cost in money.',
      whole: true,
    },
    ...routes,
    {
      points: [
        ...warnings.map((text) => ({ lead: 'Mind', text })),
        { lead: 'Method', text: localizeDates(method.join(' '), locale) },
      ],
    },
  ]
}

export function costSheets({ sides, terms: { currency } }: Cost): Table[] {
  const titles = ['Vehicle-hours', 'Of them layover', 'Vehicle-km', 'Vehicles at the peak', 'Cost']
  const cells = ({ hours, layoverHours, kilometres, vehicles, cost }: ServiceFigures): Cell[] => [
    ...[hours, layoverHours, kilometres].map((figure) => Number(figure.toFixed(1))),
    vehicles,
    cost === null ? null : { kind: 'money', amount: cost.toFixed(2), currency },
  ]
  return tableOf(
    'Cost',
    ['Scenario', 'Route', 'Period', ...titles],
    sides.flatMap(({ name, date, day, year, routes }) => [
      [name, 'All', date, ...cells(day)],
      [name, 'All', 'A year', ...cells(year)],
      ...routes.map((each) => [name, each.route.name, 'A year', ...cells(each.year)]),
    ]),
  )
}
