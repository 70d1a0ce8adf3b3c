import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../core/errors'
import { UNWATCHED } from '../core/task'
import { sampled } from '../core/testing/dice'
import { type Columns, COLUMN_ROLES } from '../shared/columns'
import { readPlaces, readStaticGraph, rereadSource } from '.'
import { readPairs } from './pairs'
import type { ImportedSource } from './source'
import { lines } from './testing/feeds'
import { partsOf, pathOf, timeCell, workbookOf } from './testing/sources'
import { bytesOf, zipOf } from './testing/zips'

const TEXTS = [
  lines('from,to,departure,arrival,fare,line', 'A,B,7:00,7:10,2.50,R', 'B,C,23:50,0:10,1,'),
  lines('from;to;dep;duration;cost', 'A;B;7:00;10;€2', 'B;C;8:00;0:10;1,5'),
  lines('% a list', 'a b 1 2 3', 'b c 3.5 0 1e-3'),
  lines('id,name,lat,lon,jobs', 'A,Mill,1.5,2.5,10', 'B,Quay,3,4,'),
  '{"type":"FeatureCollection","features":[{"type":"Feature","id":1,"properties":{"jobs":2},"geometry":{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,0]]]}}]}',
]
const VALUES = [
  '',
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  ' ',
  '#',
  '%',
  '\0',
  'é',
  '$',
  '-',
  '.',
  '0',
  '1',
  'A',
  'id',
  'null',
  '[]',
  '1e308',
  '1e-30',
  '9007199254740993',
  '999:59',
  '__proto__',
]

const position = fc.noBias(fc.nat())
const edits = fc.array(fc.tuple(position, fc.array(fc.constantFrom(...VALUES), { maxLength: 2 })), {
  maxLength: 3,
})
const editedText = fc.tuple(fc.constantFrom(...TEXTS), edits).map(([text, changes]) => edited(text, changes))

/** Replaces runs of letters and digits. */
function edited(text: string, changes: [number, string[]][]) {
  const pieces = text.split(/([^\w.:]+)/)
  for (const [at, parts] of changes) pieces[2 * (at % Math.ceil(pieces.length / 2))] = parts.join('')
  return pieces.join('')
}

function expectSound(source: ImportedSource) {
  if (source.kind === 'edges') {
    const { vertices, from, to, time, duration, cost } = source.table
    expect([to, time, duration, cost].map(({ length }) => length)).toEqual(Array(4).fill(from.length))
    from.forEach((tail, edge) => {
      expect(vertices[tail] && vertices[to[edge]] && tail !== to[edge]).toBe(true)
      expect(`${time[edge]} ${duration[edge]} ${cost[edge]}`).toMatch(/^\d+ \d+ \d+$/)
      expect(Number.isSafeInteger(time[edge] + duration[edge])).toBe(true)
    })
  } else if (source.kind === 'places') {
    const { places, opportunities } = source.table
    expect(new Set(places.map(({ id }) => id)).size).toBe(places.length)
    expect(
      places.every(({ position: at }) => !at || (Math.abs(at.lat) <= 90 && Math.abs(at.lon) <= 180)),
    ).toBe(true)
    for (const { values } of opportunities) expect(values.filter(Number.isFinite)).toHaveLength(places.length)
  }
}

/** Both ends must occur, or the input would be too tame or too wild to test much. */
async function expectReadOrRefused<T>(
  inputs: fc.Arbitrary<T>,
  numRuns: number,
  read: (input: T) => Promise<unknown>,
) {
  const ends = new Set<string>()
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await read(input)
      ends.add('read')
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      expect(error.message).toContain('table.csv')
      ends.add('refused')
    }
  })
  await fc.assert(property, { seed: 11, numRuns: sampled(numRuns) })
  expect([...ends].sort()).toEqual(['read', 'refused'])
}

const read = async (content: string | Uint8Array, columns?: Columns) =>
  expectSound(await rereadSource('table.csv', bytesOf(content), UNWATCHED, columns))

test('any bytes, alone or after the start of a file', async () => {
  const inputs = fc.tuple(fc.constantFrom('', ...TEXTS), fc.nat(200), fc.uint8Array({ maxLength: 40 }))
  await expectReadOrRefused(inputs, 500, ([text, kept, bytes]) =>
    read(Buffer.concat([bytesOf(text.slice(0, kept)), bytes])),
  )
})

test('awkward values in any cells', () => expectReadOrRefused(editedText, 1000, read))

test('any mapping of columns', async () => {
  const roles = fc.dictionary(
    fc.constantFrom(...COLUMN_ROLES),
    fc.oneof(fc.nat(6), fc.constantFrom('', 'to', '2', 'lat')),
  )
  const columns = fc.record({ roles, header: fc.boolean() }, { requiredKeys: ['roles'] })
  await expectReadOrRefused(fc.tuple(editedText, columns), 500, ([text, mapping]) => read(text, mapping))
})

test.each([readPairs, readPlaces, readStaticGraph])('awkward values in $name', async (reader) => {
  await expectReadOrRefused(editedText, 150, (text) => reader(pathOf(text), UNWATCHED))
})

test('awkward values anywhere in a workbook', async () => {
  const parts = await partsOf(
    await workbookOf({
      Trips: [
        ['from', 'to', 'dep', 'duration'],
        ['A', 'B', timeCell(7, 5), 2.5],
      ],
    }),
  )
  const names = Object.keys(parts).filter((name) => name.startsWith('xl/'))
  await expectReadOrRefused(fc.tuple(fc.constantFrom(...names), edits), 200, async ([name, changes]) =>
    read(await zipOf({ ...parts, [name]: edited(parts[name], changes) })),
  )
})
