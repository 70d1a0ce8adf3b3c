import { z } from 'zod'

export const amount = z.string().regex(/^\d{1,9}(\.\d{1,6})?$/, 'expected an amount such as 2.50')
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

/** Checks a `FareDesign` of core/fares/design, which says what each field means. */
export const fareDesignSchema = z.strictObject({
  currency: z.string().regex(/^[A-Z]{3}$/, 'expected a currency code such as USD'),
  routes: z.array(text).nullable(),
  zones: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('feed') }),
    z.strictObject({
      kind: z.literal('rings'),
      centre: z.strictObject({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) }),
      radii: z.array(z.number().gt(0)).max(50),
    }),
  ]),
  price: ridePrice,
  byMode: z.array(z.strictObject({ mode: modeSchema, price: ridePrice })),
  byRoute: z.array(z.strictObject({ route: text, price: ridePrice })),
  transfer: z.strictObject({
    discount,
    minutes: z.number().min(0).nullable(),
    maxTransfers: z.int().min(0).nullable(),
  }),
  cap: amount.nullable(),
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
export type FareStructure = z.infer<typeof fareStructureSchema>
