import { expect, test } from 'vitest'
import { UNWATCHED } from '../../core/task'
import { readSources, rereadSource, UnknownColumns } from '..'
import { summaryOf } from '../testing/feeds'
import { importEdges, partsOf, pathOf, timeCell, workbookOf } from '../testing/sources'
import { zipOf } from '../testing/zips'

const HEADER = ['from', 'to', 'departure', 'arrival', 'fare']
const TRIPS = [HEADER, ['A', 'B', timeCell(7, 5), timeCell(7, 20), 2]]
const STOPS = [
  ['id', 'name', 'lat', 'lon'],
  ['A', 'Mill, "Old"', 1.5, 2.5],
]
const SHEET = 'xl/worksheets/sheet1.xml'

async function edited(path: string, edit: (xml: string) => string) {
  const parts = await partsOf(await workbookOf({ Trips: TRIPS }))
  expect(edit(parts[path])).not.toBe(parts[path])
  return zipOf({ ...parts, [path]: edit(parts[path]) })
}

test('time cells, hours past 24 and the noise of formulas', async () => {
  const book = await workbookOf({
    Trips: [
      HEADER,
      [1, 'B', timeCell(7, 5), timeCell(13, 1, 'h:mm AM/PM'), 0.1 + 0.2],
      ['B', 'C', '23:50', timeCell(25, 10, '[h]:mm:ss'), 1.1 - 1],
      ['C', 'D', timeCell(0, 0, 'hh:mm:ss'), timeCell(48, 0, '[h]:mm'), 1e-2],
    ],
  })
  expect(await importEdges(book)).toMatchObject({
    edges: ['1 B 25500 21360 30', 'B C 85800 4800 10', 'C D 0 172800 1'],
    costDecimals: 2,
  })
})

test('time cells of a workbook that counts its days from 1904', async () => {
  const book = await edited('xl/workbook.xml', (xml) =>
    xml.replace('<workbookPr', '<workbookPr date1904="1"'),
  )
  expect((await importEdges(book)).edges).toEqual(['A B 25500 900 2'])
})

test('connections and stops are two sources, and each is read again by its kind', async () => {
  const book = await workbookOf({ Notes: [['Draft']], Stops: STOPS, Weekdays: TRIPS, Sundays: TRIPS })
  const sources = await readSources(pathOf(book, 'town.xlsx'), UNWATCHED)
  expect(sources).toMatchObject([
    {
      kind: 'edges',
      problems: [{ examples: [{ detail: 'town.xlsx: Notes' }, { detail: 'town.xlsx: Sundays' }] }],
    },
    { kind: 'places', table: { places: [{ id: 'A', name: 'Mill, "Old"' }] }, problems: [] },
  ])
  for (const source of sources) {
    expect(await rereadSource('town.xlsx', source.original, UNWATCHED, undefined, source.kind)).toEqual(
      source,
    )
  }
})

test('a mapping goes to the sheet that needs it', async () => {
  const path = pathOf(
    await workbookOf({
      Stops: STOPS,
      Trips: [
        ['p', 'q', 'r', 's'],
        ['A', 'B', 1, 2],
      ],
    }),
  )
  await expect(readSources(path, UNWATCHED)).rejects.toThrow(UnknownColumns)
  const sources = await readSources(path, UNWATCHED, { roles: { from: 0, to: 1, departure: 2, duration: 3 } })
  expect(sources.map(({ kind, problems }) => [kind, summaryOf(problems)])).toEqual([
    ['edges', []],
    ['places', []],
  ])
})

test('a message names the sheet and its row', async () => {
  const book = await workbookOf({ Trips: [['Two\nlines'], [], HEADER, [], ['A', 'B', 1, 2, -3]] })
  await expect(importEdges(book)).rejects.toThrow('table.csv: Trips, line 5: fare "-3" is negative.')
})

test.each<[string, (xml: string) => string]>([
  [
    'fare "#DIV/0!" is not a number',
    (xml) => xml.replace(/<c r="E2".*?<\/c>/, '<c r="E2" t="e"><v>#DIV/0!</v></c>'),
  ],
  [
    'more than 20,000,000 cells',
    (xml) => xml.replace('</sheetData>', '<row r="999999"><c r="XFD999999"><v>1</v></c></row>$&'),
  ],
  ['more than 20,000,000 cells', (xml) => xml.replace('<row r="2"', '<row r="9e9"')],
])('%s', async (message, edit) => {
  await expect(importEdges(await edited(SHEET, edit))).rejects.toThrow(message)
})

test.each([
  [1e9, 'more than 300 MB once unpacked'],
  [10, 'is damaged inside the zip'],
])('a sheet that claims to unpack to %d bytes', async (uncompressedSize, message) => {
  const parts = await partsOf(await workbookOf({ Trips: TRIPS }))
  const book = await zipOf(parts, (name) => (name === SHEET ? { uncompressedSize } : {}))
  await expect(importEdges(book)).rejects.toThrow(message)
})
