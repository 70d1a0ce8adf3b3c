import fc from 'fast-check'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { Cancelled, InputError } from '../../core/errors'
import { unpack } from '../../core/packing'
import {
  LANDMARK_KINDS,
  LINE_KINDS,
  type Streets,
  SURFACE_KINDS,
  textOf,
  WAY_CLASSES,
  WayFlag,
} from '../../core/streets/model'
import { UNWATCHED } from '../../core/task'
import { sampled } from '../../core/testing/dice'
import { pathOf } from '../testing/sources'
import { importStreets, multipolygon, node, repacked, stopAt, way, xmlOf } from '../testing/streets'
import { readStreets, rereadStreets } from '.'

/** A town at 10, 20. Its main road and its lake run 50 km out of it, and another town lies beyond. */
const TOWN = [
  node(1, 10, 20),
  node(-2, 10, 20.01),
  node(3, 10.01, 20.01),
  node(12_000_000_004, 10, 20.5),
  node(5, 10.002, 20.002, 'place=suburb, name=Praça &amp; Quay &#x1F68C;'),
  node(6, 10.001, 20.003, 'amenity=place_of_worship, name=Chapel, addr:housenumber=7, addr:street=Main Road'),
  ...[
    [10.02, 20],
    [10.02, 20.5],
    [10.5, 20.5],
    [10.5, 20],
  ].map(([lat, lon], index) => node(10 + index, lat, lon)),
  ...[
    [10.2, 20.2],
    [10.2, 20.3],
    [10.3, 20.3],
  ].map(([lat, lon], index) => node(20 + index, lat, lon)),
  node(30, 11, 21),
  node(31, 11, 21.02),
  way(-1, [1, -2, 12_000_000_004], 'highway=primary, name=Main Road, oneway=yes'),
  way(2, [-2, 3], 'highway=footway, tunnel=yes'),
  way(3, [3, 1], 'railway=tram, bridge=yes'),
  way(4, [13, 10, 11]),
  way(5, [13, 12, 11]),
  way(6, [20, 21, 22, 20]),
  way(7, [30, 31], 'highway=residential, name=Far Lane'),
  multipolygon(1, { 4: 'outer', 5: 'outer', 6: 'inner' }, 'natural=water, name=Long Lake'),
]
const STOPS = [stopAt(10.0001, 20.001)]

const rowsOf = (streets: Streets, table: { kind: Uint8Array; name: Int32Array }, kinds: readonly string[]) =>
  Array.from(table.kind, (kind, row) => `${kinds[kind]} ${textOf(streets, table.name[row])}`.trim())

test('keeps the area around the stops, with whole ways and whole lakes', async () => {
  const { streets, summary } = await importStreets(xmlOf(TOWN), STOPS)
  const { ways, lines, surfaces, landmarks, addresses } = streets
  expect(rowsOf(streets, ways, WAY_CLASSES)).toEqual(['primary Main Road', 'path'])
  expect([...ways.flags]).toEqual([WayFlag.Walked | WayFlag.BusForward, WayFlag.Walked | WayFlag.Tunnel])
  expect(rowsOf(streets, lines, LINE_KINDS)).toEqual(['tram'])
  expect(rowsOf(streets, surfaces, SURFACE_KINDS)).toEqual(['water Long Lake'])
  expect([[...surfaces.rings.first], [...surfaces.rings.isHole]]).toEqual([
    [0, 5, 9],
    [0, 1],
  ])
  expect(rowsOf(streets, landmarks, LANDMARK_KINDS)).toEqual([
    'district Praça & Quay 🚌',
    'landmark Chapel',
    'landmark Long Lake',
  ])
  expect([addresses.number[0], addresses.street[0]].map((text) => textOf(streets, text))).toEqual([
    '7',
    'Main Road',
  ])
  expect(summary).toMatchObject({ kept: { margin: 5000, bounds: [20, 10, 20.5, 10.01] }, problems: [] })
  expect(summary.counts.map(({ count }) => count)).toEqual([56, 6, 0, 0])
})

test('the stored original gives the same streets, and so does any form of the file', async () => {
  const { summary, original, compiled } = await importStreets(xmlOf(TOWN), STOPS)
  expect((await rereadStreets({ ...summary, name: 'town' }, original, UNWATCHED)).compiled).toEqual(compiled)
  const whole = (await importStreets(xmlOf(TOWN))).original
  const deleted = '<way id="9" action="delete"><nd ref="1"/><nd ref="3"/><tag k="highway" v="path"/></way>'
  const located = TOWN.filter((object) => !object.startsWith('<node id="3"')).map((object) =>
    object.replace('<nd ref="3"/>', '<nd ref="3" lat="10.01" lon="20.01"/>'),
  )
  const forms = {
    backwards: xmlOf(TOWN.toReversed()),
    repeated: xmlOf([node(5, 10.002, 20.002), ...TOWN, ...TOWN, deleted]),
    located: xmlOf(located),
    utf16: Buffer.from(`\ufeff${xmlOf(TOWN)}`, 'utf16le'),
    pbf: whole,
    raw: Buffer.concat(await repacked(whole)),
  }
  for (const [form, content] of Object.entries(forms))
    expect((await importStreets(content, STOPS)).compiled, form).toEqual(compiled)
})

test('water whose outline is incomplete is a shore, and its islands are not filled', async () => {
  const { streets } = await importStreets(xmlOf(TOWN.filter((object) => !object.startsWith('<way id="5"'))))
  expect(rowsOf(streets, streets.lines, LINE_KINDS)).toEqual(['tram', 'shore Long Lake', 'shore Long Lake'])
  expect(streets.surfaces.kind).toHaveLength(0)
})

test.each([
  ['highway=residential', 'both'],
  ['highway=motorway', 'forward'],
  ['highway=tertiary, junction=roundabout', 'forward'],
  ['highway=primary, oneway=-1', 'backward'],
  ['highway=primary, oneway=yes, oneway:bus=no', 'both'],
  ['highway=service, access=private', 'none'],
  ['highway=service, access=no, psv=yes', 'both'],
  ['highway=busway, access=no', 'both'],
  ['highway=pedestrian', 'none'],
  ['highway=pedestrian, bus=yes', 'both'],
  ['highway=platform, bus=yes', 'none'],
])('a bus on %s drives %s', async (tags, wanted) => {
  const { streets } = await importStreets(xmlOf([node(1, 10, 20), node(2, 10, 20.01), way(1, [1, 2], tags)]))
  const has = (flag: number) => Number((streets.ways.flags[0] & flag) > 0)
  expect(
    ['none', 'forward', 'backward', 'both'][has(WayFlag.BusForward) + 2 * has(WayFlag.BusBackward)],
  ).toBe(wanted)
})

test('the summary names stops off the streets and far from them, and streets with missing nodes', async () => {
  const stops = [...STOPS, stopAt(9.998, 20.001), stopAt(9.997, 20.001)]
  const { summary } = await importStreets(xmlOf([...TOWN, way(8, [1, 99], 'highway=path')]), stops)
  expect(summary.problems).toMatchObject(
    [
      { what: /off the streets/, examples: [{ detail: '9.997 20.001' }] },
      { what: /more than 100 m/, examples: [{ detail: '9.998 20.001: 222 m' }] },
      { outcome: 'skipped', count: 1 },
    ].map((problem) =>
      'what' in problem ? { ...problem, what: expect.stringMatching(problem.what) } : problem,
    ),
  )
})

test('each refusal names its cause', async () => {
  const [xml, pbf] = [xmlOf(TOWN), (await importStreets(xmlOf(TOWN))).original]
  const needing = async (feature: string) =>
    Buffer.concat(
      await repacked(pbf, 1, (content, type) =>
        type === 'OSMHeader'
          ? Buffer.concat([content, Uint8Array.of(0x22, feature.length), Buffer.from(feature)])
          : content,
      ),
    )
  const causes: [string | Uint8Array, string][] = [
    [xml.slice(0, -30), 'is cut off'],
    [pbf.subarray(0, -5), 'is cut off'],
    [Buffer.concat((await repacked(pbf)).slice(0, 2)), 'holds no ways'],
    [pbf.map((byte, at) => (at === pbf.length - 9 ? ~byte : byte)), 'is damaged: the block at byte'],
    [Buffer.concat((await repacked(pbf)).slice(1)), 'is damaged: it has no header'],
    [xml.replace('</way>', '</node>'), 'is damaged: its XML is faulty'],
    [xmlOf([...TOWN, node(40, 91, 0)]), 'is damaged: node 40 has no position'],
    [await needing('HistoricalInformation'), 'is a history file'],
    [xmlOf([...TOWN, node(1, 10, 20.0001)]), 'is a history file: it holds several versions of node 1'],
    [
      xmlOf([...TOWN, way(2, [-2, 3], 'highway=steps')]),
      'is a history file: it holds several versions of way 2',
    ],
    [xmlOf([...TOWN, '<node id="50" visible="false"/>']), 'is a history file: it holds deleted objects'],
    [await needing('Teleports'), 'needs the feature "Teleports"'],
    [Buffer.concat(await repacked(pbf, 6)), 'is compressed with LZ4'],
    [Buffer.concat(await repacked(pbf, 7)), 'is compressed with Zstandard'],
    [gzipSync(xml), 'is compressed with gzip'],
    ['<osmChange version="0.6"></osmChange>', 'is a file of changes'],
    [
      xmlOf([...TOWN, '<remark> runtime error: Query timed out </remark>']),
      'is incomplete. Its server said: runtime error',
    ],
    [xmlOf(TOWN.filter((object) => !object.startsWith('<node'))), 'holds ways, but not the nodes'],
    [
      xml.replaceAll('lat="1', 'lat="5'),
      'is an extract of some other place. It covers latitudes 50.00 to 51.00',
    ],
    [xml.replace('v="primary"', 'v="motorway"'), 'has no street to walk on within 300 m'],
  ]
  for (const [content, cause] of causes)
    await expect(importStreets(content, STOPS)).rejects.toThrow(`town.osm ${cause}`)
})

test('progress only rises, and a cancel is heard at each step', async () => {
  const path = pathOf(xmlOf(TOWN.toReversed()), 'town.osm')
  const fractions: number[] = []
  await readStreets(path, STOPS, { checkpoint() {}, progress: (_, fraction) => fractions.push(fraction) })
  expect(fractions.length).toBeGreaterThan(6)
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b))
  for (let step = 0; step < fractions.length; step++) {
    let left = step
    const progress = () => {
      if (left-- === 0) throw new Cancelled()
    }
    await expect(readStreets(path, STOPS, { checkpoint() {}, progress })).rejects.toThrow(Cancelled)
  }
})

test.each(['xml', 'zlib', 'raw'])('damage anywhere in %s is read soundly, or refused', async (form) => {
  const xml = xmlOf(TOWN)
  const pbf = (await importStreets(xml)).original
  const clean = form === 'xml' ? Buffer.from(xml) : form === 'zlib' ? pbf : Buffer.concat(await repacked(pbf))
  const position = fc.noBias(fc.nat())
  const edits = fc.array(fc.tuple(position, fc.nat(255)), { maxLength: 3 })
  const ends = new Set<string>()
  const property = fc.asyncProperty(edits, fc.option(position, { freq: 2 }), async (changes, cut) => {
    const damaged = Uint8Array.from(clean.subarray(0, cut === null ? undefined : 1 + (cut % clean.length)))
    for (const [at, byte] of changes) damaged[at % damaged.length] = byte
    const read = await importStreets(damaged, STOPS, 'town.osm.pbf').catch((error) => {
      if (!(error instanceof InputError)) throw error
      expect(error.message).toContain('town.osm.pbf')
    })
    ends.add(read ? 'read' : 'refused')
    if (!read) return
    const { ways, nodes, walking } = read.streets
    expect(ways.nodes.every((node) => node >= 0 && node < nodes.lats.length)).toBe(true)
    expect(walking.metres.every((metres) => metres >= 0)).toBe(true)
    const again = await rereadStreets({ ...read.summary, name: 'town' }, read.original, UNWATCHED)
    expect(Buffer.compare(again.compiled, read.compiled)).toBe(0)
  })
  await fc.assert(property, { seed: 13, numRuns: sampled(250) * Number(process.env.SEEDS ?? 1) })
  expect([...ends].sort()).toEqual(['read', 'refused'])
})

const STREETS = resolve(import.meta.dirname, '../../../../shared/streets')

describe.skipIf(!existsSync(STREETS))('the extracts in ../shared/streets', { tags: 'long' }, () => {
  // As `osmium fileinfo --extended` counts them. It counts no nodes for locations on ways.
  test.each([
    ['aachen.osm.pbf', 293587, 59950],
    ['poa_osm.pbf', 43264, 16032],
    ['portland-central.osm.pbf', 42293, 7188],
    ['beatty.osm', 6624, 344],
    ['format/osmpbf-loc_on_ways.osm.pbf', 3, 1],
    ['format/osmpbf-test.osm', 3, 1],
    ['format/osmpbf-test.osm.pbf', 3, 1],
    ['format/osmpbf-test_nozlib.osm.pbf', 3, 1],
    ['format/osmpbf-test_nozlib_nodense.osm.pbf', 3, 1],
  ])('%s', async (name, nodes, ways) => {
    const { compiled } = await readStreets(join(STREETS, name), [], UNWATCHED)
    expect(unpack<Streets>(compiled).tally).toMatchObject({ nodes, ways })
  })
})
