import { z } from 'zod'
import { BASELINE, FARE_CHANGES } from './baseline'
import { amount, fareDesignSchema, fareStructureSchema, modeSchema } from './fares'
import { periodsFault, periodsOf, WEEKDAYS } from './periods'

/** `FEED:ID`, or an id that only one feed has. */
const key = z.string().min(1).max(1000)
const name = z.string().trim().min(1).max(200)
const timeOfDay = z
  .int()
  .min(0)
  .max(48 * 3600)

/** Runs leave their first stop every `headway` seconds from `from` on, and before `until`: seconds of the service day. */
const period = {
  from: timeOfDay,
  until: timeOfDay,
  headway: z.int().min(30).max(86_400),
  /** The service days on which that holds. All, where there is no list. */
  days: z.array(z.enum(WEEKDAYS)).optional(),
}
/** The first period, and in `more` the others. */
const hours = { ...period, more: z.array(z.strictObject(period)).max(99).optional() }

const position = { lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) }
const lonLat = z.tuple([position.lon, position.lat])
export const lineSchema = z.array(lonLat).min(2).max(20_000)
const speed = z.number().min(1).max(600)
const seconds = z.int().min(0).max(3600)

/** Changes and questions name it `+ID`. It has the fare zone of the stop `zoneLike`, else of the nearest one. */
const newStop = { id: z.string().min(1).max(100), name, ...position, zoneLike: key.optional() }
const newStopSchema = z.strictObject(newStop)

/** The way from one stop to the next. Its length is that of `line`, whatever streets the project has later. */
const hopSchema = z.strictObject({
  line: lineSchema,
  /** From the next stop to this one, where that is not `line` reversed. */
  back: lineSchema.optional(),
  /** The points that the line was drawn through. Only the editor reads them, and `offStreets`. */
  via: z.array(lonLat).max(1000).optional(),
  /** Part of it is straight, though it was to follow streets. */
  offStreets: z.boolean().optional(),
})

const drawn = {
  stops: z.array(key).min(2, 'a route needs at least two stops').max(1000),
  /** Those of `stops` that this change makes. */
  newStops: z.array(newStopSchema).max(1000).optional(),
  /** One fewer than `stops`. With none, it runs straight from stop to stop. */
  hops: z.array(hopSchema).optional(),
  /** Whether the editor lays the line along streets. */
  alongStreets: z.boolean().optional(),
  /** Seconds at each stop on the way. */
  dwell: seconds,
  bothWays: z.boolean(),
}
/** With no `speed`, each trip keeps its own. */
const redrawn = { route: key, ...drawn, speed: speed.nullable() }

/** A change that is `off` is kept, but not applied. */
const change = <Kind extends string, Fields extends z.ZodRawShape>(
  kind: Kind,
  fields: Fields,
): z.ZodObject<{ kind: z.ZodLiteral<Kind>; off: z.ZodOptional<z.ZodBoolean> } & Fields, z.core.$strict> =>
  z.strictObject({ kind: z.literal(kind), off: z.boolean().optional(), ...fields })

export const changeSchema = z
  .discriminatedUnion('kind', [
    change('fares', {
      design: fareDesignSchema,
      /** The changes of fares that were in force when the editor gave the design its first prices. It prices nothing. */
      startedAfter: z
        .array(z.strictObject({ kind: z.string().max(100), percent: z.number().optional() }))
        .max(2000)
        .optional(),
    }),
    change('fare-structure', { name, structure: fareStructureSchema }),
    /** 10 is a rise of a tenth. */
    change('scale-fares', { percent: z.number().min(-100).max(10_000) }),
    /** A price, in the currency of the fares in force, for those of the routes that have none. */
    change('price-routes', { routes: z.array(key).min(1), amount }),
    change('remove-route', { route: key }),
    change('close-stop', { stop: key }),
    /** `percent` faster in motion, and `dwell` seconds at each stop; null keeps the timetable's. */
    change('pace', {
      route: key,
      percent: z.number().min(-90).max(1000),
      dwell: z.int().min(0).max(3600).nullable(),
    }),
    change('headway', { route: key, ...hours }),
    change('add-route', {
      name,
      mode: modeSchema,
      color: z.string().regex(/^#[0-9a-f]{6}$/i, 'expected a colour such as #1f77b4'),
      ...drawn,
      /** Kilometres an hour along its line. */
      speed,
      /** The route whose fare rules it shares. With null it is priced only by rules that name no route. */
      pricedLike: key.nullable(),
      ...hours,
    }),
    change('add-stop', newStop),
    change('move-stop', { stop: key, ...position }),
    /** Its first and last stops are the route's, and the line takes the place of what lay between them. */
    change('reroute', redrawn),
    /** Its first stop is an end of the route. */
    change('extend-route', redrawn),
    /** The route turns at the stop `at`, and no longer runs between there and its stop `end`. */
    change('shorten-route', { route: key, at: key, end: key }),
    /** `saves` seconds for each stop that a trip passes. */
    change('skip-stops', { route: key, stops: z.array(key).min(1).max(1000), saves: seconds }),
  ])
  .refine((each) => !('until' in each) || each.until > each.from, 'the hours must end after they start')
  .refine(
    (each) => !('hops' in each && each.hops) || each.hops.length === each.stops.length - 1,
    'there must be one hop fewer than stops',
  )
  .superRefine((each, context) => {
    const message = 'until' in each && each.until > each.from && periodsFault(periodsOf(each))
    if (message) context.addIssue({ code: 'custom', message })
  })

/** Changes apply in order, over the imported feeds and the baseline's changes. */
export const scenarioSchema = z
  .strictObject({ name, changes: z.array(changeSchema).max(1000) })
  .refine(
    (scenario) =>
      scenario.name !== BASELINE || scenario.changes.every(({ kind }) => FARE_CHANGES.includes(kind)),
    'the baseline can only have changes of fares',
  )

export type Change = z.infer<typeof changeSchema>
export type Scenario = z.infer<typeof scenarioSchema>
export type ChangeOf<Of extends Change['kind']> = Extract<Change, { kind: Of }>
/** A change whose stops and line are drawn on the map. */
export type DrawnChange = ChangeOf<'add-route' | 'reroute' | 'extend-route'>
export type NewStop = z.infer<typeof newStopSchema>
export type Hop = z.infer<typeof hopSchema>
