import { z } from 'zod'
import type { RouteBadge } from './answer'
import { amount, currencyCode, modeSchema } from './fares'
import { settingsSchema } from './question'

/** The agency's own rates, and how vehicles are scheduled. A project keeps one set. */
export const costTermsSchema = z.strictObject({
  currency: currencyCode.nullable(),
  /** For a vehicle-hour, a vehicle-kilometre, and a year of a vehicle at the peak. A null mode is for all others. */
  rates: z
    .array(z.strictObject({ mode: modeSchema.nullable(), hour: amount, km: amount, vehicle: amount }))
    .max(8),
  /** The least wait after a run in no block, in percent of its time. */
  layover: z.number().min(0).max(100),
  /** Without, the vehicles of all routes are estimated alike. */
  blocks: z.boolean(),
})

export type CostTerms = z.infer<typeof costTermsSchema>
export type Rates = CostTerms['rates'][number]

export const NO_COST_TERMS: CostTerms = { currency: null, rates: [], layover: 10, blocks: true }

export const costSidesSchema = z
  .array(settingsSchema.pick({ scenario: true, date: true, feeds: true }))
  .min(1)
  .max(20)

export type CostSides = z.infer<typeof costSidesSchema>

export interface ServiceFigures {
  /** In service, with `layoverHours` among them. */
  hours: number
  layoverHours: number
  kilometres: number
  /** At the peak. */
  vehicles: number
  /** Null where some of the service has no rates. */
  cost: number | null
}

export interface RouteCost {
  route: RouteBadge
  /** Whether its vehicles follow the feed's blocks. */
  basis: 'blocks' | 'estimate' | 'mixed'
  year: ServiceFigures
}

export interface SideCost {
  name: string
  /** The side's date, which `day` is for. */
  date: string
  day: ServiceFigures
  year: ServiceFigures
  routes: RouteCost[]
}

export interface Cost {
  terms: CostTerms
  sides: SideCost[]
  /** In sentences, to be shown with the figures. */
  method: string[]
  warnings: string[]
}
