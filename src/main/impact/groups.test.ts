import { expect, it } from 'vitest'
import type { PlaceSet } from '../../shared/analysis'
import type { Ridership } from '../../shared/ridership'
import { groupsOf } from './groups'

it('gives a stop the share of the zone that it lies in, or else of a point nearby', () => {
  const at = (lon: number) => ({ key: `0,${lon}`, id: null, name: '', lat: 0, lon })
  const square = [
    [0, -0.1],
    [0.1, -0.1],
    [0.1, 0.1],
    [0, 0.1],
    [0, -0.1],
  ]
  const zones = {
    places: [{ ...at(0.005), outline: [[square]] }, at(0.105)],
    opportunities: [
      { name: 'people', values: [100, 100] },
      { name: 'poor', values: [20, 70] },
    ],
  } as PlaceSet
  const ends = [0.099, 0.11, -0.001, 0.2].map((lon) => ({ ...at(lon), isStop: true }))
  const table = { ends, rows: { from: Int32Array.from(ends.keys()), group: null } } as Ridership
  const [poor] = groupsOf(table, { places: 'zones', population: 'people', columns: ['poor'] }, zones).groups
  expect(ends.map((_, row) => poor.shareOf(row))).toEqual([0.2, 0.7, NaN, NaN])
})
