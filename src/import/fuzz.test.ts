import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../core/errors'
import { UNWATCHED } from '../core/task'
import { sampled } from '../core/testing/dice'
import { fileInMemory } from './bytes/file'
import { readFeed } from './gtfs/read'
import { rereadSource } from '.'
import { ProblemLog } from './problems'
import { lines, TINY, tripTables } from './testing/feeds'
import { brokenPromises } from './testing/soundness'
import { bytesOf, zipOf } from './testing/zips'

const FULL = {
  ...TINY,
  ...tripTables({ T: 'A 7:00, B, C 7:20/7:21, A 7:40', U: 'C 23:50, B 0:05' }),
  'trips.txt': lines('route_id,service_id,trip_id,shape_id', 'R,week,T,S', 'R,week,U,S'),
  'calendar_dates.txt': lines('service_id,date,exception_type', 'week,20260501,2'),
  'frequencies.txt': lines('trip_id,start_time,end_time,headway_secs', 'T,7:00,9:00,600'),
  'shapes.txt': lines('shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence', 'S,1,1,1', 'S,2,2,2'),
  'transfers.txt': lines(
    'from_stop_id,to_stop_id,transfer_type,from_trip_id,to_trip_id',
    'A,B,1,,',
    ',,4,T,U',
  ),
  'fare_attributes.txt': lines('fare_id,price,currency_type,transfers', 'F,1.50,EUR,1'),
  'fare_rules.txt': lines('fare_id,route_id', 'F,R'),
}

const tableName = fc.constantFrom(...Object.keys(FULL))
const position = fc.noBias(fc.nat())

/** Both ends must occur, or the input would be too tame or too wild to test much. */
async function expectSoundOrRefused<T>(
  inputs: fc.Arbitrary<T>,
  read: (input: T) => ReturnType<typeof readFeed>,
) {
  const ends = new Set<string>()
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      expect(brokenPromises(await read(input))).toEqual([])
      ends.add('read')
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      expect(error.message).toMatch(/\.(zip|txt)/)
      ends.add('refused')
    }
  })
  await fc.assert(property, { seed: 7, numRuns: sampled(400) })
  expect([...ends].sort()).toEqual(['read', 'refused'])
}

function readTables(tables: Record<string, string | Uint8Array>) {
  const files = Object.entries(tables).map(([name, content]) => fileInMemory(name, bytesOf(content)))
  return readFeed('town.zip', files, UNWATCHED, new ProblemLog())
}

test('any bytes as a table, or after its rows', async () => {
  const inputs = fc.tuple(tableName, fc.boolean(), fc.uint8Array({ maxLength: 80 }))
  await expectSoundOrRefused(inputs, ([name, keepsRows, bytes]) =>
    readTables({ ...FULL, [name]: Buffer.concat([bytesOf(keepsRows ? FULL[name] : ''), bytes]) }),
  )
})

test('awkward values in any cells', async () => {
  const values = [
    '',
    '"',
    '""',
    ',',
    '\r',
    '\n',
    ' ',
    '\0',
    'é',
    '-1',
    '0',
    '1',
    '4',
    '1e308',
    '99999999999',
    '999:59',
    '0:00',
  ]
  const value = fc.array(fc.constantFrom(...values, 'A', 'T', '__proto__', '99991231'), { maxLength: 2 })
  await expectSoundOrRefused(fc.array(fc.tuple(tableName, position, value), { maxLength: 6 }), (edits) => {
    const tables = { ...FULL }
    for (const [name, at, parts] of edits) {
      const pieces = tables[name].split(/([,\n])/)
      pieces[2 * (at % Math.ceil(pieces.length / 2))] = parts.join('')
      tables[name] = pieces.join('')
    }
    return readTables(tables)
  })
})

test.each([
  ['Deflate', () => zipOf(FULL)],
  [
    'stored Zip64',
    () => zipOf(FULL, (name) => ({ zip64: true, compressionMethod: 0, packed: bytesOf(FULL[name]) })),
  ],
  ['Deflate64', () => zipOf(FULL, () => ({ compressionMethod: 9 }))],
  ['nested', async () => zipOf({ 'inner.zip': await zipOf(FULL) })],
])('damage anywhere in a %s zip', async (_, build) => {
  const zip = await build()
  const edits = fc.array(fc.tuple(position, fc.nat(255)), { minLength: 1, maxLength: 4 })
  await expectSoundOrRefused(fc.tuple(edits, fc.option(position, { freq: 2 })), async ([changes, cut]) => {
    const damaged = zip.slice(0, cut === null ? zip.length : cut % zip.length)
    for (const [at, byte] of changes) damaged[at % zip.length] = byte
    return (await rereadSource('town.zip', damaged, UNWATCHED)).feed
  })
})
