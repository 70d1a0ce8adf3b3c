import { z } from 'zod'
import { BASELINE, FARE_CHANGES } from './baseline'
import { amount, fareDesignSchema, fareStructureSchema, modeSchema } from './fares'

/** `FEED:ID`, or an id that only one feed has. */
const key = z.string().min(1).max(1000)
const name = z.string().trim().min(1).max(200)
const timeOfDay = z
  .int()
  .min(0)
  .max(48 * 3600)

/** Runs leave their first stop every `headway` seconds from `from` on, and before `until`: seconds of the service day. */
const hours = { from: timeOfDay, until: timeOfDay, headway: z.int().min(30).max(86_400) }

/** A change that is `off` is kept, but not applied. */
const change = <Kind extends string, Fields extends z.ZodRawShape>(
  kind: Kind,
  fields: Fields,
): z.ZodObject<{ kind: z.ZodLiteral<Kind>; off: z.ZodOptional<z.ZodBoolean> } & Fields, z.core.$strict> =>
  z.strictObject({ kind: z.literal(kind), off: z.boolean().optional(), ...fields })

export const changeSchema = z
  .discriminatedUnion('kind', [
    change('fares', { design: fareDesignSchema }),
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
      stops: z.array(key).min(2).max(1000),
      /** Kilometres an hour along straight lines from stop to stop. */
      speed: z.number().min(1).max(600),
      dwell: z.int().min(0).max(3600),
      bothWays: z.boolean(),
      /** The route whose fare rules it shares. With null it is priced only by rules that name no route. */
      pricedLike: key.nullable(),
      ...hours,
    }),
  ])
  .refine((each) => !('until' in each) || each.until > each.from, 'the hours must end after they start')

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
