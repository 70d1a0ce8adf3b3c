import type { Units } from './answer'
import type { EquityTest } from './equity'
import { formatShare } from './format'
import type { Band, Impact, LeftOut, Proposal } from './impact'
import { LEFT_OUT_WORDS } from './ridership'

type Write = (value: number) => string

/** Writes the figures of an impact. A figure that is null, for having no trips, is a dash. */
export interface ImpactFormat {
  locale?: string
  trips(trips: number): string
  revenue(amount: number): string
  /** To the minor unit. */
  fare(amount: number | null): string
  time(seconds: number | null): string
}

const NO_FIGURE = '–'

export function impactFormat({ costUnit, currency }: Units, locale?: string): ImpactFormat {
  // Intl throws on a malformed code, and feeds do hold such codes.
  const isMoney = costUnit === 'money' && /^[a-z]{3}$/i.test(currency ?? '')
  const style: Intl.NumberFormatOptions = isMoney ? { style: 'currency', currency: currency ?? '' } : {}
  const withDigits = (digits: number, options: Intl.NumberFormatOptions = {}): Write =>
    new Intl.NumberFormat(locale, {
      ...options,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    }).format
  const fare = isMoney ? new Intl.NumberFormat(locale, style).format : withDigits(2)
  const [whole, tenths, wholeAmount] = [withDigits(0), withDigits(1), withDigits(0, style)]
  const few = new Intl.NumberFormat(locale, { maximumSignificantDigits: 2 }).format
  return {
    locale,
    trips: (trips) => (Math.abs(trips) < 10 ? few(trips) : whole(trips)),
    revenue: (amount) => (Math.abs(amount) < 100 ? fare(amount) : wholeAmount(amount)),
    fare: (amount) => (amount === null ? NO_FIGURE : fare(amount)),
    time: (seconds) => (seconds === null ? NO_FIGURE : `${tenths(seconds / 60)} min`),
  }
}

/** "+12", "−3", and no sign for what the noise of a sum alone keeps from zero. */
export function signed(change: number | null, write: Write): string {
  if (change === null) return NO_FIGURE
  return Math.abs(change) < 1e-7 ? write(0) : (change > 0 ? '+' : '−') + write(Math.abs(change))
}

/** "+9.89%" */
export const percentInWords = (percent: number): string => signed(percent, (size) => `${size}%`)

/** A change that is given as a fraction: "+6.6%". A small one keeps a digit, so that it does not read as none. */
export function changeInWords(change: number | null, locale?: string): string {
  return signed(change, (size) =>
    size.toLocaleString(locale, {
      style: 'percent',
      ...(size > 0 && size < 0.001 ? { maximumSignificantDigits: 1 } : { minimumFractionDigits: size && 1 }),
    }),
  )
}

/** A change under 1% keeps two digits, so that two which a test tells apart do not read alike. */
export function testedChange(change: number | null, locale?: string): string {
  if (change === null || Math.abs(change) >= 0.01) return changeInWords(change, locale)
  return signed(change, (size) =>
    size.toLocaleString(locale, { style: 'percent', maximumSignificantDigits: 2 }),
  )
}

export function ratioInWords({ ratio }: EquityTest, locale?: string): string {
  return ratio?.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 }) ?? NO_FIGURE
}

export function bandInWords({ way, over, upTo }: Band, write: ImpactFormat): string {
  if (upTo === null) return `Over ${write.fare(over)} ${way}`
  return `${over === 0 ? 'Up' : write.fare(over)} to ${write.fare(upTo)} ${way}`
}

export const REASON_WORDS: Record<LeftOut['reasons'][number]['reason'], string> = {
  ...LEFT_OUT_WORDS,
  'no-journey': 'with no journey today',
}

/** What always stands beside the totals. */
export function leftOutInWords({ leftOut, before, ridership }: Impact, write: ImpactFormat): string {
  const { trips, rows, reasons } = leftOut
  if (rows === 0) return 'No trips are left out.'
  const whole = ridership.isEstimate ? 'estimate' : 'table'
  const share =
    trips > 0 ? ` (${formatShare(trips / (trips + before.trips), write.locale)} of the ${whole})` : ''
  const parts = reasons.map(({ reason, trips, rows }) => {
    if (trips > 0 && reasons.length === 1) return `those ${REASON_WORDS[reason]}`
    const amount = trips > 0 ? write.trips(trips) : `${rows} ${rows === 1 ? 'row' : 'rows'}`
    return `${amount} ${REASON_WORDS[reason]}`
  })
  return `${write.trips(trips)} trips are left out${share}: ${parts.join('; ')}.`
}

/** What a revenue target reached. Empty for any other proposal. */
export function targetInWords({ target, after }: Proposal, write: ImpactFormat): string {
  if (!target) return ''
  const { percent, over, revenue, short } = target
  const reached = `${percentInWords(percent)} on all fares of ${over} brings ${write.fare(after.revenue)}`
  if (!target.isMet)
    return `No percentage that was tried, up to +10,000%, meets the target of ${write.fare(revenue)}. At best, ${reached}.`
  const lower = short
    ? ` The next lower prices, at ${percentInWords(short.percent)}, bring ${write.fare(short.revenue)} and fall short.`
    : ''
  return `${reached}, which meets the target of ${write.fare(revenue)}.${lower}`
}

/** The trips that have a journey on only one side. Empty where there are none. */
export function unservedInWords({ name, lost, newlyServed }: Proposal, write: ImpactFormat): string {
  const parts = [
    lost > 0 && `${write.trips(lost)} trips have no journey any more: they are lost, and count in no average`,
    newlyServed > 0 && `${write.trips(newlyServed)} of the trips that are left out would have a journey`,
  ].filter((part) => part !== false)
  return parts.length > 0 ? `Under "${name}", ${parts.join('; ')}.` : ''
}

/** The chief assumptions, in a line above the totals. */
export function modelInWords(impact: Impact): string {
  const { elasticity, timeElasticity, valueOfTime } = impact.model
  const terms = [
    `fare elasticity ${signed(elasticity, String)}`,
    ...(timeElasticity === 0 ? [] : [`time elasticity ${signed(timeElasticity, String)}`]),
    valueOfTime > 0
      ? `time at ${impactFormat(impact).fare(valueOfTime)} an hour`
      : 'riders take the cheapest journey',
  ]
  const { isEstimate, name, period } = impact.ridership
  const trips = isEstimate
    ? 'estimated trips'
    : period
      ? `a ${period}’s trips, from ${name}`
      : `the trips of ${name}`
  return `A model on ${trips}: ${terms.join(', ')}.`
}
