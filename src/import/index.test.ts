import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { Cancelled, InputError } from '../core/errors'
import { UNWATCHED } from '../core/task'
import { readSources, rereadSource } from '.'
import { CALLS_HEADER, folderOf, importTiny, renamed, summaryOf, TINY } from './testing/feeds'
import { bytesOf, deflate64, type Files, zipOf } from './testing/zips'

const { feed: clean } = await importTiny()
const under = (folder: string, files: Files = TINY) => renamed(files, (name) => `${folder}/${name}`)
const readFile = (bytes: string | Uint8Array) =>
  readSources(join(folderOf({ 'town.zip': bytes }), 'town.zip'), UNWATCHED)

async function expectClean(zip: Uint8Array) {
  expect(await readFile(zip)).toEqual([
    { kind: 'gtfs', fileName: 'town.zip', original: zip, feed: clean, problems: [] },
  ])
}

describe('containers', () => {
  test('a folder is stored as a zip that depends only on its tables', async () => {
    const [source] = await readSources(
      join(folderOf(under('town', { ...TINY, 'map.png': 'x' })), 'town'),
      UNWATCHED,
    )
    const [twin] = await readSources(folderOf(under('elsewhere')), UNWATCHED)
    expect(source).toMatchObject({ fileName: 'town', feed: clean, problems: [], original: twin.original })
    expect(await rereadSource(source.fileName, source.original, UNWATCHED)).toEqual(source)
  })

  test('tables in a subfolder, among strays', async () => {
    const strays = {
      ...under('__MACOSX/gtfs'),
      'gtfs/._stops.txt': '\0',
      'desktop.ini': 'x',
      'readme.txt': 'x',
    }
    await expectClean(await zipOf({ ...strays, ...under('gtfs') }))
  })

  test('upper-case and .csv names, and backslashes', async () => {
    await expectClean(
      await zipOf(renamed(TINY, (name) => `feed\\${name.replace('.txt', '.csv').toUpperCase()}`)),
    )
  })

  test('Zip64', async () => expectClean(await zipOf(TINY, () => ({ zip64: true }))))

  test('no compression', async () => {
    await expectClean(await zipOf(TINY, (name) => ({ compressionMethod: 0, packed: bytesOf(TINY[name]) })))
  })

  test('Deflate64', async () => {
    const files = { ...TINY, 'trips.txt': TINY['trips.txt'] + '\n'.repeat(40_000) }
    const packing = { compressionMethod: 9, packed: deflate64(TINY['trips.txt'], 40_000) }
    await expectClean(await zipOf(files, (name) => (name === 'trips.txt' ? packing : {})))
  })

  test('each feed in a zip of feeds is a source, though their ids are the same', async () => {
    const priced = (price: string) => ({
      ...TINY,
      'fare_attributes.txt': `fare_id,price,currency_type\nF,${price},EUR`,
    })
    const sources = await readFile(
      await zipOf({
        '1/gtfs.zip': await zipOf(priced('1')),
        '2/gtfs.zip': await zipOf(priced('2')),
        'maps.zip': await zipOf({ 'map.png': 'x' }),
        ...under('rail', priced('3')),
      }),
    )
    const prices = sources.map(({ fileName, feed }) => `${fileName} ${feed.faresV1[0].price}`)
    expect(prices).toEqual(['rail 3', '1/gtfs.zip 1', '2/gtfs.zip 2'])
    expect(sources[0].problems[0].examples).toEqual([{ line: null, detail: 'maps.zip' }])
    for (const { fileName, original, feed } of sources) {
      expect(await rereadSource(fileName, original, UNWATCHED)).toMatchObject({ fileName, feed })
    }
  })

  test('a feed at the top wins over others beside it, which are reported', async () => {
    const { feed, problems } = await importTiny({ ...under('old'), 'stops.csv': 'stop_id\nZ' })
    expect(feed).toEqual(clean)
    expect(summaryOf(problems)).toEqual([
      'skipped town.zip: Another zip or folder of tables lies beside the feed.',
      'skipped stops.csv: Two files hold the same table.',
    ])
  })
})

describe('refusals', () => {
  const nested = async (depth: number) =>
    depth === 1 ? zipOf(TINY) : zipOf({ 'in.zip': await nested(depth - 1) })
  const without = (name: string) => zipOf({ ...TINY, [name]: undefined })

  test.each<[string, () => Promise<string | Uint8Array>]>([
    ['town.zip lacks stops.txt', () => without('stops.txt')],
    ['town.zip lacks calendar.txt (or calendar_dates.txt)', () => without('calendar.txt')],
    ['town.zip: trips.txt has no rows', () => zipOf({ ...TINY, 'trips.txt': '' })],
    [
      'town.zip: b.zip lacks trips.txt',
      async () => zipOf({ 'a.zip': await nested(1), 'b.zip': await without('trips.txt') }),
    ],
    ['town.zip is a zip that is cut off', async () => (await zipOf(TINY)).slice(0, 600)],
    ['town.zip: agency.txt is damaged', () => zipOf(TINY, () => ({ crc32: 1 }))],
    ['town.zip: agency.txt is damaged', () => zipOf(TINY, () => ({ uncompressedSize: 5 }))],
    [
      'town.zip: agency.txt is damaged',
      () => zipOf(TINY, (name) => ({ compressionMethod: 0, crc32: 1, packed: bytesOf(TINY[name]) })),
    ],
    [
      'town.zip: agency.txt is packed by a method other',
      () => zipOf(TINY, () => ({ compressionMethod: 12 })),
    ],
    ['town.zip: agency.txt is locked', () => zipOf(TINY, () => ({ encrypted: true, zipCrypto: true }))],
    ['town.zip is not a GTFS feed: it lacks agency.txt, stops.txt', () => zipOf({ 'map.png': 'x' })],
    ['town.zip holds a file of OpenStreetMap', () => zipOf({ 'map.osm': '<osm/>' })],
    ['town.zip is a workbook that is damaged', () => zipOf({ 'xl/workbook.xml': '<workbook/>' })],
    ['town.zip is a web page', async () => '<!DOCTYPE html><title>Not found</title>'],
    ['town.zip is one table of a feed', async () => TINY['stop_times.txt']],
    ['town.zip is empty', async () => ''],
    ['town.zip has more than 3 zips one inside another', () => nested(4)],
    ['town.zip has more than 4 GB of tables', () => zipOf(TINY, () => ({ uncompressedSize: 1e9 }))],
    [
      'town.zip has more than 2 GB of zips',
      () => zipOf({ 'a.zip': 'x' }, () => ({ uncompressedSize: 2.1e9 })),
    ],
  ])('%s', async (message, build) => {
    const error = await readFile(await build()).catch((error) => error)
    expect(error).toBeInstanceOf(InputError)
    expect(error.message).toContain(message)
  })

  test('a path that does not exist', async () => {
    const reading = readSources(join(folderOf({}), 'gone.zip'), UNWATCHED)
    await expect(reading).rejects.toThrow('gone.zip cannot be read: there is no such file or folder.')
  })
})

describe('a long import', () => {
  const trips = Array.from({ length: 20_000 }, (_, trip) => trip)
  const callsOf = (trip: number) =>
    Array.from({ length: 10 }, (_, call) => `${trip},7:0${call},,${'AB'[call % 2]},${call}`)
  const long = {
    ...TINY,
    'trips.txt': ['route_id,service_id,trip_id', ...trips.map((trip) => `R,week,${trip}`)].join('\n'),
    'stop_times.txt': [CALLS_HEADER, ...trips.flatMap(callsOf)].join('\n'),
  }

  test('reports progress that only rises', async () => {
    const fractions: number[] = []
    const [{ feed }] = await readSources(folderOf(long), {
      checkpoint() {},
      progress: (_, at) => void fractions.push(at),
    })
    expect(feed.trips.arrivals).toHaveLength(200_000)
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b))
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1])
  })

  test.each(['Reading stop_times.txt', 'Checking trips', 'Copying stop_times.txt'])(
    'stops in "%s"',
    async (wanted) => {
      let reports = 0
      const progress = (step: string) => {
        if (step === wanted && ++reports === 2) throw new Cancelled()
      }
      await expect(readSources(folderOf(long), { checkpoint() {}, progress })).rejects.toThrow(Cancelled)
    },
  )
})
