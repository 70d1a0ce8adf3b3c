import type { FareTransferRule, JoinRule, LegRule } from '../../../core/fares/v2/tables'
import type { Stop } from '../../../core/transit/feed'
import { noted, repaired, skipped } from '../../problems'
import type { Cell } from '../../table/cell'
import { dropFares, flagIn, readFareRows, readNeededRows, wholeNumberIn } from '../fare-rows'
import { type FeedTables, indexById } from '../tables'
import type { Register } from './register'

const UNKNOWN_PRODUCT = skipped('A fare rule names no product of fare_products.txt.', 'The row was left out.')
const MATCHES_NOTHING = noted(
  'A fare rule names a network, area, timeframe or leg group that the feed lacks.',
  'That value matches no ride.',
)
const BAD_JOIN = skipped(
  'A join rule lacks one of its two networks or stops, or names an unknown stop.',
  'The row was left out.',
)
const NO_SPAN = repaired(
  'A duration_limit has no duration_limit_type.',
  'It was measured from departure to departure.',
)
const ASSUMED_SPAN =
  'A time limit in fare_transfer_rules.txt has no duration_limit_type, and is taken to run from departure to departure.'

const LEG_RULES = {
  required: [],
  optional: [
    'fare_product_id',
    'leg_group_id',
    'network_id',
    'from_area_id',
    'to_area_id',
    'from_timeframe_group_id',
    'to_timeframe_group_id',
    'rule_priority',
    'transfer_only',
  ],
} as const
const JOIN_RULES = {
  required: ['from_network_id', 'to_network_id'],
  optional: ['from_stop_id', 'to_stop_id'],
} as const
const TRANSFER_RULES = {
  required: ['fare_transfer_type'],
  optional: [
    'from_leg_group_id',
    'to_leg_group_id',
    'transfer_count',
    'duration_limit',
    'duration_limit_type',
    'fare_product_id',
    'filter_fare_product_id',
    'fare_product_behavior',
    'amount',
  ],
} as const

export type Registers = Record<
  'products' | 'networks' | 'areas' | 'timeframes' | 'groups',
  Register<{ id: string }>
>

export async function readLegRules(
  tables: FeedTables,
  { products, networks, areas, timeframes, groups }: Registers,
): Promise<LegRule[]> {
  const rules: LegRule[] = []
  await readNeededRows(tables, 'fare_leg_rules', LEG_RULES, (cells, row) => {
    const product = products.find(cells.fare_product_id.text())
    if (product === undefined)
      return dropFares(tables, UNKNOWN_PRODUCT, 'fare_leg_rules', row.line, cells.fare_product_id.describe())
    rules.push({
      group: cells.leg_group_id.isBlank() ? null : groups.add(cells.leg_group_id.text()),
      network: networks.named(cells.network_id, row, MATCHES_NOTHING),
      fromArea: areas.named(cells.from_area_id, row, MATCHES_NOTHING),
      toArea: areas.named(cells.to_area_id, row, MATCHES_NOTHING),
      fromTimeframe: timeframes.named(cells.from_timeframe_group_id, row, MATCHES_NOTHING),
      toTimeframe: timeframes.named(cells.to_timeframe_group_id, row, MATCHES_NOTHING),
      product,
      priority: wholeNumberIn(cells.rule_priority) ?? 0,
      ...(flagIn(cells.transfer_only) && { transferOnly: true }),
    })
  })
  return rules
}

export async function readJoinRules(
  tables: FeedTables,
  { networks }: Registers,
  stops: Stop[],
): Promise<JoinRule[]> {
  const rules: JoinRule[] = []
  const stopIndex = indexById(stops)
  const isRead = await readFareRows(tables, 'fare_leg_join_rules', JOIN_RULES, (cells, row) => {
    const fromNetwork = networks.named(cells.from_network_id, row, MATCHES_NOTHING)
    const toNetwork = networks.named(cells.to_network_id, row, MATCHES_NOTHING)
    const stopCells = [cells.from_stop_id, cells.to_stop_id]
    const [from, to] = stopCells.map((cell) => stopIndex.get(cell.text()))
    const named = from === undefined || to === undefined ? null : ([from, to] as [number, number])
    if (fromNetwork !== null && toNetwork !== null && (named || stopCells.every((cell) => cell.isBlank())))
      rules.push({ fromNetwork, toNetwork, stops: named })
    else
      dropFares(
        tables,
        BAD_JOIN,
        'fare_leg_join_rules',
        row.line,
        [cells.from_network_id, cells.to_network_id, ...stopCells].map((cell) => cell.describe()).join(', '),
      )
  })
  return isRead ? rules : []
}

export async function readTransferRules(
  tables: FeedTables,
  { products, groups }: Registers,
): Promise<FareTransferRule[]> {
  const rules: FareTransferRule[] = []
  const isRead = await readFareRows(tables, 'fare_transfer_rules', TRANSFER_RULES, (cells, row) => {
    const named = [cells.fare_product_id, cells.filter_fare_product_id]
    const [product, filterProduct] = named.map((cell) => (cell.isBlank() ? null : products.find(cell.text())))
    if (product === undefined || filterProduct === undefined) {
      const unknown = named[product === undefined ? 0 : 1]
      return dropFares(tables, UNKNOWN_PRODUCT, 'fare_transfer_rules', row.line, unknown.describe())
    }
    if (product === null && !cells.amount.isBlank() && cells.amount.number() !== 0)
      cells.amount.refuse('is from a draft of Fares v2. Name a fare_product_id instead')
    const seconds = wholeNumberIn(cells.duration_limit)
    const hasSpan = !cells.duration_limit_type.isBlank()
    if (seconds !== null && !hasSpan) {
      row.report(NO_SPAN, cells.duration_limit.describe())
      tables.caution({ bearsOn: 'fares', text: ASSUMED_SPAN })
    }
    const count = cells.transfer_count.number() === -1 ? null : wholeNumberIn(cells.transfer_count)
    if (count === 0) cells.transfer_count.refuse('is neither -1 nor 1 or more')
    rules.push({
      fromGroup: groups.named(cells.from_leg_group_id, row, MATCHES_NOTHING),
      toGroup: groups.named(cells.to_leg_group_id, row, MATCHES_NOTHING),
      count,
      limit:
        seconds === null
          ? null
          : { seconds, span: hasSpan ? oneOf(cells.duration_limit_type, [0, 1, 2, 3]) : 1 },
      replaces: oneOf(cells.fare_transfer_type, [0, 1, 2]),
      product,
      ...(filterProduct !== null && { filterProduct }),
      ...(flagIn(cells.fare_product_behavior) && { sameProduct: true }),
    })
  })
  return isRead ? rules : []
}

function oneOf<const Value extends number>(cell: Cell, values: Value[]): Value {
  return values.find((value) => value === cell.integer()) ?? cell.refuse(`is none of ${values.join(', ')}`)
}
