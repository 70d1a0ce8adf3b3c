import type { Added, AuditFindings, Finding, Totals } from '../../shared/audit'
import { culpritId, FINDING_COLUMNS, findingRow } from '../../shared/auditTables'
import {
  auditFormat,
  causeInWords,
  culpritName,
  KIND_WORDS,
  periodOfRevenue,
  unlistedInWords,
} from '../../shared/auditWords'
import { formatAmountOf, formatCount } from '../../shared/format'
import { type Cell, columnsOf, costCell, timeCell } from '../cells'
import type { Context, Listing, Part, Table } from '../model'
import { timingInWords } from '../phrases'
import { SHORT_TABLE } from './journey-parts'
import { figureColumns } from './places'

const MOST_CAUSES_LISTED = 25
const MOST_CAUSES_IN_DETAIL = 8
const PAIRS_OF_ADDED_CAUSE = 5
const TO_AUDIT_ALL = 'For all pairs, export with "Audit all stops", or give --audit.'

const revenueCell = (audit: AuditFindings, { atRisk }: Pick<Totals, 'atRisk'>): Cell =>
  costCell(atRisk?.toFixed(2), audit)

export function findingsTable(audit: AuditFindings, name = 'Findings'): Table {
  return {
    name,
    columns: columnsOf(...FINDING_COLUMNS),
    rows: () =>
      audit.findings.map((finding) => {
        const row = findingRow(finding, audit.causes[finding.cause])
        const typed: Record<string, Cell> = {
          fare: costCell(finding.fare, audit),
          instead: costCell(finding.instead, audit),
          time_seconds: timeCell(finding.time, audit),
          revenue_at_risk: revenueCell(audit, finding),
        }
        return FINDING_COLUMNS.map(([key], column) => typed[key] ?? row[column])
      }),
  }
}

export function causesTable(audit: AuditFindings): Table {
  return {
    name: 'Causes',
    columns: columnsOf(
      ...FINDING_COLUMNS.slice(0, 3),
      ['pairs', 'Pairs'],
      ['most_saving', 'Largest saving'],
      ...FINDING_COLUMNS.slice(-2),
    ),
    rows: () =>
      audit.causes.map((cause) => [
        cause.kind,
        culpritId(cause),
        culpritName(cause),
        cause.pairs,
        costCell(cause.mostSaving, audit),
        cause.trips,
        revenueCell(audit, cause),
      ]),
  }
}

/** The causes in a table, and then the first `most` pairs of the first of them. */
export function causeParts(audit: AuditFindings, most: number, locale?: string): Part[] {
  const { causes, ridership } = audit
  if (causes.length === 0) return []
  const write = auditFormat(audit, locale)
  const riskColumns = figureColumns(ridership ? ['Trips', 'Revenue at risk'] : [])
  const riskCells = ({ trips, atRisk }: Pick<Totals, 'trips' | 'atRisk'>): string[] =>
    ridership ? [write.trips(trips ?? 0), write.revenue(atRisk ?? 0)] : []
  const listed = causes.slice(0, MOST_CAUSES_LISTED)
  const overview: Part = {
    text: [
      ...[...new Set(causes.map(({ kind }) => kind))].map(
        (kind) => `${KIND_WORDS[kind].title}: ${KIND_WORDS[kind].meaning}`,
      ),
      ridership &&
        audit.kinds.unpriced.pairs > 0 &&
        'For an unpriced ride, the revenue is all that rests on the estimate, and is not in the total at risk.',
      causes.length > listed.length &&
        `These are the first ${listed.length} of ${formatCount(causes.length, locale)} causes.`,
    ]
      .filter(Boolean)
      .join(' '),
    whole: listed.length <= SHORT_TABLE,
    listing: {
      columns: [{ title: 'Cause' }, ...figureColumns(['Pairs', 'Largest saving']), ...riskColumns],
      rows: () =>
        listed.map((cause) => ({
          cells: [
            causeInWords(cause),
            formatCount(cause.pairs, locale),
            cause.mostSaving === null ? '–' : write.fare(cause.mostSaving),
            ...riskCells(cause),
          ],
        })),
    },
  }
  const pairsListing = (findings: Finding[]): Listing => {
    const isUnpriced = findings[0].instead === null
    return {
      columns: [
        { title: 'From' },
        { title: 'To' },
        ...figureColumns(isUnpriced ? ['Estimated fare'] : ['Fare', 'Instead']),
        ...riskColumns,
      ],
      rows: () =>
        findings.map((each) => ({
          cells: [
            `${each.fromName} (${each.from})`,
            `${each.toName} (${each.to})`,
            ...[each.fare, each.instead ?? []].flat().map(write.fare),
            ...riskCells(each),
          ],
        })),
    }
  }
  const details = causes.slice(0, most > 0 ? MOST_CAUSES_IN_DETAIL : 0).map((cause, rank): Part => {
    const findings = audit.findings.filter((each) => each.cause === rank).slice(0, most)
    return {
      subheading: causeInWords(cause),
      text:
        cause.pairs > findings.length
          ? `The first ${findings.length} of ${formatAmountOf(cause.pairs, 'pair', locale)}.`
          : undefined,
      whole: findings.length <= SHORT_TABLE,
      listing: pairsListing(findings),
    }
  })
  return [overview, ...details]
}

/** What a comparison or an impact report says of the findings that the scenario `name` adds. */
export function addedFindingsSection(
  added: Added,
  name: string,
  { limit, locale }: Context,
  tableName = 'Added findings',
): { sentence: string | null; parts: Part[]; tables: Table[]; warnings: string[] } {
  const heading = `Findings that ${name} adds`
  if (added === null || added === 'unaudited') {
    const text = `The fares were not audited, since that takes minutes on a network this large. ${TO_AUDIT_ALL}`
    return { sentence: null, parts: added ? [{ heading, text }] : [], tables: [], warnings: [] }
  }
  const { causes, chosenPairs, places, avoidable, ridership } = added
  const write = auditFormat(added, locale)
  const count = added.findings.length + added.unlisted
  const scope =
    chosenPairs === null
      ? `all pairs of ${formatAmountOf(places.length, 'place', locale)}`
      : `only the ${formatAmountOf(chosenPairs, 'pair', locale)} of this report, not the whole network`
  const sentence =
    count === 0
      ? null
      : `${name} adds ${formatAmountOf(count, 'finding', locale)} to the fare audit. ${causeInWords(causes[0])} ranks first: ${write.cause(causes[0])}.`
  const text = [
    `The fare audit covers ${scope} (${timingInWords(added, undefined, locale)}).`,
    count === 0
      ? `${name} adds no split, overshoot, feeder or unpriced journey to them.`
      : `${name} adds ${formatAmountOf(count, 'finding', locale)}.`,
    ridership &&
      avoidable.pairs > 0 &&
      `At today's trips, they put ${write.revenue(avoidable.atRisk ?? 0)} of revenue at risk ${periodOfRevenue(added)}.`,
    'A finding that was there before is not counted, even where its saving grows.',
    chosenPairs !== null && TO_AUDIT_ALL,
  ]
  return {
    sentence,
    parts: [
      { heading, text: text.filter(Boolean).join(' ') },
      ...causeParts(added, Math.min(limit, PAIRS_OF_ADDED_CAUSE), locale),
    ],
    tables: count > 0 ? [findingsTable(added, tableName)] : [],
    warnings: [...(count > 0 ? added.warnings : []), ...[unlistedInWords(added, locale) ?? []].flat()],
  }
}
