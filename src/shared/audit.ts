import { z } from 'zod'
import { type Analysis, reachSchema } from './analysis'
import type { Place, RouteBadge } from './answer'
import { type RidershipBasis, ridershipSchema } from './ridership'

/** About all pairs of `places`, by the best departure of the window whatever the objective. */
export const auditSchema = reachSchema.pick({ places: true, settings: true }).extend({
  ridership: ridershipSchema.optional(),
})

export type AuditQuestion = z.infer<typeof auditSchema>

export const FINDING_KINDS = ['split', 'overshoot', 'feeder', 'unpriced'] as const
export type FindingKind = (typeof FINDING_KINDS)[number]

/** One kind of finding for one pair. docs/audit.md defines each. */
export interface Finding {
  kind: FindingKind
  /** Ids, as in a matrix. */
  from: string
  to: string
  fare: string
  /** What a rider can pay in its place. Null for `unpriced`, whose `fare` is an estimate. */
  instead: string | null
  fromName: string
  toName: string
  /** Indexes into the audit's `places` and `causes`. */
  origin: number
  destination: number
  cause: number
  /** The seconds of the journey that shows it. */
  time: number
  /** Null with no ridership. For `unpriced`, what is at risk is all the revenue that rests on the estimate. */
  trips: number | null
  atRisk: number | null
}

/** Of some findings, listed or not. */
export interface Totals {
  pairs: number
  trips: number | null
  atRisk: number | null
}

/** Where tickets are split, the stop whose ticket is cheaper, or the route that feeds or has no price. */
export type Culprit = { stop: Place; route?: undefined } | { route: RouteBadge; stop?: undefined }

export type Cause = Culprit &
  Totals & {
    kind: FindingKind
    /** Null for `unpriced`. */
    mostSaving: string | null
    /** How many of its findings start at each place, by index. Places with none are left out. */
    origins: [place: number, pairs: number][]
  }

/** A pair at the fare and time of its cheapest point. */
export interface PricedPair {
  origin: number
  destination: number
  fare: string
  time: number
  /** In a straight line. Null where an end has no position. */
  metres: number | null
}

export type FareAxis = 'metres' | 'time'

/** Fare against distance or time. */
export interface FareScatter {
  /** The width of a dot, in metres or seconds. */
  step: number
  /** Each stands for the pairs of one fare within a step, and names the one furthest from the trend. */
  dots: (PricedPair & { pairs: number })[]
  /** The least-squares line, for each metre or second, and the share of the fares' variance that it explains. */
  trend: { base: number; slope: number; explained: number } | null
  /** The dots furthest above the trend, and furthest below. */
  above: number[]
  below: number[]
}

/** What an origin's fastest points cost over its cheapest, on the pairs that offer the choice. */
export interface OriginSpeed {
  pairs: number
  /** All the extra fares over all the minutes that they save. */
  perMinute: number
  dearest: { destination: number; extra: string; seconds: number }
}

export interface Fairness {
  metres: FareScatter
  time: FareScatter
  /** By place. Null where no pair from it offers a choice. */
  speed: (OriginSpeed | null)[]
}

export interface AuditFindings extends Analysis {
  /** Ranked. They are the first of all, and the first of each cause. */
  findings: Finding[]
  /** How many more there are. Totals and causes count them all. */
  unlisted: number
  /** Ranked. */
  causes: Cause[]
  kinds: Record<FindingKind, Totals>
  /** Of the pairs with a split, an overshoot or a feeder, each once at its largest saving. */
  avoidable: Totals
  places: Place[]
  /** `audited` are the trips between the audit's pairs. */
  ridership: (RidershipBasis & { audited: number }) | null
}

export interface Audit extends AuditFindings {
  /** `all` leaves out those within a walk of each other, and `served` have a journey. */
  pairs: { all: number; served: number }
  /** The table's trips on pairs with no ride in these hours. */
  unservedTrips: number
  fairness: Fairness
}

/** The findings of one side whose kind and pair the side before it does not have. */
export interface AddedFindings extends AuditFindings {
  /** Null where all pairs of `places` were audited. Else the number of pairs that were. */
  chosenPairs: number | null
}

/** Null where there are no fares to audit, and `unaudited` where it would take long and was not asked for. */
export type Added = AddedFindings | 'unaudited' | null
