import { type Audit, auditSchema } from '../audit'
import { inMain } from './call'
import type { Delivery } from './files'

export const auditCalls = {
  /** Searches from each place, on all cores. The project keeps the latest results. GTFS only. */
  'audit.run': inMain<Audit>()(auditSchema),
  /** What `audit.run` would give, if the project has kept it. */
  'audit.saved': inMain<Audit | null>()(auditSchema),
  /** Searches again, and writes every finding as CSV. Null if the user declines to save. */
  'audit.table': inMain<{ delivery: Delivery; rows: number } | null>()(auditSchema),
}
