import { decimalsOf, fromUnits, toUnits } from '../../decimal'
import { minorDigits, percentOf } from '../money'
import {
  amountsOfPrice,
  type Category,
  type FareDesign,
  type Period,
  type PriceList,
  type RidePrice,
  type Variation,
} from './design'

export type Scale = (amount: string) => string

/** What a rider of `category` pays for rides boarded in `period`. Either is left out for none. */
export function pricesFor(design: FareDesign, category?: Category, period?: Period): PriceList {
  const own = category?.byPeriod?.find((each) => each.period === period?.name)?.fare ?? category?.fare
  return varied(varied(design, period?.fare, design.currency), own, design.currency)
}

/** The transfers and the cap of a rider of `category`. */
export function termsFor(design: FareDesign, category?: Category): Pick<FareDesign, 'transfer' | 'cap'> {
  const fare = category?.fare
  return fare?.kind === 'percent' ? scaledTerms(design, scaleBy(fare.percent, design.currency)) : design
}

/** What each kind of rider pays in each period. */
export function priceListsOf(design: FareDesign): PriceList[] {
  const lists = [undefined, ...(design.categories ?? [])].flatMap((category) =>
    [undefined, ...(design.periods ?? [])].map((period) => pricesFor(design, category, period)),
  )
  return [...new Set(lists)]
}

/** Every price that some rider pays at some time. */
export function ridePricesOf(design: FareDesign): RidePrice[] {
  return priceListsOf(design).flatMap(({ price, byMode, byAgency = [], byRoute }) => [
    price,
    ...[...byMode, ...byAgency, ...byRoute].map((override) => override.price),
  ])
}

/** All that a journey's fare can be made of, which leaves out passes. */
export function amountsOfDesign(design: FareDesign): string[] {
  const { discount } = design.transfer
  return [
    ...ridePricesOf(design).flatMap(amountsOfPrice),
    ...(discount.kind === 'amount' ? [discount.amount] : []),
    ...(design.cap === null ? [] : [design.cap]),
  ]
}

/** The design with `change` made to each list of prices that it spells out. */
export function withPriceLists(design: FareDesign, change: (list: PriceList) => PriceList): FareDesign {
  const changed = withVariations(design, (fare) =>
    fare.kind === 'prices' ? { ...fare, ...change(fare) } : fare,
  )
  return { ...changed, ...change(changed) }
}

/** Every amount that the design spells out, scaled. Percentages stay, and so apply to the scaled prices. */
export function scaledDesign(design: FareDesign, scale: Scale): FareDesign {
  const priced = withPriceLists(design, (list) => withPrices(list, (price) => scaledPrice(price, scale)))
  return {
    ...withVariations(priced, (fare) =>
      fare.kind === 'surcharge' ? { ...fare, amount: scale(fare.amount) } : fare,
    ),
    ...scaledTerms(design, scale),
    ...(design.passes && { passes: design.passes.map((pass) => ({ ...pass, amount: scale(pass.amount) })) }),
  }
}

function withVariations(design: FareDesign, change: (fare: Variation) => Variation): FareDesign {
  const changed = <Owner extends { fare: Variation }>(owner: Owner): Owner => ({
    ...owner,
    fare: change(owner.fare),
  })
  return {
    ...design,
    ...(design.periods && { periods: design.periods.map(changed) }),
    ...(design.categories && {
      categories: design.categories.map((category) => ({
        ...changed(category),
        ...(category.byPeriod && { byPeriod: category.byPeriod.map(changed) }),
      })),
    }),
  }
}

function varied(list: PriceList, variation: Variation | undefined, currency: string): PriceList {
  if (!variation) return list
  if (variation.kind === 'prices') return variation
  if (variation.kind === 'percent') {
    const scale = scaleBy(variation.percent, currency)
    return withPrices(list, (price) => scaledPrice(price, scale))
  }
  const raise: Scale = (amount) => {
    const decimals = Math.max(decimalsOf(amount), decimalsOf(variation.amount))
    return fromUnits(toUnits(amount, decimals) + toUnits(variation.amount, decimals), decimals)
  }
  return withPrices(list, (price) =>
    price.kind === 'distance' ? { ...price, base: raise(price.base) } : scaledPrice(price, raise),
  )
}

function scaleBy(percent: number, currency: string): Scale {
  const digits = minorDigits(currency)
  return (amount) => (percent === 0 ? amount : percentOf(amount, 100 + percent, digits))
}

function withPrices(list: PriceList, change: (price: RidePrice) => RidePrice): PriceList {
  const changed = <Override extends { price: RidePrice }>(overrides: Override[]): Override[] =>
    overrides.map((override) => ({ ...override, price: change(override.price) }))
  return {
    price: change(list.price),
    byMode: changed(list.byMode),
    ...(list.byAgency && { byAgency: changed(list.byAgency) }),
    byRoute: changed(list.byRoute),
  }
}

function scaledPrice(price: RidePrice, scale: Scale): RidePrice {
  if (price.kind === 'flat') return { ...price, amount: scale(price.amount) }
  if (price.kind === 'distance') return { ...price, base: scale(price.base), perStep: scale(price.perStep) }
  const pairs = price.pairs.map((pair) => ({ ...pair, amount: scale(pair.amount) }))
  return { ...price, pairs, otherwise: scale(price.otherwise) }
}

function scaledTerms({ transfer, cap }: FareDesign, scale: Scale): Pick<FareDesign, 'transfer' | 'cap'> {
  const { discount } = transfer
  return {
    transfer: {
      ...transfer,
      discount: discount.kind === 'amount' ? { ...discount, amount: scale(discount.amount) } : discount,
    },
    cap: cap && scale(cap),
  }
}
