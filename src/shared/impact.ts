import { z } from 'zod'
import type { Analysis } from './analysis'
import { type EquityTest, type Shift, thresholdSchema } from './equity'
import { settingsSchema } from './question'
import { type LeftOutReason, type RidershipBasis, type RidershipEnd, ridershipSchema } from './ridership'

/** The Simpson-Curtin rule. */
export const DEFAULT_ELASTICITY = -0.33
/** Out and back on five days. */
export const DEFAULT_JOURNEYS_A_WEEK = 10
export const MOST_SIDES = 9

const name = z.string().max(500)
const elasticity = z.number().gt(-1, 'expected a number above -1').lt(1, 'expected a number below 1')

/** All of an impact's question but its trips. Only `sides` and `target` bear on the searches. */
export const impactTermsSchema = z.strictObject({
  /** The first side, then each proposal that is held against it. */
  sides: z.array(settingsSchema).min(1).max(MOST_SIDES),
  /** An amount for an hour. With none, riders take the cheapest journey. */
  valueOfTime: z.number().min(0).max(1e9).optional(),
  elasticity: elasticity.optional(),
  timeElasticity: elasticity.optional(),
  /** Of the riders of a row that does not give its own. It decides who takes a pass. */
  journeysAWeek: z.number().gt(0).max(1000).optional(),
  /** Groups by their share of each origin's zone: a set of places, and its columns of residents and of each group. */
  groups: z
    .strictObject({ places: name, population: name, columns: z.array(name).min(1).max(50) })
    .optional(),
  threshold: thresholdSchema.optional(),
  /** Adds a proposal: that side, with all fares changed so as to bring `revenue`, by default that of the first side. */
  target: z.strictObject({ side: z.int().min(0), revenue: z.number().min(0).optional() }).optional(),
})

export const impactSchema = impactTermsSchema.extend({ ridership: ridershipSchema })

export type ImpactTerms = z.infer<typeof impactTermsSchema>
export type ImpactQuestion = z.infer<typeof impactSchema>

/** How riders are taken to choose and to respond. */
export interface Model {
  valueOfTime: number
  elasticity: number
  timeElasticity: number
}

/** Amounts are in the result's currency and times in seconds. The means are by trip, and null with no trips. */
export interface Totals {
  trips: number
  revenue: number
  meanFare: number | null
  meanTime: number | null
}

/** Trips of the first side whose fare or time moves one way. */
export interface Movers {
  trips: number
  /** Of all the first side's trips, lost ones included, from 0 to 1. */
  share: number
  meanChange: number
}

/** A mean at the first side's trips, over the rows that have a journey on both sides, and who moves which way. */
export interface Burden extends Shift {
  more: Movers
  same: Movers
  less: Movers
}

/** What a proposal does to some of the rows. */
export interface Effect {
  before: Totals
  /** At the trips that the model expects. */
  after: Totals
  /** Trips of the first side that have no journey on the second. */
  lost: number
  fare: Burden
  time: Burden
}

export interface PairEffect extends Effect {
  from: RidershipEnd
  to: RidershipEnd
}

export interface GroupEffect {
  name: string
  /** Whether the table gives its trips, or its share of each origin's zone does. */
  basis: 'table' | 'zones'
  members: Effect
  others: Effect
  /** Trips that are in neither, since their origin has no zone with residents. */
  unknown: number
  /** `served` tests the trips that keep a journey, and is null where none is lost. */
  tests: { fare: EquityTest; time: EquityTest; served: EquityTest | null }
}

/** Trips of the first side whose fare changes by more than `over` and at most `upTo`, in size. Null has no bound. */
export interface Band {
  way: 'more' | 'less'
  over: number
  upTo: number | null
  trips: number
}

/** The totals of both sides under another value of one assumption. */
export interface Variation {
  value: number
  before: Totals
  after: Totals
}

/** What one side's searches say of themselves. */
export interface SideBasis extends Pick<Analysis, 'settings' | 'warnings' | 'shortfalls'> {
  name: string
  /** The part of the side's totals whose fare rests on a ride that no rule prices. */
  estimated: { trips: number; revenue: number }
  /** The part of them whose riders take a pass or reach a cap. Left out where the side offers none. */
  onPasses?: { trips: number; revenue: number }
  /** The first side's trips in rows that, on this side, have a journey at only some minutes of the window. */
  partlyServed: number
}

export interface RevenueTarget {
  /** What was asked for. What was reached is the proposal's `after.revenue`. */
  revenue: number
  isMet: boolean
  /** The name of the side whose fares were changed, and its scenario. */
  over: string
  scenario: string
  /** On all fares, as in a scenario's change: 10 is a rise of a tenth. */
  percent: number
  /** The next lower prices, which fall short. Null where there are none, or the target is not met. */
  short: { percent: number; revenue: number } | null
}

/** A second side, held against the first. */
export interface Proposal extends SideBasis, Effect {
  /** Trips that are left out for having no journey on the first side, but have one on this. */
  newlyServed: number
  /** From the greatest saving to the greatest rise. Empty ones are left out. */
  bands: Band[]
  /** For each of `Impact.origins`. */
  byOrigin: Effect[]
  /** The pairs whose revenue changes most, and those whose riders gain or lose most time in all. */
  pairs: { byRevenue: PairEffect[]; byTime: PairEffect[] }
  groups: GroupEffect[]
  /** The chosen value is among each. */
  sensitivity: { elasticity: Variation[]; valueOfTime: Variation[] }
  /** Set on the proposal that a revenue target found. */
  target?: RevenueTarget
}

export interface LeftOut {
  trips: number
  rows: number
  /** Each with its rows of most trips. */
  reasons: {
    reason: LeftOutReason | 'no-journey'
    trips: number
    rows: number
    examples: { line: number; from: string; to: string; trips: number }[]
  }[]
}

/** Its `settings` are the first side's. Its `warnings` and `shortfalls` are those of the table and of all sides. */
export interface Impact extends Analysis {
  ridership: RidershipBasis
  /** As it applied. */
  model: Model
  threshold: number
  /** The model and its limits in sentences, to be shown with the totals. */
  assumptions: string[]
  first: SideBasis
  before: Totals
  /** Of both sides. */
  leftOut: LeftOut
  /** Those with trips that count, and their totals on the first side. */
  origins: { place: RidershipEnd; before: Totals }[]
  proposals: Proposal[]
}
