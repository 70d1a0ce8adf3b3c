import type { Place, Units } from './answer'
import type { Audit, AuditFindings, Cause, Culprit, FareAxis, Finding, FindingKind, Totals } from './audit'
import { formatAmountOf, formatCount, formatRoughDuration } from './format'
import { unitFormat } from './formatUnits'

export const KIND_WORDS: Record<FindingKind, { title: string; meaning: string }> = {
  split: {
    title: 'Split',
    meaning: 'Two tickets, or getting off and on again, cost less than riding through.',
  },
  overshoot: { title: 'Overshoot', meaning: 'A longer ride on the same run costs less.' },
  feeder: { title: 'Feeder', meaning: 'A first ride that is not needed starts a cheaper ticket.' },
  unpriced: { title: 'Unpriced', meaning: 'An efficient journey has a ride that no rule prices.' },
}

/** What an audit has not looked at, so that no finding is not taken for no fault. */
export function auditLimits({ settings, pairs, places }: Audit, locale?: string): string[] {
  if (pairs.served === 0) return []
  const near = places.length * (places.length - 1) - pairs.all
  const leftOut = [
    pairs.all > pairs.served &&
      `${formatAmountOf(pairs.all - pairs.served, 'pair', locale)} with no journey in these hours`,
    near > 0 &&
      `${formatAmountOf(near, 'pair', locale)} whose ends ${settings.maxAccess === 0 ? 'need no ride between them' : 'lie within a walk'}`,
  ].filter(Boolean)
  return [
    `${leftOut.length > 0 ? `The audit leaves out ${leftOut.join(', and ')}. ` : ''}Other hours and dates have other runs, and may have other findings.`,
    `Feeders are looked for at the start of a journey only${settings.maxAccess === 0 ? ', with no walk to the first stop' : ''}, and overshoots on journeys of one ride. The answer for one pair may show others.`,
  ]
}

/** Beside the hours of the search, an amount would be taken for theirs. */
export const periodOfRevenue = ({ ridership }: AuditFindings): string =>
  `over the whole period of the ${ridership?.isEstimate ? 'estimate' : 'table'}, not in these hours alone`

/** Why an outlier may be a journey that nobody makes. Undefined where no two stops of one name lie apart. */
export function wrongSideNote({ settings, places }: Audit): string | undefined {
  const last = new Map(places.map((place) => [place.name, place]))
  const hasTwin = ({ name, lat, lon }: Place): boolean =>
    last.get(name)?.lat !== lat || last.get(name)?.lon !== lon
  if (settings.maxAccess !== 0 || !places.some(hasTwin)) return undefined
  return 'Each platform or side of a street is a stop, with no walk to the other. A pair that faces the wrong way rides out and back, and may stand out for that alone. An audit of places allows the walk.'
}

export const NO_SPEED = 'No pair offers a faster journey for a higher fare.'

/** The origins that offer a choice, the dearest minute first. */
export function dearestOrigins({ fairness: { speed } }: Audit): number[] {
  const rateOf = (place: number): number => speed[place]?.perMinute ?? 0
  return [...speed.keys()].filter((place) => speed[place]).sort((a, b) => rateOf(b) - rateOf(a))
}

export const AXIS_WORDS: Record<FareAxis, string> = { metres: 'distance', time: 'travel time' }

export function culpritName({ stop, route }: Culprit): string {
  if (stop) return stop.name
  return route.longName && route.longName !== route.name ? `${route.name} (${route.longName})` : route.name
}

/** "Split at Bay Fair" */
export function causeInWords(cause: Culprit & { kind: FindingKind }): string {
  const lead = {
    split: 'Split at',
    overshoot: 'Longer ticket, to or from',
    feeder: 'Feeder ride on route',
    unpriced: 'No price on route',
  }
  return `${lead[cause.kind]} ${culpritName(cause)}`
}

export interface AuditFormat {
  fare(amount: string | number): string
  /** To the currency's minor unit. */
  revenue(amount: number): string
  /** The price of a minute, which may be a fraction of the minor unit. */
  rate(amount: number): string
  trips(trips: number): string
  along(axis: FareAxis, value: number | null): string
  /** "$5.00 in place of $5.45" */
  finding(finding: Finding): string
  /** "6 pairs, saving up to $0.45" */
  cause(cause: Cause): string
  /** "$97.05 at risk". Undefined with no ridership. */
  risk(of: Pick<Totals, 'atRisk'> & { kind: FindingKind }): string | undefined
}

export function auditFormat(units: Units, locale?: string): AuditFormat {
  const fare = unitFormat({ ...units, objective: 'fastest' }, locale).cost
  const tenths = new Intl.NumberFormat(locale, { maximumFractionDigits: 1 }).format
  const revenue = (amount: number): string => fare(amount.toFixed(2))
  return {
    fare,
    revenue,
    rate: (amount) => fare(amount.toFixed(amount < 0.1 ? 3 : 2)),
    trips: tenths,
    along: (axis, value) =>
      value === null ? '–' : axis === 'time' ? formatRoughDuration(value) : `${tenths(value / 1000)} km`,
    finding: (finding) =>
      finding.instead === null
        ? `estimated at ${fare(finding.fare)}`
        : `${fare(finding.instead)} in place of ${fare(finding.fare)}`,
    cause: ({ pairs, mostSaving }) =>
      formatAmountOf(pairs, 'pair', locale) +
      (mostSaving === null ? '' : `, saving ${pairs > 1 ? 'up to ' : ''}${fare(mostSaving)}`),
    risk: ({ kind, atRisk }) =>
      atRisk === null
        ? undefined
        : `${revenue(atRisk)} ${kind === 'unpriced' ? 'of revenue estimated' : 'at risk'}`,
  }
}

/** What the findings come to, in a few sentences. */
export function auditSentences(audit: Audit, locale?: string): string[] {
  const { avoidable, kinds, causes, pairs, ridership } = audit
  const write = auditFormat(audit, locale)
  const served = `${formatAmountOf(pairs.served, 'pair', locale)} with a journey in these hours`
  if (pairs.served === 0) return ['No pair has a journey in these hours, so no fare was audited.']
  const first = causes.find(({ kind }) => kind !== 'unpriced')
  return [
    first
      ? `On ${formatCount(avoidable.pairs, locale)} of the ${served}, a rider who knows the fares can pay less than one who rides straight there.`
      : `None of the ${served} gets cheaper by a split, an overshoot or a feeder.`,
    ...(first && ridership
      ? [
          `If all ${write.trips(avoidable.trips ?? 0)} trips on those pairs did so, ${write.revenue(avoidable.atRisk ?? 0)} of revenue would be lost ${periodOfRevenue(audit)}.`,
        ]
      : []),
    ...(first ? [`${causeInWords(first)} ranks first: ${write.cause(first)}.`] : []),
    ...(kinds.unpriced.pairs > 0
      ? [
          `On ${formatAmountOf(kinds.unpriced.pairs, 'pair', locale)}, an efficient journey has a ride that no rule prices.`,
        ]
      : []),
  ]
}

/** Null where all are listed. */
export function unlistedInWords({ findings, unlisted }: AuditFindings, locale?: string): string | null {
  if (unlisted === 0) return null
  return `Of ${formatCount(findings.length + unlisted, locale)} findings, ${formatCount(findings.length, locale)} are listed: the highest ranked, and the first of each cause. Totals count them all.`
}

/** A line that explains less of the variance has a slope that says nothing of most pairs. */
const LEAST_EXPLAINED = 0.05

export function trendInWords(audit: Audit, axis: FareAxis, locale?: string): string {
  const { trend, dots } = audit.fairness[axis]
  const { served } = audit.pairs
  const write = auditFormat(audit, locale)
  const what = AXIS_WORDS[axis]
  if (dots.length === 0) return `No pair has both a sure fare and a ${what}.`
  const shown = dots.reduce((sum, { pairs }) => sum + pairs, 0)
  const lacks = axis === 'metres' && audit.places.some(({ lat }) => lat === null) ? ' or no position' : ''
  const basis =
    shown < served
      ? `This covers ${formatCount(shown, locale)} of the ${formatAmountOf(served, 'pair', locale)}: the others have an estimated fare${lacks}.`
      : null
  function shape(): string {
    if (dots.every(({ fare }) => fare === dots[0].fare))
      return `Every pair${basis ? ' with a sure fare' : ''} costs ${write.fare(dots[0].fare)}.`
    if (!trend) return `All pairs have the same ${what}.`
    const explained = `${trend.explained < 0.01 ? 'under 1' : Math.round(trend.explained * 100)}% of the variance in fares`
    if (trend.explained < LEAST_EXPLAINED)
      return `Fares hardly follow the ${what}, which explains ${explained}.`
    const [size, unit] = axis === 'metres' ? [10_000, '10 km'] : [600, '10 min']
    return `On the line of best fit, the fare ${trend.slope < 0 ? 'falls' : 'rises'} by ${write.revenue(Math.abs(trend.slope) * size)} for each ${unit}. The ${what} explains ${explained}.`
  }
  return basis ? `${shape()} ${basis}` : shape()
}
