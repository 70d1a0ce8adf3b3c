import { expect, test } from 'vitest'
import { lines } from '../testing/feeds'
import { importPlaces } from '../testing/sources'

test.each([
  ['FID,Id,x,y 0,0,1,2 1,0,1,3 2,0,1,4', ['0', '1', '2'], []],
  ['jobs,GEOID20,lat,lon 5,012,1,2 7,013,1,3', ['012', '013'], ['jobs']],
  ['lat,lon,cod_setor,id 1,2,31, 1,3,32,', ['31', '32'], []],
  ['lat,lon,Gitter,jobs 1,2,N1E1,5 1,3,N1E2,7', ['N1E1', 'N1E2'], ['jobs']],
  ['Bezirk,lat,lon 101,1,2 205,1,3', ['101', '205'], ['Bezirk']],
  ['lat,lon,jobs,Gitter 1,2,1005,9001 1,3,1007,8020', ['9001', '8020'], ['jobs', 'Gitter']],
  ['lat,lon,shops,Feld 1,2,5,11 1,3,70,12', ['11', '12'], ['shops', 'Feld']],
  ['id,lat,lon,jobs 0,1,2,5 0,1,3,6 0,1,4,7', ['1', '2', '3'], ['jobs']],
])('the key of %s is found and reported', async (text, ids, counted) => {
  const { places, opportunities, problems } = await importPlaces(lines(...text.split(' ')))
  expect([places.map(({ id }) => id), opportunities.map(({ name }) => name)]).toEqual([ids, counted])
  expect(problems).toEqual([expect.stringMatching(/^noted .*(named id|tell places apart)/)])
})

test.each(['jobs,lat,lon 5,1,2 7,1,3', 'lat,lon,no_of_shops 1,2,5 1,3,7'])(
  'a count is no key: %s',
  async (text) => {
    expect(await importPlaces(lines(...text.split(' ')))).toMatchObject({
      places: [{ id: '1' }, { id: '2' }],
      opportunities: [{ values: [5, 7] }],
      problems: [],
    })
  },
)

test('a GeoJSON grid whose Id is always 0 keeps every cell', async () => {
  const features = [4, 5, 6].map((cell) => ({
    type: 'Feature',
    properties: { Id: 0, PageNumber: cell },
    geometry: { type: 'Point', coordinates: [1, cell] },
  }))
  const { places } = await importPlaces(JSON.stringify({ type: 'FeatureCollection', features }))
  expect(places.map(({ id }) => id)).toEqual(['4', '5', '6'])
})
