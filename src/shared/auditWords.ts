import type { Units } from './answer'
import type {
  Audit,
  AuditFindings,
  Cause,
  Culprit,
  FareAxis,
  FareScatter,
  Finding,
  FindingKind,
} from './audit'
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

/** Why the answer for one pair may warn of a feeder that an audit does not have. */
export const feederLimit = ({ settings }: Audit): string =>
  `Feeders are looked for at the start of a journey only${settings.maxAccess === 0 ? ', with no walk to the first stop' : ''}. The answer for one pair may show others.`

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
}

export function auditFormat(units: Units, locale?: string): AuditFormat {
  const fare = unitFormat({ ...units, objective: 'fastest' }, locale).cost
  const tenths = new Intl.NumberFormat(locale, { maximumFractionDigits: 1 }).format
  return {
    fare,
    revenue: (amount) => fare(amount.toFixed(2)),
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
  }
}

/** What the findings come to, in a few sentences. */
export function auditSentences(audit: Audit, locale?: string): string[] {
  const { avoidable, kinds, causes, pairs, ridership } = audit
  const write = auditFormat(audit, locale)
  const served = `${formatAmountOf(pairs.served, 'pair', locale)} with a journey`
  if (pairs.served === 0) return ['No pair has a journey in these hours, so no fare was audited.']
  const first = causes.find(({ kind }) => kind !== 'unpriced')
  return [
    first
      ? `On ${formatCount(avoidable.pairs, locale)} of the ${served}, a rider who knows the fares can pay less than one who rides straight there.`
      : `None of the ${served} gets cheaper by a split, an overshoot or a feeder.`,
    ...(first && ridership
      ? [
          `If all ${write.trips(avoidable.trips ?? 0)} trips on those pairs did so, ${write.revenue(avoidable.atRisk ?? 0)} of revenue would be lost.`,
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

export function trendInWords(
  units: Units,
  axis: FareAxis,
  { trend, dots }: FareScatter,
  locale?: string,
): string {
  const write = auditFormat(units, locale)
  if (dots.length === 0) return `No pair has both a sure fare and a ${AXIS_WORDS[axis]}.`
  if (dots.every(({ fare }) => fare === dots[0].fare)) return `Every pair costs ${write.fare(dots[0].fare)}.`
  if (!trend) return `All pairs have the same ${AXIS_WORDS[axis]}.`
  const [size, unit] = axis === 'metres' ? [10_000, '10 km'] : [600, '10 min']
  return `On the line of best fit, the fare ${trend.slope < 0 ? 'falls' : 'rises'} by ${write.revenue(Math.abs(trend.slope) * size)} for each ${unit}. The ${AXIS_WORDS[axis]} explains ${Math.round(trend.explained * 100)}% of the variance in fares.`
}
