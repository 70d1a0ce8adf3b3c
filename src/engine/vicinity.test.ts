import { expect, test } from 'vitest'
import { Vicinity } from './vicinity'

const point = (lat: number, lon: number) => ({ key: '', id: null, name: '', lat, lon })
const around = (lat: number, lon: number) => new Vicinity(() => [point(lat, lon)])
const places = (...positions: number[][]) =>
  positions.map(([lat, lon], id) => ({ id: `p${id}`, position: { lat, lon } }))

test('places are told by what is wrong with them', () => {
  const all = places([50.08, 10], [10, 50], [10.01, 50], [50, -10], [50.1, 10])
  expect(around(50, 10).warningsOfPlaces(all, 'grid')).toEqual([
    'In grid, 2 of 5 places lie over 10 km from every stop (p1, p2). Latitude and longitude look swapped.',
    expect.stringMatching(/\(p3\)\. The longitude seems to have the wrong sign/),
    expect.stringMatching(/1 of 5 places lies .*\(p4\)/),
  ])
  expect(around(50, 10).warningsOfPlaces(places([1, 2], [3, 4]), 'grid')).toEqual([
    expect.stringContaining('projected'),
  ])
})

test('a swapped origin is told with what was meant', () => {
  expect(around(50, 10).warningsOfEnd(point(10, 50.01), 'origin')).toEqual([
    expect.stringContaining('look swapped: 50.01,10 is near'),
  ])
})

test('the 180th meridian and a network with no positions raise no alarm', () => {
  expect(around(-17, 179.99).warningsOfEnd(point(-17, -179.99), 'origin')).toEqual([])
  expect(new Vicinity(() => []).warningsOfEnd(point(1, 2), 'origin')).toEqual([])
})
