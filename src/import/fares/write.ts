import { stringify } from 'csv-stringify/sync'
import type { FareStructure } from '../../core/fares/structure/structure'
import { UNWATCHED } from '../../core/task'
import { fileInMemory } from '../bytes/file'
import { zipFiles } from '../bytes/zip'

const flag = (value: boolean): string => (value ? 'TRUE' : 'FALSE')

/** The zip that r5r's `read_fare_structure` takes. */
export async function writeFareStructure(structure: FareStructure): Promise<Uint8Array> {
  const { types, transfers, routes, debug } = structure
  const tables: Record<string, (string | number)[][]> = {
    global_settings: [
      ['setting', 'value'],
      ['max_discounted_transfers', structure.maxDiscountedTransfers],
      ['transfer_time_allowance', structure.transferTimeAllowance],
      ['fare_cap', structure.fareCap ?? 'Inf'],
    ],
    fares_per_type: [
      ['type', 'unlimited_transfers', 'allow_same_route_transfer', 'use_route_fare', 'fare'],
      ...types.map((type) => [
        type.name,
        flag(type.unlimitedTransfers),
        flag(type.allowSameRouteTransfer),
        flag(type.useRouteFare),
        type.fare,
      ]),
    ],
    fares_per_transfer: [
      ['first_leg', 'second_leg', 'fare'],
      ...transfers.map(({ first, second, fare }) => [first, second, fare]),
    ],
    fares_per_route: [
      [
        'agency_id',
        'agency_name',
        'route_id',
        'route_short_name',
        'route_long_name',
        'mode',
        'route_fare',
        'fare_type',
      ],
      ...routes.map((row) => [
        row.agencyId,
        row.agencyName,
        row.routeId,
        row.shortName,
        row.longName,
        row.mode,
        row.fare,
        row.type,
      ]),
    ],
    debug_settings: [
      ['setting', 'value'],
      ['output_file', debug.outputFile],
      ['trip_info', debug.tripInfo],
    ],
  }
  // Without quotes, R reads these two as missing values, which r5r refuses.
  const options = { quoted_empty: true, quoted_match: /^NA$/ }
  const files = Object.entries(tables).map(([name, rows]) =>
    fileInMemory(`${name}.csv`, Buffer.from(stringify(rows, options))),
  )
  return zipFiles('The fare structure', files, UNWATCHED)
}
