import { expect, test } from 'vitest'
import { UNWATCHED } from '../../core/task'
import { readPlaces, readSources } from '..'
import { lines, TINY } from '../testing/feeds'
import { importPlaces, pathOf, workbookOf } from '../testing/sources'

const MILL = { id: 'A', name: 'Mill', position: { lat: 1.5, lon: -2.5 } }

test.each([
  lines('id,name,lat,lon', 'A,Mill,1.5,-2.5'),
  lines('Longitude (°);Latitude (°);Station ID;Label', '-2,5;1,5;A;Mill'),
  lines('id\tx\ty\tname', 'A\t-2.5\t1.5\tMill'),
  lines('stop_id,stop_code,stop_name,stop_lat,stop_lon,zone_id,location_type', 'A,7,Mill,1.5,-2.5,1,0'),
])('%j', async (text) => {
  expect(await importPlaces(text)).toEqual({ places: [MILL], opportunities: [], problems: [] })
})

test('number columns are opportunities, and text columns are passed over', async () => {
  const text = lines('id,lat,lng,Jobs,district,2030', 'A,1,1,12.5,North,', 'B,2,2,,South,7')
  expect(await importPlaces(text)).toMatchObject({
    opportunities: [
      { name: 'Jobs', values: [12.5, 0] },
      { name: '2030', values: [0, 7] },
    ],
    problems: [],
  })
})

test.each([
  [['5', '1O', 'NA'], [5, 0, 0], 'repaired table.csv:3,4 A cell in a column of numbers is not a number.'],
  [['5', '"1,214"'], [5, 1214], 'repaired table.csv:3 A number may have decimals or thousands.'],
  [['"0,5"', '"1,214"'], [0.5, 1.214], undefined],
  [['5', '5a', '5b'], undefined, 'skipped table.csv:3 A column has some numbers, but more text.'],
])('a column of %j', async (cells, values, problem) => {
  const read = await importPlaces(lines('id,jobs', ...cells.map((cell, index) => `p${index},${cell}`)))
  expect([read.opportunities[0]?.values, ...read.problems]).toEqual(problem ? [values, problem] : [values])
})

test('ids alone stand for stops', async () => {
  const { places, problems } = await importPlaces(lines('id', 'Old Mill', '7'))
  expect([places, problems]).toEqual([['Old Mill', '7'].map((id) => ({ id, name: id, position: null })), []])
})

test('rows with no id column are numbered', async () => {
  const { places } = await importPlaces(lines('lat,lon', '1,1', '', '1,1'))
  expect(places.map(({ id }) => id)).toEqual(['1', '2'])
})

test('repeated ids, blank ids and missing positions are reported', async () => {
  expect(
    await importPlaces(lines('id,lat,lon,jobs', 'A,1,2,3', 'A,4,5,6', ',1,1,7', 'B,,,8', 'C,0,0,9')),
  ).toMatchObject({
    places: [{ position: { lat: 1, lon: 2 } }, { id: 'B', position: null }, { id: 'C', position: null }],
    opportunities: [{ values: [3, 8, 9] }],
    problems: [
      'skipped table.csv:3 A place has the same id as an earlier one.',
      'skipped table.csv:4 A place has no id.',
      'noted table.csv:5,6 A place has no position, or lies at 0,0.',
    ],
  })
})

test.each([
  [
    lines('id,x,y', 'A,480000,6670000'),
    'line 2: latitude 6670000 and longitude 480000 are out of range. If these are projected',
  ],
  [lines('id,lat,lon', 'A,120,30'), 'The two may be swapped'],
  [lines('id,lat,lon', 'A,north,3'), 'line 2: lat "north" is not a number of degrees'],
  [lines('id,lat,lon', 'A,1,5,2,5'), 'line 2: there are more cells than columns'],
  [lines('id,lat', 'A,1'), 'table.csv lacks the column lon'],
  [lines('id,lat,lon'), 'table.csv has no places'],
  ['Dear all,\nthe timetable follows.', 'holds no table of connections or places'],
  ...['agency', 'routes', 'trips', 'calendar'].map((name) => [TINY[`${name}.txt`], 'is one table of a feed']),
  [lines('from_stop_id,to_stop_id,transfer_type', 'A,B,1'), 'is one table of a feed'],
])('%j is refused', async (text, message) => {
  await expect(importPlaces(text)).rejects.toThrow(message)
})

test('a mapping of connections leaves a table of stops as it is', async () => {
  const roles = { from: 0, to: 1, departure: 2, duration: 3 }
  expect(await readSources(pathOf(TINY['stops.txt']), UNWATCHED, { roles })).toMatchObject([
    { kind: 'places' },
  ])
})

test('a file that is known to hold places', async () => {
  const book = await workbookOf({
    Ids: [['id'], ['Z']],
    Cells: [
      ['id', 'name', 'lat', 'lon'],
      ['A', 'Mill', 1.5, -2.5],
    ],
  })
  expect(await readPlaces(pathOf(book), UNWATCHED)).toEqual({
    table: { places: [MILL], opportunities: [] },
    problems: [],
  })
  await expect(readPlaces(pathOf('a,b\n1,2\n'), UNWATCHED)).rejects.toThrow(
    'needs a header with id, lat and lon',
  )
})
