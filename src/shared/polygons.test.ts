import { expect, test } from 'vitest'
import { geometryOf, type Ring, selfCrossing, signedArea, zoneFinder } from './polygons'

const ring = (text: string) => text.split(' ').map((corner) => corner.split(',').map(Number)) as Ring

test.each([
  ['a closed square with a corner twice', '0,0 2,0 2,0 2,2 0,2 0,0', null],
  ['a bow tie', '0,0 2,2 2,0 0,2', [1, 1]],
  ['a bow tie through a corner', '0,0 1,1 2,2 2,0 0,2', [1, 1]],
  ['a bow tie through two corners', '0,0 1,1 2,2 2,0 1,1 0,2', [1, 1]],
  ['two lobes that touch', '0,0 1,1 2,0 2,2 1,1 0,2', null],
  ['a corner that touches an edge', '0,0 4,0 4,2 2,0 0,2', null],
  ['corners in a line', '0,0 1,0 2,0 2,1 2,2', null],
])('where %s crosses itself', (_, corners, point) => {
  const all = ring(corners)
  for (const at of all.keys()) {
    const turned = [...all.slice(at), ...all.slice(0, at)]
    expect(selfCrossing(turned)).toEqual(point)
    expect(selfCrossing(turned.reverse())).toEqual(point)
  }
})

test('a zone holds neither its holes nor the border of its neighbour', () => {
  const zoneAt = zoneFinder([
    [[ring('0,0 4,0 4,4 0,4'), ring('1,1 3,1 3,3 1,3')]],
    undefined,
    [[ring('4,0 8,0 8,4 4,4')], [ring('1.5,1.5 2.5,1.5 2,2.5')]],
    [[ring('179,0 181,0 181,1 179,1')]],
  ])
  expect(ring('0.5,2 1.2,1.2 2,2 4,2 9,2 -179.5,0.5 179.5,0.5').map(zoneAt)).toEqual([
    0,
    null,
    2,
    2,
    null,
    3,
    3,
  ])
})

test('GeoJSON has closed rings that follow the right-hand rule', () => {
  const { type, coordinates } = geometryOf([[ring('0,0 0,4 4,4 4,0'), ring('1,1 3,1 3,3 1,3 1,1')]])
  expect(type).toBe('Polygon')
  expect((coordinates as Ring[]).map((each) => [each.length, signedArea(each)])).toEqual([
    [5, 16],
    [5, -4],
  ])
})
