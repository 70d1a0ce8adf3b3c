import { expect, test } from 'vitest'
import { NO_LIMIT } from '../../core/fares/structure/structure'
import { UNWATCHED } from '../../core/task'
import { Dice, seeds } from '../../core/testing/dice'
import { randomFareCase, randomStructure } from '../../core/testing/random-fares'
import { type InputFile, readWhole } from '../bytes/file'
import { listZip } from '../bytes/unzip'
import { ProblemLog } from '../problems'
import { lines, TINY } from '../testing/feeds'
import { type Files, zipOf } from '../testing/zips'
import { isFareStructure, readFareStructure } from './read'
import { writeFareStructure } from './write'

const settings = (...rows: string[]) => ({ 'global_settings.csv': lines('setting,value', ...rows) })
const TABLES = {
  ...settings('max_discounted_transfers,1', 'transfer_time_allowance,Inf', 'fare_cap,-1'),
  'fares_per_type.csv': lines(
    'type;unlimited_transfers;allow_same_route_transfer;use_route_fare;fare',
    'BUS;FALSE;T;0;1,80',
  ),
  'fares_per_transfer.csv': '',
  'fares_per_route.csv': lines('agency_id,route_id,route_fare,fare_type', 'a,07,2,BUS'),
}

const filesOf = async (tables: Files) => listZip('fares.zip', await zipOf(tables), UNWATCHED)
const read = (files: InputFile[]) => readFareStructure('fares.zip', files, UNWATCHED, new ProblemLog())

test('a structure is told from a feed, and read as R or a spreadsheet saves it', async () => {
  expect([isFareStructure(await filesOf(TABLES)), isFareStructure(await filesOf(TINY))]).toEqual([
    true,
    false,
  ])
  expect(await read(await filesOf(TABLES))).toMatchObject({
    maxDiscountedTransfers: 1,
    transferTimeAllowance: NO_LIMIT,
    fareCap: null,
    types: [
      {
        name: 'BUS',
        unlimitedTransfers: false,
        allowSameRouteTransfer: true,
        useRouteFare: false,
        fare: '1.80',
      },
    ],
    transfers: [],
    routes: [{ agencyId: 'a', routeId: '07', fare: '2', type: 'BUS' }],
  })
})

test('what is written reads back equal', async () => {
  for (const seed of seeds(20)) {
    const dice = new Dice(seed)
    const random = randomStructure(dice, randomFareCase(dice).feeds)
    const structure = { ...random, fareCap: random.fareCap === '0' ? null : random.fareCap }
    structure.routes[0].longName = 'Praça; "Sul", Norte'
    expect(await read(await listZip('fares.zip', await writeFareStructure(structure), UNWATCHED))).toEqual(
      structure,
    )
  }
})

test('the zip has the tables and columns that r5r reads', async () => {
  const files = await listZip(
    'fares.zip',
    await writeFareStructure(await read(await filesOf(TABLES))),
    UNWATCHED,
  )
  const texts = await Promise.all(
    files.map(async (file) => [file.path, Buffer.from(await readWhole(file, UNWATCHED)).toString()]),
  )
  expect(Object.fromEntries(texts)).toEqual({
    ...settings('max_discounted_transfers,1', 'transfer_time_allowance,1000000', 'fare_cap,Inf'),
    'fares_per_type.csv': lines(
      'type,unlimited_transfers,allow_same_route_transfer,use_route_fare,fare',
      'BUS,FALSE,TRUE,FALSE,1.80',
    ),
    'fares_per_transfer.csv': lines('first_leg,second_leg,fare'),
    'fares_per_route.csv': lines(
      'agency_id,agency_name,route_id,route_short_name,route_long_name,mode,route_fare,fare_type',
      'a,"",07,"","","",2,BUS',
    ),
    'debug_settings.csv': lines('setting,value', 'output_file,""', 'trip_info,MODE'),
  })
})

test.each([
  [{ 'fares_per_route.csv': undefined }, 'fares.zip lacks fares_per_route.csv'],
  [settings('max_discounted_transfers,1'), 'lacks the setting transfer_time_allowance'],
  [settings('fare_cap,lots'), 'line 2: value "lots" is not an amount'],
  [
    { 'fares_per_transfer.csv': lines('first_leg,second_leg,fare', 'BUS,TRAM,3') },
    'second_leg "TRAM" is not a type',
  ],
  [
    { 'fares_per_transfer.csv': lines('first_leg,second_leg,fare', 'BUS,BUS,3,50') },
    'more cells than the header',
  ],
])('a faulty structure is refused (%#)', async (changes, message) => {
  await expect(read(await filesOf({ ...TABLES, ...changes }))).rejects.toThrow(message)
})
