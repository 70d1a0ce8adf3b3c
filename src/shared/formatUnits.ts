import type { Point, RiddenRoute, Units } from './answer'
import { formatClock, formatDuration, formatRoughDuration } from './format'
import { compareTimes, OBJECTIVE_WORDS } from './objectives'
import type { Objective } from './question'

type TimeAndCost = Pick<Point, 'time' | 'cost'>

/** What it costs to take the faster of two points. */
export interface PriceOfSpeed {
  /** "12 min faster for $2.00 more" */
  trade: string
  /** "$10.00 an hour". Null where the units give a rate no meaning. */
  rate: string | null
  /** Both, as one sentence. */
  sentence: string
}

/** Writes the times and costs of an answer in its own units. */
export interface UnitFormat {
  objective: Objective
  timeTitle: string
  costTitle: string
  costUnit: Units['costUnit']
  /** "$2.00", "2 boardings" */
  cost(cost: string | number): string
  /** For an axis, whose title names the unit: "$2", "2". */
  costTick(cost: number): string
  duration(time: number): string
  clock(time: number): string
  /** A `Point.time`, exactly. */
  pointTime(time: number): string
  /** A `Point.time`, to the minute. */
  roughPointTime(time: number): string
  /** "21 min for $9.00". Plain numbers say what they are: "time 6 for cost 5". */
  point(point: TimeAndCost): string
  priceOfSpeed(faster: TimeAndCost, cheaper: TimeAndCost): PriceOfSpeed
}

const COST_TITLES = { money: 'Fare', boardings: 'Boardings', plain: 'Cost' }

export function unitFormat(units: Units & { objective: Objective }, locale?: string): UnitFormat {
  const plain = new Intl.NumberFormat(locale, { maximumFractionDigits: 9 }).format
  const money = units.costUnit === 'money' ? moneyFormats(units.currency, locale) : null
  const inSeconds = units.timeUnit === 'seconds'
  const { objective } = units
  const words = OBJECTIVE_WORDS[objective]
  const isClock = objective !== 'fastest'
  const duration = inSeconds ? formatDuration : plain
  const pointTime = inSeconds && isClock ? (time: number): string => formatClock(time, 'second') : duration
  const timeLead = inSeconds ? '' : isClock ? 'arrival ' : 'time '
  const costLead = units.costUnit === 'plain' ? 'cost ' : ''

  function cost(value: string | number): string {
    const amount = Number(value)
    if (money) return money.exact(amount)
    if (units.costUnit === 'plain') return plain(amount)
    return `${plain(amount)} boarding${amount === 1 ? '' : 's'}`
  }

  function priceOfSpeed(faster: TimeAndCost, cheaper: TimeAndCost): PriceOfSpeed {
    const saved = compareTimes(cheaper.time, faster.time, objective)
    const extra = Number(faster.cost) - Number(cheaper.cost)
    const price =
      units.costUnit === 'boardings' ? cost(extra).replace(/ (?=boarding)/, ' more ') : `${cost(extra)} more`
    const trade = `${duration(saved)} ${words.better} for ${price}`
    const rate = money && inSeconds ? `${money.rounded((extra * 3600) / saved)} an hour` : null
    return { trade, rate, sentence: rate ? `${trade}: ${rate}` : trade }
  }

  return {
    objective,
    timeTitle: words.time,
    costUnit: units.costUnit,
    costTitle: COST_TITLES[units.costUnit],
    cost,
    costTick: money?.tick ?? plain,
    duration,
    clock: inSeconds ? (time) => formatClock(time) : plain,
    pointTime,
    point: (point) => `${timeLead}${pointTime(point.time)} for ${costLead}${cost(point.cost)}`,
    roughPointTime: !inSeconds ? plain : isClock ? (time) => formatClock(time) : formatRoughDuration,
    priceOfSpeed,
  }
}

type MoneyFormats = Record<'exact' | 'rounded' | 'tick', (amount: number) => string>

function moneyFormats(currency: string | null, locale?: string): MoneyFormats {
  // Intl throws on a malformed code, and feeds do hold such codes.
  const style: Intl.NumberFormatOptions =
    currency && /^[a-z]{3}$/i.test(currency) ? { style: 'currency', currency } : { minimumFractionDigits: 2 }
  const exact = new Intl.NumberFormat(locale, { ...style, maximumFractionDigits: 4 }).format
  const whole = new Intl.NumberFormat(locale, { ...style, minimumFractionDigits: 0 }).format
  return {
    exact,
    rounded: new Intl.NumberFormat(locale, style).format,
    tick: (amount) => (Number.isInteger(amount) ? whole(amount) : exact(amount)),
  }
}

/** Stands for the nameless route of a table's connections that have no line. */
export const NO_LINE = 'No line'

type Ridden = Pick<RiddenRoute, 'name' | 'staysSeated'>

/** Between two routes of one ride. */
export const RUNS_ON = 'on as'

/** Leaves out a route that is only the one before running on under the same name. */
export function namedRoutes<Route extends Ridden>(routes: Route[]): Route[] {
  return routes.filter(({ name, staysSeated }, at) => !(staysSeated && name === routes[at - 1]?.name))
}

/** What stands before any route but the first. Only a change has an arrow. */
export const linkTo = ({ staysSeated }: Ridden): string => (staysSeated ? ` ${RUNS_ON} ` : ' › ')

/** The routes of an option, in order. */
export function formatRoutes(routes: Ridden[]): string {
  const words = namedRoutes(routes).map(
    (route, at) => (at > 0 ? linkTo(route) : '') + (route.name || NO_LINE),
  )
  return words.join('') || 'Walk'
}
