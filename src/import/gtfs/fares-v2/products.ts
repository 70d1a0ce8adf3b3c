import type { FaresV2, Product } from '../../../core/fares/v2/tables'
import { noted, repaired } from '../../problems'
import type { Cell } from '../../table/cell'
import { FirstRows } from '../../table/keys'
import { hasTwoReadings, parseDecimal } from '../../table/values'
import { currencyIn, flagIn, readFareRows, readNeededRows } from '../fare-rows'
import type { FeedTables } from '../tables'
import { Register } from './register'

const UNDEFINED = noted(
  'A product names a rider category or a medium that its table lacks.',
  'The id serves as its name.',
)
const NO_DEFAULT = repaired(
  'Every ride needs a rider category, but none is the default.',
  'The first that can buy a ride was made the default.',
)

const CATEGORIES = {
  required: ['rider_category_id'],
  optional: ['rider_category_name', 'is_default_fare_category'],
} as const
const MEDIA = { required: ['fare_media_id'], optional: ['fare_media_name', 'fare_media_type'] } as const
const PRODUCTS = {
  required: ['fare_product_id', 'amount', 'currency'],
  optional: ['fare_product_name', 'rider_category_id', 'fare_media_id'],
} as const

/** By `fare_media_type`, for a medium with no name. */
const MEDIUM_NAMES = ['Cash', 'Paper ticket', 'Transit card', 'Contactless bank card', 'Mobile app']

export async function readProducts(
  tables: FeedTables,
): Promise<Pick<FaresV2, 'categories' | 'media'> & { products: Register<Product> }> {
  const categories = new Register((id) => ({ id, name: id, isDefault: false }))
  const firstCategories = new FirstRows()
  await readFareRows(tables, 'rider_categories', CATEGORIES, (cells, row) => {
    if (!firstCategories.admitId('rider_category_id', row)) return
    const category = categories.item(cells.rider_category_id.text())
    category.name = cells.rider_category_name.text() || category.id
    category.isDefault = flagIn(cells.is_default_fare_category)
  })

  const media = new Register((id) => ({ id, name: id }))
  const firstMedia = new FirstRows()
  await readFareRows(tables, 'fare_media', MEDIA, (cells, row) => {
    if (!firstMedia.admitId('fare_media_id', row)) return
    const medium = media.item(cells.fare_media_id.text())
    medium.name =
      cells.fare_media_name.text() || MEDIUM_NAMES[cells.fare_media_type.integer() ?? -1] || medium.id
  })

  const products = new Register<Product>((id) => ({ id, name: id, prices: [] }))
  const firstPrices = new FirstRows()
  await readNeededRows(tables, 'fare_products', PRODUCTS, (cells, row) => {
    const id = cells.fare_product_id.text() || cells.fare_product_id.refuse('names no product')
    const category = categories.named(cells.rider_category_id, row, UNDEFINED)
    const medium = media.named(cells.fare_media_id, row, UNDEFINED)
    if (!firstPrices.admit(`${category} ${medium} ${id}`, row, id)) return
    const amount = readSignedAmount(cells.amount)
    const currency = currencyIn(cells.currency)
    const product = products.item(id)
    if (product.name === id) product.name = cells.fare_product_name.text() || id
    product.prices.push({ category, medium, amount, currency })
  })
  return { categories: categories.items, media: media.items, products }
}

/** Otherwise no ride would have a price until a category is chosen. */
export function ensureDefaultCategory(tables: FeedTables, { categories, products, legRules }: FaresV2): void {
  const buyers = new Set(legRules.flatMap((rule) => products[rule.product].prices.map((row) => row.category)))
  const first = categories.find((_, index) => buyers.has(index))
  if (!first || buyers.has(null) || categories.some(({ isDefault }) => isDefault)) return
  first.isDefault = true
  tables.report(NO_DEFAULT, 'rider_categories', null, first.name)
}

function readSignedAmount(cell: Cell): string {
  const magnitude = /^[-−](.+)$/.exec(cell.text())?.[1]
  const amount = magnitude === undefined ? cell.decimal() : parseDecimal(magnitude)
  if (amount === null) return cell.refuse('is not an amount such as 2.50')
  if (magnitude === undefined || Number(amount) === 0) return amount
  if (hasTwoReadings(magnitude, cell.decimalMark()))
    cell.refuse('may have decimals or thousands. Write it with no mark for thousands')
  return `-${amount}`
}
