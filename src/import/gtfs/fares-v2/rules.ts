import type { FareTransferRule, JoinRule, LegRule } from '../../../core/fares/v2/tables'
import type { Stop } from '../../../core/transit/feed'
import { noted, repaired, skipped } from '../../problems'
import type { Cell } from '../../table/cell'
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
  await tables.read('fare_leg_rules', LEG_RULES, (cells, row) => {
    const product = products.find(cells.fare_product_id.text())
    if (product === undefined) return row.report(UNKNOWN_PRODUCT, cells.fare_product_id.describe())
    rules.push({
      group: cells.leg_group_id.isBlank() ? null : groups.add(cells.leg_group_id.text()),
      network: networks.named(cells.network_id, row, MATCHES_NOTHING),
      fromArea: areas.named(cells.from_area_id, row, MATCHES_NOTHING),
      toArea: areas.named(cells.to_area_id, row, MATCHES_NOTHING),
      fromTimeframe: timeframes.named(cells.from_timeframe_group_id, row, MATCHES_NOTHING),
      toTimeframe: timeframes.named(cells.to_timeframe_group_id, row, MATCHES_NOTHING),
      product,
      priority: wholeNumberIn(cells.rule_priority) ?? 0,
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
  await tables.read('fare_leg_join_rules', JOIN_RULES, (cells, row) => {
    const fromNetwork = networks.named(cells.from_network_id, row, MATCHES_NOTHING)
    const toNetwork = networks.named(cells.to_network_id, row, MATCHES_NOTHING)
    const stopCells = [cells.from_stop_id, cells.to_stop_id]
    const [from, to] = stopCells.map((cell) => stopIndex.get(cell.text()))
    const named = from === undefined || to === undefined ? null : ([from, to] as [number, number])
    if (fromNetwork !== null && toNetwork !== null && (named || stopCells.every((cell) => cell.isBlank())))
      rules.push({ fromNetwork, toNetwork, stops: named })
    else
      row.report(
        BAD_JOIN,
        [cells.from_network_id, cells.to_network_id, ...stopCells].map((cell) => cell.describe()).join(', '),
      )
  })
  return rules
}

export async function readTransferRules(
  tables: FeedTables,
  { products, groups }: Registers,
): Promise<FareTransferRule[]> {
  const rules: FareTransferRule[] = []
  await tables.read('fare_transfer_rules', TRANSFER_RULES, (cells, row) => {
    const product = cells.fare_product_id.isBlank() ? null : products.find(cells.fare_product_id.text())
    if (product === undefined) return row.report(UNKNOWN_PRODUCT, cells.fare_product_id.describe())
    const seconds = wholeNumberIn(cells.duration_limit)
    const hasSpan = !cells.duration_limit_type.isBlank()
    if (seconds !== null && !hasSpan) row.report(NO_SPAN, cells.duration_limit.describe())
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
    })
  })
  return rules
}

function wholeNumberIn(cell: Cell): number | null {
  return cell.isBlank() ? null : (cell.integer() ?? cell.refuse('is not a whole number'))
}

function oneOf<const Value extends number>(cell: Cell, values: Value[]): Value {
  return values.find((value) => value === cell.integer()) ?? cell.refuse(`is none of ${values.join(', ')}`)
}
