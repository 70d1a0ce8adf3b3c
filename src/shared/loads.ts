import { z } from 'zod'
import type { Analysis } from './analysis'
import type { LonLat } from './answer'
import { settingsSchema } from './question'
import { type LeftOutReason, type RidershipBasis, ridershipSchema } from './ridership'
import type { Warned } from './shortfalls'

/** A side with more pairs keeps only their totals by origin. */
export const MOST_KEPT_PAIRS = 50_000

export const LOAD_TABLES = ['segments', 'links', 'stops', 'boardings', 'routes', 'origins', 'pairs'] as const
export type LoadTable = (typeof LOAD_TABLES)[number]

/** What the widths of lines show: the share of efficient journeys, or the table's trips. */
export const LOAD_MEASURES = ['journeys', 'trips'] as const
export type LoadMeasure = (typeof LOAD_MEASURES)[number]

/** A set of places, or with null the stops. */
const places = z.string().max(500).nullable()

export const loadsSchema = z.strictObject({
  /** The settings of one result, or of the earlier and the later side of a difference. */
  sides: z.array(settingsSchema).min(1).max(2),
  places,
  ridership: ridershipSchema.optional(),
  /** An amount for an hour. With none, riders take the cheapest point. */
  valueOfTime: z.number().min(0).max(1e9).optional(),
})

const text = z.string().max(5000)

/** `from` is one of the places, as a result names it. */
export const originPairsSchema = loadsSchema
  .pick({ sides: true, places: true })
  .extend({ from: z.strictObject({ key: text, id: text, name: text }) })

export type LoadsQuestion = z.infer<typeof loadsSchema>
export type OriginPairsQuestion = z.infer<typeof originPairsSchema>

/** A stop, place or route. */
export interface Named {
  key: string
  id: string
  name: string
}

/** Of some pairs. Counts of journeys and options are whole numbers of any size. */
export interface PairTotals {
  /** Those that have a journey, and those that have none. */
  pairs: number
  unserved: number
  journeys: string
  options: string
  /** The pairs that have only one option, and those that hang on a route. */
  oneOption: number
  hanging: number
}

/** A row has those of its table. Where a side does not use the row's subject, it has none. */
export interface Figures extends Partial<PairTotals> {
  points?: number
  hangsOn?: Named[]
  /** Of all efficient journeys, from 0 to 1. */
  share?: number
  /** Trips. */
  load?: number
  boardings?: number
  alightings?: number
}

export type Role = 'route' | 'stop' | 'from' | 'to'

export interface LoadRow extends Partial<Record<Role, Named>> {
  /** A segment's course, or a stop's one position. */
  line?: LonLat[]
  sides: Figures[]
}

/** What became of the trips of the rows that can be used. */
export interface SideTrips {
  carried: number
  boardings: number
  /** Those with no journey on this side, and their largest rows. */
  unserved: number
  largestUnserved: { from: string; to: string; line: number; trips: number }[]
}

export interface LoadsSide extends Analysis {
  name: string
  totals: PairTotals
  /** Null with no ridership. */
  trips: SideTrips | null
}

/** `pairs` is empty where a side has more than `MOST_KEPT_PAIRS`, and `boardings` with no ridership. */
export interface Loads extends Warned, Record<LoadTable, LoadRow[]> {
  sides: LoadsSide[]
  /** The name of the set whose pairs are counted. Null for the stops. */
  places: string | null
  hasPairs: boolean
  ridership:
    | (RidershipBasis & {
        valueOfTime: number
        leftOut: { reason: LeftOutReason; trips: number; rows: number }[]
      })
    | null
  assumptions: string[]
}
