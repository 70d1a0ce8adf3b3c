import type { FareDesign, Pass, Period, PriceList, Variation } from './fares'
import { formatAmountOf, formatServiceTime } from './format'
import { daysInWords } from './periods'

const DAY = 86_400
const MOST_ZONES_NAMED = 6
const PER_WORDS: Record<Pass['per'], string> = { day: 'daily', week: 'weekly', month: 'monthly' }

export interface PriceWords {
  money(amount: string): string
  list(prices: PriceList): string
  locale?: string
}

const listed = (items: string[]): string => new Intl.ListFormat('en-GB').format(items)

/** The two ends of some hours on the clock: an end past midnight is one of the next day. */
export function clockEnds({ from, until }: Period['hours'][number]): string[] {
  return [from, until > DAY ? until - DAY : until].map(formatServiceTime)
}

/** "06:00 to 09:00 and 15:00 to 18:00 Monday to Friday" */
export function describeTimes({ days, hours }: Pick<Period, 'days' | 'hours'>): string {
  const spans = hours.map((span) =>
    span.from === 0 && span.until === DAY ? 'all day' : clockEnds(span).join(' to '),
  )
  return listed(spans) + (days.length > 0 ? daysInWords([...new Set(days)].sort()) : '')
}

/** "25% more", "$0.50 more", "$1.00 a ride" */
export function describeVariation(fare: Variation, words: PriceWords): string {
  if (fare.kind === 'prices') return words.list(fare)
  if (fare.kind === 'surcharge') return `${words.money(fare.amount)} more`
  if (fare.percent === 0 || fare.percent === -100) return fare.percent === 0 ? 'the full fare' : 'nothing'
  return `${Math.abs(fare.percent).toLocaleString(words.locale)}% ${fare.percent < 0 ? 'less' : 'more'}`
}

export function describePass({ kind, per, amount, category }: Pass, { money }: PriceWords): string {
  return `a ${PER_WORDS[per]} ${kind} of ${money(amount)}${category === undefined ? '' : ` for ${category}`}`
}

/** A design's own zones, periods, rider categories and passes, a sentence each. */
export function describeVariations(design: FareDesign, words: PriceWords): string[] {
  const { price, zones, periods = [], categories = [], passes = [] } = design
  const names = zones.kind === 'polygons' ? zones.zones.map(({ name }) => name) : []
  return [
    names.length > MOST_ZONES_NAMED &&
      `It has ${formatAmountOf(names.length, 'zone', words.locale)} of its own.`,
    names.length > 0 && names.length <= MOST_ZONES_NAMED && `Its own zones: ${listed(names)}.`,
    names.length > 0 &&
      price.kind === 'zones' &&
      price.pairs.length > 0 &&
      `Rides that start or end outside them cost ${words.money(price.otherwise)}.`,
    ...periods.map(
      (period) => `${period.name} (${describeTimes(period)}) costs ${describeVariation(period.fare, words)}.`,
    ),
    ...categories.map(({ name, fare, byPeriod = [] }) => {
      const others = byPeriod.map((each) => `${describeVariation(each.fare, words)} in ${each.period}`)
      return `${name} riders pay ${describeVariation(fare, words)}${others.length > 0 ? `, but ${listed(others)}` : ''}.`
    }),
    passes.length > 0 && `The impact counts ${listed(passes.map((pass) => describePass(pass, words)))}.`,
  ].filter((sentence) => sentence !== false)
}
