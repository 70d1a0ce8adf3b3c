import { z } from 'zod'
import { designFaults } from './designFaults'

export const amount = z.string().regex(/^\d{1,9}(\.\d{1,6})?$/, 'expected an amount such as 2.50')
export const currencyCode = z.string().regex(/^[A-Z]{3}$/, 'expected a currency code such as USD')
const text = z.string().max(1000)

export const modeSchema = z.enum(['tram', 'metro', 'rail', 'bus', 'ferry', 'cable', 'other'])

const ridePrice = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('flat'), amount }),
  z.strictObject({
    kind: z.literal('zones'),
    pairs: z.array(z.strictObject({ from: text, to: text, amount })),
    otherwise: amount,
  }),
  z.strictObject({ kind: z.literal('distance'), base: amount, step: z.int().min(1), perStep: amount }),
])

const discount = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['none', 'free', 'difference', 'through']) }),
  z.strictObject({ kind: z.literal('amount'), amount }),
  z.strictObject({ kind: z.literal('percent'), percent: z.number().min(0).max(100) }),
])

const name = z.string().trim().min(1, 'expected a name').max(200)

const priceList = {
  price: ridePrice,
  byMode: z.array(z.strictObject({ mode: modeSchema, price: ridePrice })),
  byAgency: z.array(z.strictObject({ agency: text, price: ridePrice })).optional(),
  byRoute: z.array(z.strictObject({ route: text, price: ridePrice })),
}

const variation = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('percent'), percent: z.number().min(-100).max(1000) }),
  z.strictObject({ kind: z.literal('surcharge'), amount }),
  z.strictObject({ kind: z.literal('prices'), ...priceList }),
])

const period = z.strictObject({
  name,
  days: z.array(z.int().min(0).max(6)).max(7),
  hours: z.array(z.strictObject({ from: z.int().min(0).max(86_399), until: z.int().min(0) })).max(24),
  fare: variation,
})

const category = z.strictObject({
  name,
  fare: variation,
  byPeriod: z.array(z.strictObject({ period: name, fare: variation })).optional(),
})

const pass = z.strictObject({
  kind: z.enum(['pass', 'cap']),
  per: z.enum(['day', 'week', 'month']),
  amount,
  category: name.optional(),
})

const corner = z.tuple([z.number().min(-360).max(360), z.number().min(-90).max(90)])
export const MOST_FARE_ZONES = 200
/** Of periods, and of rider categories. */
export const MOST_VARIATIONS = 20
export const MOST_PASSES = 100

/** Checks a `FareDesign` of core/fares/design, which says what each field means. */
export const fareDesignSchema = z
  .strictObject({
    currency: currencyCode,
    routes: z.array(text).nullable(),
    zones: z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('feed') }),
      z.strictObject({
        kind: z.literal('rings'),
        centre: z.strictObject({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) }),
        radii: z.array(z.number().gt(0)).max(50),
      }),
      z.strictObject({
        kind: z.literal('polygons'),
        zones: z
          .array(z.strictObject({ key: text, name, outline: z.array(z.array(z.array(corner)).min(1)) }))
          .max(MOST_FARE_ZONES),
      }),
    ]),
    ...priceList,
    transfer: z.strictObject({
      discount,
      minutes: z.number().min(0).nullable(),
      maxTransfers: z.int().min(0).nullable(),
    }),
    cap: amount.nullable(),
    periods: z.array(period).max(MOST_VARIATIONS).optional(),
    categories: z.array(category).max(MOST_VARIATIONS).optional(),
    passes: z.array(pass).max(MOST_PASSES).optional(),
  })
  .superRefine((design, context) => {
    for (const { part, message } of designFaults(design))
      context.addIssue({ code: 'custom', path: [part], message })
  })

/** Checks a `FareStructure` of core/fares/structure. */
export const fareStructureSchema = z
  .strictObject({
    maxDiscountedTransfers: z.number().min(0),
    transferTimeAllowance: z.number().min(0),
    fareCap: amount.nullable(),
    types: z.array(
      z.strictObject({
        name: text,
        unlimitedTransfers: z.boolean(),
        allowSameRouteTransfer: z.boolean(),
        useRouteFare: z.boolean(),
        fare: amount,
      }),
    ),
    transfers: z.array(z.strictObject({ first: text, second: text, fare: amount })),
    routes: z.array(
      z.strictObject({
        agencyId: text,
        agencyName: text,
        routeId: text,
        shortName: text,
        longName: text,
        mode: text,
        fare: amount,
        type: text,
      }),
    ),
    debug: z.strictObject({ outputFile: text, tripInfo: text }),
  })
  .refine(
    ({ types, transfers, routes }) =>
      [
        ...routes.map((route) => route.type),
        ...transfers.flatMap(({ first, second }) => [first, second]),
      ].every((name) => types.some((type) => type.name === name)),
    'a route or transfer names a type that the structure lacks',
  )

export type FareDesign = z.infer<typeof fareDesignSchema>
export type PriceList = Pick<FareDesign, keyof typeof priceList>
export type Variation = z.infer<typeof variation>
export type Period = z.infer<typeof period>
export type Category = z.infer<typeof category>
export type Pass = z.infer<typeof pass>
export type FareStructure = z.infer<typeof fareStructureSchema>
