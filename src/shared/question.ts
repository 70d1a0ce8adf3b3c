import { z } from 'zod'

/** A stop's key, id or name, or `LAT,LON`. */
export const placeSchema = z.string().trim().min(1).max(1000)

/** Settings that are left out take their defaults, which `Overview.defaults` gives. */
export const settingsSchema = z
  .strictObject({
    objective: z.enum(['fastest', 'earliest', 'latest']),
    date: z.iso.date('expected a date as YYYY-MM-DD'),
    /** Seconds from the start of the date. This and the two durations are in its own unit for a plain edge list. */
    depart: z.number().min(0),
    /** Seconds from the start of the date. For `latest` alone, where it takes the place of `depart` and `window`. */
    arrive: z.number().min(0),
    /** Minutes. */
    window: z.number().min(0),
    maxRides: z.int().min(1),
    /** Minutes. */
    maxDuration: z.number().min(0),
    /** Metres. */
    maxAccess: z.number().min(0).max(20_000),
    /** Metres. */
    maxTransferWalk: z.number().min(0).max(5000),
    /** Seconds. */
    minChange: z.int().min(0).max(86_400),
    /** Kilometres an hour. */
    walkSpeed: z.number().min(0.1).max(100),
    /** Only a project with streets has a default for it, which is `streets`. */
    walking: z.enum(['streets', 'straight']),
    ties: z.enum(['fewest-rides', 'all']),
    /** Where a rider may stay seated into the next run: along blocks too, or by rows of transfers.txt alone. */
    staySeated: z.enum(['blocks', 'rows']),
    /** The price of a ride that no rule prices. */
    missingFare: z.string().regex(/^\d{1,9}(\.\d{1,4})?$/, 'expected an amount such as 2.50'),
    /** For Fares v1: with `through`, a journey that one ticket covers costs that ticket, even where two cost less. */
    tickets: z.enum(['cheapest', 'through']),
    /** The name of a scenario of the project. */
    scenario: z.string().min(1).max(200),
    /** The feeds whose service counts, by name, as for one version of a feed. */
    feeds: z.array(z.string().max(500)).min(1),
    /** For Fares v2, by id or name. The default is the feed's default category, and the cheapest medium. */
    riderCategory: z.string().min(1).max(500),
    medium: z.string().min(1).max(500),
    /** For edge lists: walks, which may come back to a stop but use no edge twice, in place of paths. */
    walks: z.boolean(),
    /** For edge lists with free cycles: how much work a point's count may take before it is left as a lower bound. */
    countBudget: z.int().min(0).max(40_000_000),
  })
  .partial()

export const questionSchema = settingsSchema.extend({ from: placeSchema, to: placeSchema })

export type Settings = z.infer<typeof settingsSchema>
export type Question = z.infer<typeof questionSchema>
export type Objective = NonNullable<Settings['objective']>
