import type { PairFinding } from '../../core/analysis/audit/auditor'
import type { Task } from '../../core/task'
import type { Board } from '../../core/transit/sweep/board'
import type { OriginPrices, PlaceAuditor } from '../../engine/timetable/auditor'
import type { Analysis } from '../../shared/analysis'
import type { RouteBadge } from '../../shared/answer'
import type { Culprit, FareAxis } from '../../shared/audit'
import type { Settings } from '../../shared/question'
import { shared } from '../../system/sharing'
import { workspace } from './loaded'

export interface AuditPlan {
  settings: Settings
  /** Findings whose kind and pair this side has too are left out. */
  before?: Settings
  places: string[]
  /** Stops keep their first and last walks. */
  keepsWalks?: boolean
  /** Of a ridership table. */
  ends: string[]
  board: Board | null
}

export interface BegunAudit {
  analysis: Analysis
  decimals: number
  board: Board
  /** For each of the plan's `ends`, its place, or -1. */
  placeOfEnd: number[]
}

export interface OriginAudit {
  origin: number
  findings: PairFinding[]
  /** By the kind and cause of a finding, with a space between. */
  culprits: Map<string, Culprit>
  prices: OriginPrices | null
}

let current: { auditor: PlaceAuditor; before: PlaceAuditor | null } | undefined

function begun(): NonNullable<typeof current> {
  if (!current) throw new Error('No audit has begun.')
  return current
}

/** What each worker of a pool does for an audit: it begins with some places, then takes them one by one as origins. */
export const auditOperations = {
  /** The first worker makes the board, and the others are given it. */
  beginAudit(plan: AuditPlan, task: Task): BegunAudit {
    current = undefined
    const auditorOf = (settings: Settings): PlaceAuditor =>
      workspace()
        .timetable(settings)
        .auditor(settings, plan.places, plan.keepsWalks ?? false, task)
    const auditor = auditorOf(plan.settings)
    const before = plan.before && auditorOf(plan.before)
    current = { auditor, before: before && before.analysis.costUnit !== 'boardings' ? before : null }
    const warnings = [...new Set([...auditor.analysis.warnings, ...(before?.analysis.warnings ?? [])])]
    return {
      analysis: { ...auditor.analysis, warnings },
      decimals: auditor.decimals,
      board: auditor.board(task, plan.board ?? shared(auditor.board(task))),
      placeOfEnd: plan.board ? [] : plan.ends.map((key) => auditor.indexOf(key)),
    }
  },

  splittableRoutes(_: null, task: Task): RouteBadge[] {
    return begun().auditor.splittableRoutes(task)
  },

  /** With `steps`, the widths of the charts' dots, it gives the prices too. */
  auditOrigin(
    { origin, steps }: { origin: number; steps?: Record<FareAxis, number> },
    task: Task,
  ): OriginAudit {
    const { auditor, before } = begun()
    const audited = auditor.from(origin, task)
    const pairOf = ({ kind, destination }: PairFinding): string => `${kind} ${destination}`
    const known = new Set(audited.findings.length > 0 ? before?.from(origin, task).findings.map(pairOf) : [])
    const findings =
      known.size > 0 ? audited.findings.filter((each) => !known.has(pairOf(each))) : audited.findings
    const culprits = new Map<string, Culprit>()
    for (const finding of findings) {
      const key = `${finding.kind} ${finding.cause}`
      if (!culprits.has(key)) culprits.set(key, auditor.culpritOf(finding))
    }
    return { origin, findings, culprits, prices: steps ? audited.prices(steps) : null }
  },
}
