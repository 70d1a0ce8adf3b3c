import { z } from 'zod'
import { accessibilitySchema, reachSchema } from './analysis'
import { pairsComparisonSchema } from './api/scenario'
import { auditSchema } from './audit'
import { thresholdSchema } from './equity'
import { impactSchema } from './impact'
import { LOAD_MEASURES, LOAD_TABLES, loadsSchema } from './loads'
import { placeSchema, questionSchema, settingsSchema } from './question'
import { FORMATS, PAPERS } from './reportFormats'

/** The settings of one result, or of the earlier and the later side of a difference. */
const sides = z.array(settingsSchema).min(1).max(2)

/** Counted from 0. `position` is among the journeys of the option, or of the point where no option is given. */
const chosenJourney = z.strictObject({
  point: z.int().min(0),
  option: z.int().min(0).optional(),
  position: z.string().regex(/^\d{1,10000}$/, 'expected a whole number'),
})

export const subjectSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('query'), question: questionSchema, chosen: chosenJourney.optional() }),
  /** `ends` are compared in depth, and `pairs` in a row each. One of the two must be there. */
  pairsComparisonSchema.extend({
    kind: z.literal('comparison'),
    ends: z.strictObject({ from: placeSchema, to: placeSchema }).optional(),
  }),
  reachSchema.omit({ settings: true }).extend({
    kind: z.literal('reach'),
    sides,
    measure: z.enum(['time', 'fare']),
    /** Minutes; a plain edge list's own unit. */
    maxTime: accessibilitySchema.shape.maxTime.optional(),
    maxFare: accessibilitySchema.shape.maxFare,
  }),
  accessibilitySchema.omit({ settings: true }).extend({
    kind: z.literal('accessibility'),
    sides,
    /** A column of the destinations, and one of the origins or null for none. Left out, they are guessed. */
    opportunity: z.string().max(500).optional(),
    weight: z.string().max(500).nullable().optional(),
    /** Columns of the origins: groups to hold against everyone else, and an income to order deciles by. */
    groups: z.array(z.string().max(500)).max(50).optional(),
    income: z.string().max(500).nullable().optional(),
    threshold: thresholdSchema.optional(),
  }),
  impactSchema.extend({ kind: z.literal('impact') }),
  loadsSchema.extend({
    kind: z.literal('loads'),
    /** What the first map shows, and which table a CSV file holds. */
    measure: z.enum(LOAD_MEASURES).optional(),
    table: z.enum(LOAD_TABLES).optional(),
  }),
  auditSchema.extend({ kind: z.literal('audit') }),
])

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1
  } catch {
    return false
  }
}

export const reportSchema = z.strictObject({
  subject: subjectSchema,
  format: z.enum(FORMATS),
  /** Left out or blank, the report is named after its subject. */
  title: z.string().max(300).optional(),
  notes: z.string().max(20_000).optional(),
  /** Journeys of each point, and on pages the places of a list. Null lists them all. */
  limit: z.int().min(0).nullable(),
  /** A comparison or an impact looks for added findings among all pairs of stops, however many they are. */
  auditsAllStops: z.boolean().optional(),
  paper: z.enum(PAPERS).optional(),
  /** Which one an SVG or PNG shows. Left out, it is the report's first. */
  figure: z.enum(['chart', 'map']).optional(),
  /** For money, numbers and dates. Left out, it is the system's. */
  locale: z.string().max(100).refine(isLocale, 'expected a language tag such as en-GB').optional(),
})

export type Subject = z.infer<typeof subjectSchema>
export type SubjectOf<Kind extends Subject['kind']> = Extract<Subject, { kind: Kind }>
export type ChosenJourney = z.infer<typeof chosenJourney>
export type ReportRequest = z.infer<typeof reportSchema>
