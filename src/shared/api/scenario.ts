import { z } from 'zod'
import type { Answer, LonLat, Mode, Place, RouteBadge, Shortfall } from '../answer'
import type { Digest } from '../comparison'
import { type FareDesign, fareDesignSchema, type FareStructure, type PriceList } from '../fares'
import { placeSchema, questionSchema, settingsSchema } from '../question'
import { type Change, changeSchema, type Hop, lineSchema, type Scenario, scenarioSchema } from '../scenario'
import { inMain, inWorker } from './call'
import { type Delivery, fileToken } from './files'

const named = z.strictObject({ name: z.string() })

export const pairsSchema = z.array(z.strictObject({ from: placeSchema, to: placeSchema })).max(10_000)

export type Pair = z.infer<typeof pairsSchema>[number]

/** What one side of a comparison puts in place of the shared settings. */
export const sideSchema = settingsSchema.pick({ scenario: true, date: true, feeds: true })

export type Side = z.infer<typeof sideSchema>

export const pairsComparisonSchema = z.strictObject({
  pairs: pairsSchema,
  settings: settingsSchema,
  before: sideSchema,
  after: sideSchema,
})

export interface PairsComparison {
  /** In the order of the pairs. One that cannot be asked, as when its stop is gone, has an `error`. */
  rows: ({ from: Place; to: Place; before: Digest; after: Digest } | { pair: Pair; error: string })[]
  warnings: string[]
  /** Left out where there are none. */
  shortfalls?: Shortfall[]
}

/** The state of a scenario just before one of its changes: what that change can name and start from. */
export interface ChangeContext {
  /** Those with service, added ones included. */
  routes: (RouteBadge & { unpriced: boolean })[]
  /** Those of `routes`, with the keys of their routes. */
  agencies: { key: string; name: string; routes: string[] }[]
  /** The zones of the feeds. */
  zones: { key: string; name: string }[]
  /** The fares in force as a design, and in `notes` what it could not carry over. */
  design: FareDesign
  notes: string[]
}

/** A change by its scenario and its place there, counted from 0. */
export interface ChangeRef {
  scenario: string
  index: number
}

/** A change that has no effect, or only part of its effect. */
export interface ChangeEffect extends ChangeRef {
  kind: Change['kind']
  extent: 'none' | 'part'
  /** The changes that override it. Empty for one that does nothing by itself. */
  by: ChangeRef[]
  /** A clause, such as "change 2 removes the route". */
  reason: string
  /** The fares that override it started from its prices. */
  carriedOver?: true
}

/** What a change would do if it were applied, in sentences. */
export interface ChangePreview {
  /** What it overrides, and what overrides it. */
  effects: string[]
  /** For a fare design: how the fares of sample journeys move. */
  fares: string[]
  /** What becomes of a route's trips and stops, and the fare zones of new stops. */
  service?: string[]
  /** Why it cannot be applied. */
  fault?: string
}

/** Where a route goes. A station stands for its stops. */
export interface RouteCourse {
  /** In the order of its longest trip, and then of the others. */
  stops: Place[]
  /** Those at which trips start or end. */
  ends: Place[]
  /** Each order in which trips call, as indexes of `stops`. */
  orders: number[][]
  lines: LonLat[][]
}

/** The routes of one mode that have no price on the Baseline, with the usual fare. */
export interface PriceOffer {
  mode: Mode
  routes: RouteBadge[]
  amount: string
  currency: string | null
  /** What a ride there is estimated at by default: the highest fare. */
  estimate: string
  /** False where no route of the mode has a price, and `amount` is the usual fare of all routes. */
  ofMode: boolean
}

/** The calls that change scenarios give all of them, the baseline first. */
export const scenarioCalls = {
  /**
   * Puts a scenario in place of the one named `replaces`, else adds it at `position`, else last. It is stored even if a
   * change does not apply.
   */
  'scenario.save': inMain<Scenario[]>()(
    z.strictObject({
      scenario: scenarioSchema,
      replaces: z.string().optional(),
      position: z.int().min(0).optional(),
    }),
  ),
  'scenario.remove': inMain<Scenario[]>()(named),
  /** Adds the scenario of a JSON file, under a free name. It comes last. */
  'scenario.import': inMain<Scenario[]>()(z.strictObject({ token: fileToken })),
  'scenario.export': inMain<Delivery | null>()(named),
  /** For each change, why it cannot be applied, or null. A scenario with such a change cannot be searched. */
  'scenario.check': inWorker<(string | null)[]>()(scenarioSchema),
  /** The changes of the scenario, and of the Baseline under it, that are overridden or do nothing. */
  'scenario.effects': inWorker<ChangeEffect[]>()(scenarioSchema),
  /** For `change` in place of the one at `index`, or past the last as a new one. */
  'scenario.preview': inWorker<ChangePreview>()(
    z.strictObject({ scenario: scenarioSchema, index: z.int().min(0), change: changeSchema }),
  ),
  /** The answer with changes that need not be stored, on top of the question's scenario. */
  'scenario.try': inWorker<Answer>()(
    z.strictObject({ changes: z.array(changeSchema), question: questionSchema }),
  ),
  /** Lays hops along the streets for buses. Each is given as its two stops, with the points to pass between them. */
  'scenario.hops': inWorker<Hop[]>()(
    z.strictObject({ drawn: z.array(lineSchema).min(1).max(1000), bothWays: z.boolean() }),
  ),
  /** After those of the changes that apply. Null for a route with no trips. */
  'scenario.courses': inWorker<(RouteCourse | null)[]>()(
    z.strictObject({ name: z.string(), changes: z.array(changeSchema), routes: z.array(z.string()) }),
  ),
  'fares.offers': inWorker<PriceOffer[]>()(z.strictObject({})),
  /** What a design charges in the period and for the rider category of these names. */
  'fares.prices': inWorker<PriceList>()(
    z.strictObject({
      design: fareDesignSchema,
      period: z.string().optional(),
      category: z.string().optional(),
    }),
  ),
  /** `changes` are those of the scenario that come before the one being edited. Those that do not apply are passed over. */
  'scenario.context': inWorker<ChangeContext>()(
    z.strictObject({ name: z.string(), changes: z.array(changeSchema) }),
  ),
  'fares.readStructure': inMain<FareStructure>()(z.strictObject({ token: fileToken })),
  /** Writes the fares of a scenario as r5r's zip, where that format can express them. */
  'fares.exportStructure': inMain<Delivery | null>()(named),
  'pairs.save': inMain<null>()(pairsSchema),
  /** The pairs of a table with the columns from and to. They are not saved yet. */
  'pairs.read': inMain<(Pair & { hadTrips?: true })[]>()(z.strictObject({ token: fileToken })),
  'pairs.compare': inWorker<PairsComparison>()(pairsComparisonSchema),
}
