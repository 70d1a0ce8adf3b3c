import type { Culprit, Finding } from './audit'
import { culpritName } from './auditWords'

/** The key and the title of each cell of `findingRow`. */
export const FINDING_COLUMNS: [key: string, title: string][] = [
  ['kind', 'Kind'],
  ['cause_id', 'Cause id'],
  ['cause_name', 'Cause'],
  ['from_id', 'From id'],
  ['from_name', 'From'],
  ['to_id', 'To id'],
  ['to_name', 'To'],
  ['fare', 'Fare'],
  ['instead', 'Instead'],
  ['time_seconds', 'Travel time'],
  ['trips', 'Trips'],
  ['revenue_at_risk', 'Revenue at risk'],
]

export const culpritId = ({ stop, route }: Culprit): string => (stop ? (stop.id ?? stop.key) : route.id)

export function findingRow(finding: Finding, culprit: Culprit): (string | number | null)[] {
  const { kind, from, fromName, to, toName, fare, instead, time, trips, atRisk } = finding
  return [
    kind,
    culpritId(culprit),
    culpritName(culprit),
    from,
    fromName,
    to,
    toName,
    fare,
    instead,
    time,
    trips,
    atRisk,
  ]
}
