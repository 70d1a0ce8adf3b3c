import { toUnits } from '../../decimal'
import { InputError } from '../../errors'
import type { Feed } from '../../transit/feed'
import { least, most } from '../money'
import type { FaresV2, Named } from './tables'

/** Each is an id or a name. A feed that lacks the one chosen prices as if none were. */
export interface RiderChoices {
  riderCategory?: string
  medium?: string
}

export interface RiderOptions {
  categories: FaresV2['categories']
  media: Named[]
}

/** What one rider pays with one medium. */
export interface PriceList {
  /** Null for the prices that name no medium. */
  medium: string | null
  /** Null where the rider is of the default category. */
  category: string | null
  /** By product: whether the rider's category can buy it on some medium. */
  eligible: boolean[]
  /** By product; null where the rider cannot buy it on this medium. */
  prices: (number | null)[]
  /** By product: its highest price on any medium. Empty where the rider insists on this medium. */
  elsewhere: number[]
}

/** The categories and media that some product of these feeds is sold for, each once. */
export function riderOptionsOf(feeds: Pick<Feed, 'faresV2'>[]): RiderOptions {
  const all = feeds.flatMap(({ faresV2 }) => (faresV2 ? [offeredBy(faresV2)] : []))
  const distinct = <Option extends Named>(options: Option[]): Option[] =>
    options.filter(
      ({ id, name }, index) => options.findIndex((other) => other.id === id && other.name === name) === index,
    )
  return {
    categories: distinct(all.flatMap((options) => options.categories)),
    media: distinct(all.flatMap((options) => options.media)),
  }
}

export function checkChoices({ categories, media }: RiderOptions, choices: RiderChoices): void {
  const check = (what: string, options: Named[], choice: string | undefined): void => {
    if (choice === undefined || chosen(options, choice)) return
    const listed = options.map(({ id, name }) => (id === name ? id : `${name} (${id})`)).join(', ')
    const advice = listed ? `Choose one of: ${listed}.` : 'The fares in force have none to choose from.'
    throw new InputError(`There is no ${what} "${choice}". ${advice}`)
  }
  check('rider category', categories, choices.riderCategory)
  check('fare medium', media, choices.medium)
}

/** A list for the medium chosen, or else one for each medium that differs from those before it. */
export function priceListsOf(fares: FaresV2, choices: RiderChoices, decimals: number): PriceList[] {
  const offered = offeredBy(fares)
  const category = chosen(offered.categories, choices.riderCategory)
  const medium = chosen(offered.media, choices.medium)
  const mayBuy = (index: number | null): boolean =>
    index === null || (category ? fares.categories[index] === category : fares.categories[index].isDefault)
  const rows = fares.products.map(({ prices }) =>
    prices
      .filter((row) => mayBuy(row.category))
      .map((row) => ({
        on: row.medium === null ? null : fares.media[row.medium],
        isForAnyone: row.category === null,
        units: toUnits(row.amount, decimals),
      })),
  )
  const usable = fares.media.filter((option) => rows.some((own) => own.some(({ on }) => on === option)))
  const hasGeneralPrices = rows.some((own) => own.some(({ on }) => on === null) && own.some(({ on }) => on))
  const options = medium ? [medium] : usable.length === 0 || hasGeneralPrices ? [...usable, null] : usable
  const lists = options.map((option): PriceList => {
    const sold = rows.map((all) => {
      const own = all.filter(({ on }) => on === option)
      // A price for anyone on this medium does not take a category's own price away.
      const stands = ({ isForAnyone }: (typeof all)[number]): boolean =>
        own.every((row) => row.isForAnyone && !isForAnyone)
      return [...own, ...all.filter((row) => row.on === null && stands(row))]
    })
    return {
      medium: option?.name ?? null,
      category: category && !category.isDefault ? category.name : null,
      eligible: rows.map((own) => own.length > 0),
      prices: sold.map((own) => (own.length > 0 ? least(own.map(({ units }) => units)) : null)),
      elsewhere: medium ? [] : rows.map((own) => most(own.map(({ units }) => units))),
    }
  })
  const keys = lists.map(({ prices }) => prices.join())
  return lists.filter((_, index) => keys.indexOf(keys[index]) === index)
}

function offeredBy({ categories, media, products }: FaresV2): RiderOptions {
  const rows = products.flatMap((product) => product.prices)
  return {
    categories: categories.filter(
      ({ isDefault }, index) => isDefault || rows.some((row) => row.category === index),
    ),
    media: media.filter((_, index) => rows.some((row) => row.medium === index)),
  }
}

export function chosen<Option extends Named>(
  options: Option[],
  choice: string | undefined,
): Option | undefined {
  const wanted = choice?.trim().toLowerCase()
  return (
    options.find(({ id }) => id === choice) ??
    options.find(({ name }) => name.toLowerCase() === wanted) ??
    options.find(({ id }) => id.toLowerCase() === wanted)
  )
}
